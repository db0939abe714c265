package inspect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dop251/goja"
)

// form is how an object is printed: a base such as "[Function: f]", then items and properties in brackets.
type form struct {
	base, open, close string
	items             func() []string // nil if the object has none
	properties        []property
	isList            bool // whether the items may be set in columns
}

// identity is what an object is called.
type identity struct {
	constructor string // empty for a null prototype
	tag         string // Symbol.toStringTag, if it adds anything
}

// label returns, for example, "Registry(2) [Map] ". builtin stands in for a missing constructor.
func (id identity) label(builtin Kind, size string) string {
	name := id.constructor + size
	if builtin == Plain && id == (identity{tag: "Module"}) { // a namespace
		builtin = "Module"
	}
	if id.constructor == "" {
		name = fmt.Sprintf("[%s%s: null prototype]", builtin, size)
	}
	if id.tag != "" && id.tag != cmp.Or(id.constructor, string(builtin)) {
		name += " [" + id.tag + "]"
	}
	return name + " "
}

func (p *printer) identify(object *goja.Object, depth int) identity {
	id := identity{constructor: p.constructorName(object)}
	if prototype := unwrap(object.Prototype()); id.constructor == "" && prototype != nil {
		// The metadata of a subclass is such an object: only its prototype can say what it is.
		parent := "Complex prototype"
		if depth <= min(p.Depth, maxNesting) {
			outline := &printer{Inspector: p.Inspector, Options: p.Options, open: p.open}
			outline.Depth = -1
			parent = outline.object(prototype, 0)
		}
		id.constructor = "Object <" + parent + ">"
	}
	if own, ok := p.own(object, goja.SymToStringTag); !ok || !own.enumerable && !p.ShowHidden {
		id.tag = p.text(object, goja.SymToStringTag)
	}
	return id
}

func (p *printer) object(object *goja.Object, depth int) string {
	kind, id := p.KindOf(object), p.identify(object, depth)
	f := p.formOf(object, kind, id, depth)
	if f.items == nil && len(f.properties) == 0 {
		return cmp.Or(f.base, f.open+f.close)
	}
	if depth > p.Depth || len(p.open) >= maxNesting {
		if kind == RegExp {
			return f.base
		}
		name := strings.TrimSpace(id.label(kind, ""))
		if id.constructor == "" {
			return name
		}
		return "[" + name + "]"
	}
	return p.contents(object, f, depth)
}

func (p *printer) contents(object *goja.Object, f form, depth int) string {
	p.open, p.lastDepth = append(p.open, object), depth
	var entries []string
	if f.items != nil {
		entries = f.items()
	}
	for _, property := range f.properties {
		entries = append(entries, p.propertyKey(property)+": "+p.propertyValue(property, depth))
	}
	p.open = p.open[:len(p.open)-1]

	if i := slices.Index(p.cycles, object); i >= 0 {
		f.base = strings.TrimSuffix(fmt.Sprintf("<ref *%d> %s", i+1, f.base), " ")
	}
	return p.layOut(object, f, entries, depth)
}

func (p *printer) formOf(object *goja.Object, kind Kind, id identity, depth int) form {
	f := form{open: "{", close: "}", properties: p.properties(object, kind)}
	labelled := func(items ...func() string) {
		f.open = id.label(kind, "") + "{"
		f.items = func() (texts []string) {
			for _, item := range items {
				texts = append(texts, item())
			}
			return texts
		}
	}
	field := func(name string, getter goja.Callable) func() string {
		return func() string { return name + ": " + p.nested(p.call(getter, object), depth) }
	}

	switch kind {
	case Arguments:
		f.open = "[Arguments] {"
	case Array, TypedArray:
		p.listForm(&f, object, kind, id, depth)
	case Map, Set:
		p.collectionForm(&f, object, kind, id, depth)
	case WeakMap, WeakSet:
		labelled(func() string { return "<items unknown>" })
	case Promise:
		labelled(func() string { return p.settlement(object.Export().(*goja.Promise), depth) })
	case ArrayBuffer:
		data := object.Export().(goja.ArrayBuffer).Bytes()
		labelled(func() string { return p.bytes(data) }, func() string { return fmt.Sprint("byteLength: ", len(data)) })
	case DataView:
		labelled(field("byteLength", p.builtins.viewLength), field("byteOffset", p.builtins.viewOffset), field("buffer", p.builtins.viewBuffer))
	case Function:
		f.base = p.functionBase(object, id)
	case Class:
		f.base = p.classBase(object, id)
	case Error:
		p.errorForm(&f, object, id)
	case Date, RegExp:
		f.base = p.literal(object, kind)
		if label := id.label(kind, ""); label != string(kind)+" " {
			f.base = label + f.base
		}
	case Number, String, Boolean, Symbol, BigInt:
		f.base = p.boxBase(object, kind, id)
	default:
		if label := id.label(Plain, ""); label != "Object " {
			f.open = label + "{"
		}
	}
	return f
}

// properties leaves out indices, which lists show as items.
func (p *printer) properties(object *goja.Object, kind Kind) []property {
	indexed := kind == Array || kind == TypedArray || kind == String
	if indexed && p.length(object) > maxScannedLength {
		return nil
	}
	var shown []property
	for _, key := range p.ownKeys(object) {
		if indexed && goja.IsString(key) && isIndex(key.String()) {
			continue
		}
		// goja makes an error's stack when it is first read, which fails if the message throws.
		if kind == Error && p.attempt(func() { p.own(object, key) }) != nil {
			continue
		}
		if found, ok := p.own(object, key); ok && (found.enumerable || p.ShowHidden) {
			shown = append(shown, found)
		}
	}
	return shown
}

func (p *printer) propertyValue(of property, depth int) string {
	if of.value == nil {
		return of.accessorText()
	}
	return p.nested(of.value, depth)
}

func (p *printer) settlement(promise *goja.Promise, depth int) string {
	switch promise.State() {
	case goja.PromiseStatePending:
		return "<pending>"
	case goja.PromiseStateRejected:
		return "<rejected> " + p.nested(promise.Result(), depth)
	}
	return p.nested(promise.Result(), depth)
}
