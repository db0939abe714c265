package loader

import (
	"github.com/dop251/goja"
)

// These are the few things that the package does to a runtime again and again.

type property struct {
	name  string
	value goja.Value
}

// setAll defines the properties, whatever setters a script has put on Object.prototype.
func setAll(object *goja.Object, properties []property) error {
	for _, p := range properties {
		if err := object.DefineDataProperty(p.name, p.value, goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_TRUE); err != nil {
			return err
		}
	}
	return nil
}

// newFunction names the function, or stack traces would show its Go name.
func newFunction(rt *goja.Runtime, name string, body func(goja.FunctionCall) goja.Value) *goja.Object {
	function := rt.ToValue(body).(*goja.Object)
	must(function.DefineDataProperty("name", rt.ToValue(name), goja.FLAG_FALSE, goja.FLAG_TRUE, goja.FLAG_FALSE))
	return function
}

// must passes on what a call into the runtime has thrown.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

// throw passes on an exception, an interrupt or a limit as it is, and makes an exception of any other error.
func throw(rt *goja.Runtime, err error) {
	if _, isThrown := err.(interface{ Stack() []goja.StackFrame }); isThrown {
		panic(err)
	}
	panic(rt.NewLoadError(err))
}

// try spares its callers a nil *goja.Exception that is not a nil error.
func try(rt *goja.Runtime, f func()) error {
	if exception := rt.Try(f); exception != nil {
		return exception
	}
	return nil
}
