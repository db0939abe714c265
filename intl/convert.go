package intl

import (
	"math"
	"math/big"
	"strings"
	"unicode"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/number"
	"example.com/goja-accessors/intl/internal/parts"
)

func get(object *goja.Object, name string) goja.Value {
	if value := object.Get(name); value != nil {
		return value
	}
	return goja.Undefined()
}

func (r *realm) toString(value goja.Value) goja.String {
	if s, ok := value.(goja.String); ok {
		return s
	}
	return r.callKernel("toText", value).(goja.String)
}

func (r *realm) toText(value goja.Value) string {
	const mostBytesPerUnit = 3
	s := r.toString(value)
	r.rt.CheckLimits(mostBytesPerUnit * int64(s.Length()))
	return s.String()
}

// toPrimitive prefers a number.
func (r *realm) toPrimitive(value goja.Value) goja.Value {
	object, ok := value.(*goja.Object)
	if !ok {
		return value
	}
	if own := object.GetSymbol(goja.SymToPrimitive); own != nil && !goja.IsUndefined(own) && !goja.IsNull(own) {
		value = r.call(own, object, r.rt.ToValue("number"))
	} else {
		for _, name := range []string{"valueOf", "toString"} {
			if method := get(object, name); isFunction(method) {
				if value = r.call(method, object); !isObject(value) {
					break
				}
			}
		}
	}
	if isObject(value) {
		panic(r.rt.NewTypeError("Cannot convert object to primitive value"))
	}
	return value
}

func isObject(value goja.Value) bool {
	_, ok := value.(*goja.Object)
	return ok
}

func isFunction(value goja.Value) bool {
	_, ok := goja.AssertFunction(value)
	return ok
}

func toFloat(value goja.Value) float64 {
	return value.ToNumber().ToFloat()
}

const (
	maxBigIntBits = 1 << 20
	bytesPerDigit = 100 // of a number while it is formatted
)

// toDecimal keeps all the digits of a BigInt or a string.
func (r *realm) toDecimal(value goja.Value) number.Decimal {
	value = r.toPrimitive(value)
	if goja.IsBigInt(value) {
		integer := value.Export().(*big.Int)
		if integer.BitLen() > maxBigIntBits {
			panic(r.rangeError("A BigInt of more than %d bits cannot be formatted", maxBigIntBits))
		}
		r.rt.CheckLimits(bytesPerDigit * int64(integer.BitLen()) / 3)
		return number.Parse(integer.String())
	}
	nearest := toFloat(value)
	if !goja.IsString(value) || nearest == 0 || math.IsNaN(nearest) || math.IsInf(nearest, 0) {
		return number.FromFloat(nearest)
	}
	text := strings.TrimFunc(r.toText(value), func(c rune) bool { return c > unicode.MaxASCII || unicode.IsSpace(c) })
	if strings.ContainsAny(text, "xXoObB") {
		if integer, ok := new(big.Int).SetString(text, 0); ok {
			return number.Parse(integer.String())
		}
		return number.FromFloat(nearest)
	}
	return number.Parse(text)
}

func (r *realm) newList(texts []string) *goja.Object {
	items := make([]any, len(texts))
	for i, text := range texts {
		items[i] = text
	}
	return r.rt.NewArray(items...)
}

// record builds a plain object without meeting the setters that a script may have put on Object.prototype.
type record struct {
	*goja.Object
	rt *goja.Runtime
}

func (r *realm) newRecord() record {
	return record{r.rt.NewObject(), r.rt}
}

func (o record) value(name string, value goja.Value) record {
	must(o.DefineDataProperty(name, value, goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_TRUE))
	return o
}

// text leaves out an empty one.
func (o record) text(name, text string) record {
	if text == "" {
		return o
	}
	return o.value(name, o.rt.ToValue(text))
}

func (o record) integer(name string, n int) record { return o.value(name, o.rt.ToValue(n)) }
func (o record) flag(name string, on bool) record  { return o.value(name, o.rt.ToValue(on)) }

// bytesPerPart is about what an element of the result of formatToParts takes.
const bytesPerPart = 200

func (r *realm) newParts(list parts.List) *goja.Object {
	r.rt.CheckLimits(bytesPerPart * int64(len(list)))
	items := make([]any, len(list))
	for i, part := range list {
		items[i] = r.newRecord().text("type", part.Type).text("value", part.Value).text("source", part.Source).Object
	}
	return r.rt.NewArray(items...)
}
