package intl

import (
	"math"
	"slices"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/tag"
)

// options reads the options of a call. Scripts can observe the order of the reads, so it is the one of ECMA-402.
type options struct {
	r      *realm
	owner  string       // for messages
	object *goja.Object // nil if there are none
}

// looseOptions takes a primitive for an object, as the older constructors do.
func (r *realm) looseOptions(owner string, value goja.Value) options {
	if goja.IsUndefined(value) || goja.IsNull(value) {
		return r.strictOptions(owner, value)
	}
	return options{r, owner, value.ToObject(r.rt)}
}

func (r *realm) strictOptions(owner string, value goja.Value) options {
	object, ok := value.(*goja.Object)
	if !ok && !goja.IsUndefined(value) {
		panic(r.rt.NewTypeError("The options of %s must be an object", owner))
	}
	return options{r, owner, object}
}

func (o options) get(name string) goja.Value {
	if o.object == nil {
		return goja.Undefined()
	}
	return get(o.object, name)
}

func (o options) invalid(name, value, expected string) *goja.Object {
	return o.r.rangeError("The option %s of %s is %s, but must be %s", name, o.owner, value, expected)
}

// choice returns one of the allowed texts, or the fallback if the option is not given.
func (o options) choice(name, fallback string, allowed ...string) string {
	value := o.get(name)
	if goja.IsUndefined(value) {
		return fallback
	}
	return o.oneOf(name, o.r.toText(value), allowed)
}

func (o options) oneOf(name, text string, allowed []string) string {
	i := slices.Index(allowed, text)
	if i < 0 {
		panic(o.invalid(name, quote(text), "one of "+strings.Join(allowed, ", ")))
	}
	return allowed[i]
}

// text returns "" if the option is not given.
func (o options) text(name, expected string, isValid func(string) bool) string {
	value := o.get(name)
	if goja.IsUndefined(value) {
		return ""
	}
	text := o.r.toText(value)
	if !isValid(text) {
		panic(o.invalid(name, quote(text), expected))
	}
	return strings.Clone(text) // a table may keep it, and it may be a piece of a long string
}

// keyword reads an option that stands for a keyword of a tag.
func (o options) keyword(name string) string {
	return strings.ToLower(o.text(name, "words of 3 to 8 letters or digits, joined by hyphens", tag.IsType))
}

// flag returns "true" or "false", or "" if the option is not given.
func (o options) flag(name string) string {
	switch value := o.get(name); {
	case goja.IsUndefined(value):
		return ""
	case value.ToBoolean():
		return "true"
	}
	return "false"
}

func (o options) integer(name string, least, most, fallback int) int {
	return o.toInteger(name, o.get(name), least, most, fallback)
}

func (o options) toInteger(name string, value goja.Value, least, most, fallback int) int {
	if goja.IsUndefined(value) {
		return fallback
	}
	n := toFloat(value)
	if !(n >= float64(least) && n <= float64(most)) {
		panic(o.r.rangeError("The option %s of %s is %v, but must be from %d to %d", name, o.owner, n, least, most))
	}
	return int(math.Floor(n))
}

// localeMatcher is only checked, as "best fit" is "lookup" here.
func (o options) localeMatcher() {
	o.choice("localeMatcher", "", "lookup", "best fit")
}

func (o options) width(name, fallback string) string {
	return o.choice(name, fallback, "long", "short", "narrow")
}
