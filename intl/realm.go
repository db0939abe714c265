package intl

import (
	_ "embed"
	"fmt"
	"strconv"
	"sync"

	"github.com/dop251/goja"
)

//go:embed kernel.js
var kernelSource string

var kernelProgram = sync.OnceValue(func() *goja.Program { return goja.MustCompile("intl:kernel", kernelSource, true) })

// holder gives each runtime a place for its kernel, out of the scripts' reach. It does not run the kernel itself,
// because a module that has been interrupted cannot be evaluated again.
var holder = goja.NewHostModule("intl:holder", []string{"holder"}, func(rt *goja.Runtime, exports *goja.ModuleExports) error {
	return exports.Set("holder", rt.CreateObject(nil))
})

// realm is the package's view of one runtime. Its methods throw by panicking, as native functions do.
type realm struct {
	rt     *goja.Runtime
	loaded *goja.Object
}

// must passes on what a call into the runtime has thrown.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

// kernel returns a property of what kernel.js returns.
func (r *realm) kernel(name string) goja.Value {
	if r.loaded == nil {
		r.loaded = loadKernel(r.rt)
	}
	return r.loaded.Get(name)
}

func loadKernel(rt *goja.Runtime) *goja.Object {
	namespace, err := rt.RequireModule(holder)
	must(err)
	held := namespace.Get("holder").(*goja.Object)
	kernel := held.Get("kernel")
	if kernel == nil {
		kernel, err = rt.RunProgram(kernelProgram())
		must(err)
		must(held.Set("kernel", kernel))
	}
	return kernel.(*goja.Object)
}

func (r *realm) call(function, this goja.Value, args ...goja.Value) goja.Value {
	callable, ok := goja.AssertFunction(function)
	if !ok {
		panic(r.rt.NewTypeError("Intl was to call something that is not a function"))
	}
	result, err := callable(this, args...)
	must(err)
	return result
}

func (r *realm) callKernel(name string, args ...goja.Value) goja.Value {
	return r.call(r.kernel(name), goja.Undefined(), args...)
}

func (r *realm) rangeError(format string, args ...any) *goja.Object {
	thrown, err := r.rt.New(r.kernel("rangeError"), r.rt.ToValue(fmt.Sprintf(format, args...)))
	must(err)
	return thrown
}

// quote keeps a message short, whatever the script has passed.
func quote(text string) string {
	const longest = 60
	if len(text) > longest {
		return strconv.Quote(text[:longest]) + "..."
	}
	return strconv.Quote(text)
}

// attach gives an object internal slots. They hold only JavaScript values, so the memory limit counts them.
func (r *realm) attach(object *goja.Object, kind string, state goja.Value) *goja.Object {
	r.callKernel("attach", object, r.rt.ToValue(kind), state)
	return object
}

// stateOf returns nil unless the value has the slots of that kind.
func (r *realm) stateOf(value goja.Value, kind string) goja.Value {
	if _, ok := value.(*goja.Object); ok {
		if state := r.callKernel("stateOf", value, r.rt.ToValue(kind)); !goja.IsUndefined(state) {
			return state
		}
	}
	return nil
}

// receiver is stateOf for the "this" of a method, which has to be of that kind.
func (r *realm) receiver(this goja.Value, kind, method string) goja.Value {
	state := r.stateOf(this, kind)
	if state == nil {
		panic(r.rt.NewTypeError("Method %s.prototype.%s called on an incompatible receiver", kind, method))
	}
	return state
}

// budget makes a loop that gathers data in Go obey the limits.
type budget struct {
	rt           *goja.Runtime
	spent, asked int64
}

// spend asks for memory in growing steps, as each request may have the runtime count all that it holds.
func (b *budget) spend(bytes int) {
	if b.spent += int64(bytes); b.spent > b.asked {
		b.asked = b.spent + b.spent/4
		b.rt.CheckLimits(b.asked)
	} else {
		b.rt.CheckLimits(0)
	}
}
