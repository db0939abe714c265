//go:build !js

package runner

import (
	"cmp"
	"os"
	"strings"

	"github.com/dop251/goja"
	"golang.org/x/text/language"

	"example.com/goja-accessors/intl"
)

func enableIntl(rt *goja.Runtime) {
	intl.Enable(rt, intl.WithLocale(localeOfEnvironment()))
}

// localeOfEnvironment reads a name such as "de_CH.UTF-8" from the variables that Node.js reads. For "C", and for
// anything else that is no locale, it returns the undetermined one.
func localeOfEnvironment() language.Tag {
	name := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if end := strings.IndexAny(name, ".@"); end >= 0 {
		name = name[:end]
	}
	return language.Make(name)
}
