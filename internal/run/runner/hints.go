package runner

import (
	"regexp"
	"strings"
)

// hints say what to do about errors that a script throws, by their messages.
var hints = map[string]string{
	"ReferenceError: await is not defined":             "outside an async function, await works only in a module: name the file .mjs, or give it an import or an export",
	"ReferenceError: Temporal is not defined":          `install the npm package temporal-polyfill, and import "temporal-polyfill/global"`,
	"ReferenceError: SharedArrayBuffer is not defined": "a script has only one thread here, so use an ArrayBuffer",
	"ReferenceError: Atomics is not defined":           "a script has only one thread here, so read and write the array directly",
}

// featureIsOff goes on with advice for a Go program.
var featureIsOff = regexp.MustCompile(`^(This syntax needs the \w+ feature, which is not enabled)`)

// explain adds to the parser's message what to do in goja-run.
func explain(message string) string {
	if found := featureIsOff.FindStringSubmatch(message); found != nil {
		return found[1] + ": add it to -features"
	}
	if strings.HasSuffix(message, "outside a module") {
		return message + `: name the file .mjs, or set "type": "module" in its package.json`
	}
	return message
}
