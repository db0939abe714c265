package intl

import "github.com/dop251/goja"

type nativeFunc = func(goja.FunctionCall) goja.Value

func (r *realm) setName(function *goja.Object, name string, length int) *goja.Object {
	must(function.DefineDataProperty("length", r.rt.ToValue(length), goja.FLAG_FALSE, goja.FLAG_TRUE, goja.FLAG_FALSE))
	must(function.DefineDataProperty("name", r.rt.ToValue(name), goja.FLAG_FALSE, goja.FLAG_TRUE, goja.FLAG_FALSE))
	return function
}

func (r *realm) newFunction(name string, length int, body nativeFunc) *goja.Object {
	return r.setName(r.rt.ToValue(body).(*goja.Object), name, length)
}

func defineBuiltIn(owner *goja.Object, name string, value goja.Value) {
	must(owner.DefineDataProperty(name, value, goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_FALSE))
}

func (r *realm) method(owner *goja.Object, name string, length int, body nativeFunc) {
	defineBuiltIn(owner, name, r.newFunction(name, length, body))
}

func (r *realm) getter(owner *goja.Object, name string, body nativeFunc) {
	must(owner.DefineAccessorProperty(name, r.newFunction("get "+name, 0, body), nil, goja.FLAG_TRUE, goja.FLAG_FALSE))
}

func (r *realm) setTag(owner *goja.Object, tag string) {
	must(owner.DefineDataPropertySymbol(goja.SymToStringTag, r.rt.ToValue(tag), goja.FLAG_FALSE, goja.FLAG_TRUE, goja.FLAG_FALSE))
}

// class describes a constructor of Intl.
type class struct {
	name        string
	length      int
	worksAsCall bool // it needs no "new"
}

// kind is that of the instances' slots.
func (c class) kind() string { return "Intl." + c.name }

// defineClass has stateFor called with the two arguments of the constructor.
func (r *realm) defineClass(intl *goja.Object, c class, stateFor func(first, second goja.Value) string) (constructor, prototype *goja.Object) {
	prototype = r.rt.NewObject()
	constructor = r.callKernel("newConstructor", r.newFunction(c.name, 0, func(call goja.FunctionCall) goja.Value {
		instance, isNew := call.Argument(0).(*goja.Object)
		if !isNew && !c.worksAsCall {
			panic(r.rt.NewTypeError("Constructor %s requires 'new'", c.kind()))
		} else if !isNew {
			instance = r.rt.CreateObject(prototype)
		}
		return r.attach(instance, c.kind(), r.rt.ToValue(stateFor(call.Argument(1), call.Argument(2))))
	})).(*goja.Object)
	must(r.setName(constructor, c.name, c.length).DefineDataProperty("prototype", prototype, goja.FLAG_FALSE, goja.FLAG_FALSE, goja.FLAG_FALSE))
	defineBuiltIn(prototype, "constructor", constructor)
	r.setTag(prototype, c.kind())
	defineBuiltIn(intl, c.name, constructor)
	return constructor, prototype
}
