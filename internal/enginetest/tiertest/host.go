package tiertest

import (
	"errors"
	"slices"

	"github.com/dop251/goja"
)

// defineHost gives programs their functions and their wrapped Go values.
func defineHost(rt *goja.Runtime, recorder *recorder, request Request) {
	define := func(name string, value any) {
		if err := rt.Set(name, value); err != nil {
			panic(err)
		}
	}
	define("note", recorder.note)
	define("detail", recorder.detail)
	define("runScript", func(source string) (goja.Value, error) { return rt.RunScript("later.js", source) })
	// A script cannot catch a StackOverflowError.
	define("untilOverflow", func(recurse goja.Callable) {
		if _, err := recurse(nil); err != nil {
			recorder.detail(describe(rt, err))
		}
	})

	rt.SetFieldNameMapper(goja.UncapFieldNameMapper())
	define("goStruct", &point{X: 1, Y: 2.5, Z: "go"})
	define("goDynamic", func() goja.Value { return rt.NewDynamicObject(&orderedObject{values: map[string]goja.Value{}}) })
	define("goCall", func(callback goja.Callable, argument goja.Value) (goja.Value, error) {
		return callback(goja.Undefined(), argument)
	})
	define("goFail", func() error { return errors.New("failed in Go") })
	if request.Arbitrary {
		define("goMap", rt.NewObject())
		define("goSlice", func() *goja.Object { return rt.NewArray(1, 2, 3) })
	} else {
		define("goMap", map[string]any{"x": 1, "y": 0.5})
		define("goSlice", func() *[]int32 { return &[]int32{1, 2, 3} })
	}
}

// point has the names that programs use most. Its fields are not interfaces, which would turn objects into Go maps.
type point struct {
	X int32
	Y float64
	Z string
}

func (p *point) M() int32 {
	p.X++
	return p.X
}

type orderedObject struct {
	keys   []string
	values map[string]goja.Value
}

func (o *orderedObject) Get(key string) goja.Value { return o.values[key] }
func (o *orderedObject) Has(key string) bool       { return o.values[key] != nil }
func (o *orderedObject) Keys() []string            { return slices.Clone(o.keys) }

func (o *orderedObject) Set(key string, value goja.Value) bool {
	if !o.Has(key) {
		o.keys = append(o.keys, key)
	}
	o.values[key] = value
	return true
}

func (o *orderedObject) Delete(key string) bool {
	o.keys = slices.DeleteFunc(o.keys, func(k string) bool { return k == key })
	delete(o.values, key)
	return true
}
