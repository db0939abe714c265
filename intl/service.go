package intl

import (
	"encoding/json"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/memo"
	"example.com/goja-accessors/intl/internal/parts"
)

// service is a constructor that takes locales and options. S is the settings that it resolves them to, and F the
// formatter that is built from those.
//
// An instance holds only its settings, as a string of JSON, which the memory limit counts. The formatters are in
// bounded tables that all runtimes share, and one that has been dropped is built again.
type service[S comparable, F any] struct {
	class
	available func(locale string) bool
	build     func(S) F

	bySettings memo.Table[S, *built[S, F]]
	byJSON     memo.Table[string, *built[S, F]]
}

type built[S, F any] struct {
	settings  S
	json      string
	formatter F
}

func (s *service[S, F]) builtFor(settings S) *built[S, F] {
	return s.bySettings.Get(settings, func() *built[S, F] {
		text, err := json.Marshal(settings)
		must(err)
		return &built[S, F]{settings, string(text), s.build(settings)}
	})
}

func (s *service[S, F]) builtFrom(state goja.Value) *built[S, F] {
	text := state.String()
	return s.byJSON.Get(text, func() *built[S, F] {
		var settings S
		must(json.Unmarshal([]byte(text), &settings))
		return s.builtFor(settings)
	})
}

// binding is a service in one runtime.
type binding[S comparable, F any] struct {
	*service[S, F]
	r         *realm
	prototype *goja.Object
}

// define adds the constructor, which resolves its arguments with read, and supportedLocalesOf.
func (s *service[S, F]) define(r *realm, intl *goja.Object, read func(locales, options goja.Value) S) binding[S, F] {
	constructor, prototype := r.defineClass(intl, s.class, func(locales, options goja.Value) string {
		return s.builtFor(read(locales, options)).json
	})
	r.method(constructor, "supportedLocalesOf", 1, func(call goja.FunctionCall) goja.Value {
		return r.supportedLocales(s.kind(), s.available, call.Argument(0), call.Argument(1))
	})
	return binding[S, F]{s, r, prototype}
}

func (b binding[S, F]) method(name string, length int, body func(*built[S, F], goja.FunctionCall) goja.Value) {
	kind := b.kind()
	b.r.method(b.prototype, name, length, func(call goja.FunctionCall) goja.Value {
		return body(b.builtFrom(b.r.receiver(call.This, kind, name)), call)
	})
}

func (b binding[S, F]) resolvedOptions(fill func(*built[S, F], record)) {
	b.method("resolvedOptions", 0, func(instance *built[S, F], _ goja.FunctionCall) goja.Value {
		options := b.r.newRecord()
		fill(instance, options)
		return options.Object
	})
}

// boundMethod defines a getter whose function needs no receiver, and is the same each time.
func (b binding[S, F]) boundMethod(name string, length int, body func(*built[S, F], goja.FunctionCall) goja.Value) {
	r, kind := b.r, b.kind()
	r.getter(b.prototype, name, func(call goja.FunctionCall) goja.Value {
		state, bound := r.receiver(call.This, kind, name), r.callKernel("extraOf", call.This)
		if goja.IsUndefined(bound) {
			function := r.newFunction("", length, func(call goja.FunctionCall) goja.Value { return body(b.builtFrom(state), call) })
			bound = r.attach(function, "bound", state) // so that the state counts for as long as the function lives
			r.callKernel("setExtra", call.This, bound)
		}
		return bound
	})
}

// formatMethods defines format and formatToParts.
func (b binding[S, F]) formatMethods(text func(parts.List) string, one func(*built[S, F], goja.Value) parts.List) {
	r := b.r
	b.boundMethod("format", 1, func(instance *built[S, F], call goja.FunctionCall) goja.Value {
		return r.rt.ToValue(text(one(instance, call.Argument(0))))
	})
	b.method("formatToParts", 1, func(instance *built[S, F], call goja.FunctionCall) goja.Value {
		return r.newParts(one(instance, call.Argument(0)))
	})
}

// rangeMethods defines formatRange and formatRangeToParts.
func (b binding[S, F]) rangeMethods(text func(parts.List) string, span func(_ *built[S, F], from, to goja.Value) parts.List) {
	r := b.r
	b.method("formatRange", 2, func(instance *built[S, F], call goja.FunctionCall) goja.Value {
		from, to := r.endsOfRange(call)
		return r.rt.ToValue(text(span(instance, from, to)))
	})
	b.method("formatRangeToParts", 2, func(instance *built[S, F], call goja.FunctionCall) goja.Value {
		from, to := r.endsOfRange(call)
		return r.newParts(span(instance, from, to))
	})
}

func (r *realm) endsOfRange(call goja.FunctionCall) (from, to goja.Value) {
	if from, to = call.Argument(0), call.Argument(1); goja.IsUndefined(from) || goja.IsUndefined(to) {
		panic(r.rt.NewTypeError("A range needs both a start and an end"))
	}
	return from, to
}
