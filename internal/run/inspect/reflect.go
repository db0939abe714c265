package inspect

import (
	"iter"
	"reflect"
	"slices"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/native"
)

// builtins are the language's own functions, as they were before any script ran.
type builtins struct {
	guard, ownKeys, describe, symbolFor, symbolText, stringify, parseInt, parseFloat goja.Callable
	mapForEach, setForEach, weakMapHas, weakSetHas, dateTime, dateText, regExpText   goja.Callable
	typedLength, typedName, viewBuffer, viewOffset, viewLength                       goja.Callable
	unbox                                                                            map[string]goja.Callable
	errorPrototype                                                                   *goja.Object
	conversions                                                                      map[*goja.Object]bool // each toString and Symbol.toPrimitive
}

func captureBuiltins(rt *goja.Runtime) builtins {
	find := func(expression string) goja.Callable {
		value, err := rt.RunString(expression)
		native.Must(err)
		function, _ := goja.AssertFunction(value)
		return function
	}
	getter := func(object, key string) goja.Callable {
		return find("Object.getOwnPropertyDescriptor(" + object + ", " + key + ").get")
	}
	const typedArray = "Object.getPrototypeOf(Int8Array.prototype)"
	b := builtins{
		guard: find("Function.prototype.call"), ownKeys: find("Reflect.ownKeys"), describe: find("Reflect.getOwnPropertyDescriptor"),
		symbolFor: find("Symbol.for"), symbolText: find("Symbol.prototype.toString"), stringify: find("JSON.stringify"),
		parseInt: find("parseInt"), parseFloat: find("parseFloat"),
		mapForEach: find("Map.prototype.forEach"), setForEach: find("Set.prototype.forEach"),
		weakMapHas: find("WeakMap.prototype.has"), weakSetHas: find("WeakSet.prototype.has"),
		dateTime: find("Date.prototype.getTime"), dateText: find("Date.prototype.toISOString"), regExpText: find("RegExp.prototype.toString"),
		typedLength: getter(typedArray, "'length'"), typedName: getter(typedArray, "Symbol.toStringTag"),
		viewBuffer: getter("DataView.prototype", "'buffer'"), viewOffset: getter("DataView.prototype", "'byteOffset'"),
		viewLength:     getter("DataView.prototype", "'byteLength'"),
		unbox:          map[string]goja.Callable{},
		errorPrototype: rt.Get("Error").ToObject(rt).Get("prototype").ToObject(rt),
	}
	for _, name := range []string{"Number", "String", "Boolean", "Symbol", "BigInt"} {
		b.unbox[name] = find(name + ".prototype.valueOf")
	}
	b.conversions = map[*goja.Object]bool{}
	for _, name := range []string{"Object", "Array", "Error", "Date", "RegExp", "Number", "String", "Boolean", "Symbol", "BigInt"} {
		prototype := rt.Get(name).ToObject(rt).Get("prototype").ToObject(rt)
		for _, value := range []goja.Value{prototype.Get("toString"), prototype.GetSymbol(goja.SymToPrimitive)} {
			if method, ok := value.(*goja.Object); ok {
				b.conversions[method] = true
			}
		}
	}
	return b
}

func (in *Inspector) call(function goja.Callable, this goja.Value, args ...goja.Value) goja.Value {
	result, err := function(this, args...)
	native.Must(err)
	return result
}

// attempt returns the exception or stack overflow that ends f. An interrupt or a limit still stops the script.
func (in *Inspector) attempt(f func()) error {
	_, err := in.builtins.guard(in.rt.ToValue(func(goja.FunctionCall) goja.Value {
		f()
		return goja.Undefined()
	}))
	switch err.(type) {
	case nil, *goja.Exception, *goja.StackOverflowError:
		return err
	}
	panic(err)
}

// get reads a property, through a getter if there is one. It is undefined if that fails.
func (in *Inspector) get(object *goja.Object, key goja.Value) goja.Value {
	found, _ := in.lookUp(object, key)
	value := found.value
	if getter, ok := goja.AssertFunction(found.getter); ok {
		_ = in.attempt(func() { value = in.call(getter, object) })
	}
	if value == nil {
		return goja.Undefined()
	}
	return value
}

// text is the property if it is a string, and else empty.
func (in *Inspector) text(object *goja.Object, key goja.Value) string {
	if value := in.get(object, key); goja.IsString(value) {
		return value.String()
	}
	return ""
}

func (in *Inspector) key(name string) goja.Value {
	return in.rt.ToValue(name)
}

