// Package native makes Go functions look and fail like the built-in functions of Node.js.
package native

import "github.com/dop251/goja"

// Func is the body of a function that scripts call.
type Func = func(goja.FunctionCall) goja.Value

// Function gives body a name. Left alone, goja would show its Go name in stack traces.
func Function(rt *goja.Runtime, name string, body Func) *goja.Object {
	function := rt.ToValue(body).ToObject(rt)
	Must(function.DefineDataProperty("name", rt.ToValue(name), goja.FLAG_FALSE, goja.FLAG_TRUE, goja.FLAG_FALSE))
	return function
}

// SetMethod adds a named function to an object.
func SetMethod(rt *goja.Runtime, object *goja.Object, name string, body Func) {
	Must(object.Set(name, Function(rt, name, body)))
}

// SetGlobal adds a global that, like the language's own, is not enumerable.
func SetGlobal(rt *goja.Runtime, name string, value goja.Value) {
	Must(rt.GlobalObject().DefineDataProperty(name, value, goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_FALSE))
}

// Must throws err, which a call into the runtime has returned, on to the calling script.
func Must(err error) {
	if err != nil {
		panic(err)
	}
}

// ArgumentError is the TypeError for an argument of the wrong type.
func ArgumentError(rt *goja.Runtime, message string) *goja.Object {
	thrown := rt.NewTypeError("%s", message)
	Must(thrown.Set("code", "ERR_INVALID_ARG_TYPE"))
	return thrown
}

// NewError makes an error of a built-in class, such as "SyntaxError".
func NewError(rt *goja.Runtime, class, message string) *goja.Object {
	thrown, err := rt.New(rt.Get(class), rt.ToValue(message))
	Must(err)
	return thrown
}
