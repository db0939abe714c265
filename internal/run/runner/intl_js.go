package runner

import "github.com/dop251/goja"

// enableIntl does nothing in the playground, whose download would outgrow its budget with the locales' data.
func enableIntl(*goja.Runtime) {}
