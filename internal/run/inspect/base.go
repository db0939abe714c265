package inspect

import (
	"cmp"

	"github.com/dop251/goja"
)

func (p *printer) functionBase(function *goja.Object, id identity) string {
	kind := "Function"
	switch id.tag {
	case "AsyncFunction", "GeneratorFunction", "AsyncGeneratorFunction":
		kind = id.tag
	}
	base := "[" + kind
	if id.constructor == "" {
		base += " (null prototype)"
	}
	if name := p.text(function, p.key("name")); name != "" {
		base += ": " + name + "]"
	} else {
		base += " (anonymous)]"
	}
	if id.constructor != "" && id.constructor != kind {
		base += " " + id.constructor
	}
	if id.tag != "" && id.tag != id.constructor {
		base += " [" + id.tag + "]"
	}
	return base
}

func (p *printer) classBase(class *goja.Object, id identity) string {
	base := "[class " + cmp.Or(p.text(class, p.key("name")), "(anonymous)")
	if id.tag != "" {
		base += " [" + id.tag + "]"
	}
	if parent := class.Prototype(); parent == nil {
		base += " extends [null prototype]"
	} else if name := p.text(parent, p.key("name")); name != "" {
		base += " extends " + name
	}
	return base + "]"
}

// boxBase is for an object that wraps a primitive value.
func (p *printer) boxBase(box *goja.Object, kind Kind, id identity) string {
	base := "[" + string(kind)
	if id.constructor != string(kind) {
		base += " (" + cmp.Or(id.constructor, "null prototype") + ")"
	}
	base += ": " + p.primitive(p.call(p.builtins.unbox[string(kind)], box)) + "]"
	if id.tag != "" && id.tag != id.constructor {
		base += " [" + id.tag + "]"
	}
	return base
}

// literal is the text of a date or a regular expression.
func (p *printer) literal(object *goja.Object, kind Kind) string {
	if kind == RegExp {
		return p.call(p.builtins.regExpText, object).String()
	}
	if goja.IsNaN(p.call(p.builtins.dateTime, object)) {
		return "Invalid Date"
	}
	return p.call(p.builtins.dateText, object).String()
}
