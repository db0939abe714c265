package inspect

import (
	"math/big"
	"reflect"

	"github.com/dop251/goja"
)

// Kind is the sort of built-in object that a value is, whatever its prototype says.
type Kind string

// The kinds that have a form of their own.
const (
	Plain       Kind = "Object"
	Array       Kind = "Array"
	Arguments   Kind = "Arguments"
	TypedArray  Kind = "TypedArray"
	ArrayBuffer Kind = "ArrayBuffer"
	DataView    Kind = "DataView"
	Map         Kind = "Map"
	Set         Kind = "Set"
	WeakMap     Kind = "WeakMap"
	WeakSet     Kind = "WeakSet"
	Promise     Kind = "Promise"
	Function    Kind = "Function"
	Class       Kind = "class"
	Error       Kind = "Error"
	Date        Kind = "Date"
	RegExp      Kind = "RegExp"
	Number      Kind = "Number"
	String      Kind = "String"
	Boolean     Kind = "Boolean"
	Symbol      Kind = "Symbol"
	BigInt      Kind = "BigInt"
)

// kindsByExport has the kinds that goja tells apart only by what they export to.
var kindsByExport = map[reflect.Type]Kind{
	reflect.TypeFor[[][2]any]():                                Map,
	reflect.TypeFor[[]any]():                                   Set,
	reflect.TypeFor[*goja.Promise]():                           Promise,
	reflect.TypeFor[goja.ArrayBuffer]():                        ArrayBuffer,
	reflect.TypeFor[string]():                                  Symbol,
	reflect.TypeFor[*big.Int]():                                BigInt,
	reflect.TypeFor[func(goja.ConstructorCall) *goja.Object](): Class,
}

// KindOf returns the kind of an object, or of the target of a proxy.
func (in *Inspector) KindOf(object *goja.Object) Kind {
	if object = unwrap(object); object == nil {
		return Plain
	}
	switch kind := Kind(object.ClassName()); kind {
	case Array, Arguments, Error, Date, RegExp, Number, String, Boolean:
		return kind
	}
	if kind, ok := kindsByExport[object.ExportType()]; ok {
		return kind
	}
	if _, ok := goja.AssertFunction(object); ok {
		return Function
	}
	if goja.IsString(in.call(in.builtins.typedName, object)) {
		return TypedArray
	}

	// The rest are known by a method that accepts them. The tag says which is worth trying.
	if tag := in.DataProperty(object, goja.SymToStringTag); goja.IsString(tag) {
		kind := Kind(tag.String())
		method := map[Kind]goja.Callable{WeakMap: in.builtins.weakMapHas, WeakSet: in.builtins.weakSetHas, DataView: in.builtins.viewBuffer}[kind]
		if method != nil && in.attempt(func() { in.call(method, object) }) == nil {
			return kind
		}
	}
	for prototype := range lineage(object.Prototype()) {
		if prototype == in.builtins.errorPrototype {
			return Error
		}
	}
	return Plain
}