// unwrap returns the object behind any proxies, or nil if one is revoked.
func unwrap(object *goja.Object) *goja.Object {
	for object != nil && object.ExportType() == reflect.TypeFor[goja.Proxy]() {
		object = object.Export().(goja.Proxy).Target()
	}
	return object
}

// lineage yields an object and its prototypes. It is bounded, because proxies can close the chain into a ring.
func lineage(object *goja.Object) iter.Seq[*goja.Object] {
	return func(yield func(*goja.Object) bool) {
		for range maxNesting {
			if object = unwrap(object); object == nil || !yield(object) {
				return
			}
			object = object.Prototype()
		}
	}
}

type property struct {
	key                   goja.Value
	value, getter, setter goja.Value // value is nil for an accessor
	enumerable            bool
}

func (of property) accessorText() string {
	_, reads := of.getter.(*goja.Object)
	_, writes := of.setter.(*goja.Object)
	switch {
	case reads && writes:
		return "[Getter/Setter]"
	case reads:
		return "[Getter]"
	case writes:
		return "[Setter]"
	}
	return "undefined"
}

func (in *Inspector) own(object *goja.Object, key goja.Value) (property, bool) {
	descriptor, ok := in.call(in.builtins.describe, nil, object, key).(*goja.Object)
	if !ok {
		return property{}, false
	}
	native.Must(descriptor.SetPrototype(nil)) // a script may have put "get" or "value" on Object.prototype
	return property{key, descriptor.Get("value"), descriptor.Get("get"), descriptor.Get("set"), descriptor.Get("enumerable").ToBoolean()}, true
}

func (in *Inspector) lookUp(object *goja.Object, key goja.Value) (property, bool) {
	for holder := range lineage(object) {
		if found, ok := in.own(holder, key); ok {
			return found, true
		}
	}
	return property{}, false
}

func (in *Inspector) ownKeys(object *goja.Object) []goja.Value {
	list := in.call(in.builtins.ownKeys, nil, object).(*goja.Object)
	keys := make([]goja.Value, list.Get("length").ToInteger())
	for i := range keys {
		keys[i] = list.GetIdx(int64(i))
	}
	return keys
}

// DataProperty returns an own or inherited property without running script code. It is nil for an accessor.
func (in *Inspector) DataProperty(object *goja.Object, key goja.Value) goja.Value {
	found, _ := in.lookUp(object, key)
	return found.value
}

// Names returns the names of own and inherited properties, without indices and without running script code.
func (in *Inspector) Names(object *goja.Object) []string {
	var names []string
	for holder := range lineage(object) {
		if in.length(holder) <= maxScannedLength {
			names = append(names, slices.DeleteFunc(holder.GetOwnPropertyNames(), isIndex)...)
		}
	}
	return names
}

// Member is an enumerable own property that has a name.
type Member struct {
	Name     string
	Value    goja.Value // nil for an accessor
	Accessor string     // what stands for an accessor's value
}

// Members lists an object's members without running script code.
func (in *Inspector) Members(object *goja.Object) []Member {
	if object = unwrap(object); object == nil {
		return nil
	}
	var members []Member
	_ = in.attempt(func() {
		for _, name := range object.Keys() {
			own, _ := in.own(object, in.key(name))
			members = append(members, Member{name, own.value, own.accessorText()})
		}
	})
	return members
}

// Entries returns the key and the value of each entry of a Map, or each value of a Set twice.
func (in *Inspector) Entries(object *goja.Object) [][2]goja.Value {
	forEach := in.builtins.setForEach
	if in.KindOf(object) == Map {
		forEach = in.builtins.mapForEach
	}
	var entries [][2]goja.Value
	in.call(forEach, unwrap(object), in.rt.ToValue(func(call goja.FunctionCall) goja.Value {
		entries = append(entries, [2]goja.Value{call.Argument(1), call.Argument(0)})
		return goja.Undefined()
	}))
	return entries
}

func (in *Inspector) isPrototype(object *goja.Object) bool {
	found, _ := in.own(object, in.key("constructor"))
	constructor, ok := found.value.(*goja.Object)
	return ok && object.SameAs(in.get(constructor, in.key("prototype")))
}

// constructorName is empty if the object inherits from no constructor's prototype.
func (in *Inspector) constructorName(object *goja.Object) string {
	for holder := range lineage(object.Prototype()) {
		if in.isPrototype(holder) {
			if name := in.text(in.get(holder, in.key("constructor")).(*goja.Object), in.key("name")); name != "" {
				return name
			}
		}
	}
	return ""
}
