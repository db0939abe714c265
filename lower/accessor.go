package lower

import (
	"strings"

	"github.com/dop251/goja/ast"
)

// accessor is an auto-accessor or a group, in a class or in an object literal.
type accessor struct {
	key
	halves []*ast.AccessorGroupElement // in source order
	value  initializer
	static bool
}

// impliedHalves have no place in the source.
var impliedHalves = []*ast.AccessorGroupElement{{Kind: ast.PropertyKindGet}, {Kind: ast.PropertyKindSet}}

func elementsOf(group *ast.AccessorGroup) []*ast.AccessorGroupElement {
	if group == nil || len(group.Elements) == 0 {
		return impliedHalves
	}
	return group.Elements
}

// halvesOf returns nil for a half that is missing.
func halvesOf(group *ast.AccessorGroup) (getter, setter *ast.AccessorGroupElement) {
	for _, half := range elementsOf(group) {
		if half.Kind == ast.PropertyKindGet {
			getter = half
		} else {
			setter = half
		}
	}
	return getter, setter
}

func (s source) accessorOf(def *ast.AccessorDefinition) accessor {
	a := accessor{key: s.keyOf(def.Key, def.KeySpan, def.Computed), halves: elementsOf(def.Group), static: def.Static}
	head := a.to
	if def.Group != nil {
		head = offsetOf(def.Group.Idx1())
	}
	a.value = s.initializerOf(def.Initializer, head, offsetOf(def.End))
	return a
}

func (a accessor) hasStorage() bool {
	return a.halves[0].Body == nil
}

func (a accessor) hasPrivateSetter() bool {
	return a.halves[len(a.halves)-1].Private || a.halves[0].Private
}

// privateName is the accessor's own, or that of its '#set'. It is empty if there is neither.
func (a accessor) privateName() string {
	switch {
	case a.isPrivate():
		return a.text
	case a.hasPrivateSetter():
		return "#" + a.text
	}
	return ""
}

func (a accessor) hasPrivatePart() bool {
	return a.hasStorage() || a.privateName() != ""
}

func staticWord(static bool) string {
	if static {
		return "static "
	}
	return ""
}

// lowerAccessor is for one that has nothing to do with decorators. It writes the field first, as people do.
func (c *class) lowerAccessor(def *ast.AccessorDefinition) {
	a, b := c.accessorOf(def), c.editLinesFrom(offsetOf(def.Idx))
	var storage, keyVariable string
	if a.hasStorage() {
		storage = c.storageFor(a.key)
		b.write(staticWord(a.static), storage)
		if a.value.node != nil {
			var name string
			if !a.isComputed() {
				name = a.expression()
			} else if isAnonymous(a.value.node) {
				keyVariable = c.newVariable()
				name = keyVariable
			}
			b.write(" = ")
			c.quoteValue(b, a.value, name)
		}
		b.write(";")
	}
	c.writeHalves(b, a, keyVariable, storage, "")
	b.dropWithValue(a.value)
	c.finish(b)
}

func (l *lowering) lowerPropertyGroup(property *ast.PropertyAccessorGroup) {
	a := accessor{key: l.keyOf(property.Key, property.KeySpan, property.Computed), halves: property.Group.Elements}
	b := l.editLinesFrom(offsetOf(property.Idx))
	l.writeHalves(b, a, "", "", ",")
	end := offsetOf(property.Idx1())
	if comma := l.nextToken(end); l.hasAt(comma, ",") { // it should not be left alone on the line of the closing brace
		b.write(",")
		end = comma + len(",")
	}
	b.dropTo(end)
	l.finish(b)
}

// writeHalves stores a computed key in keyVariable, if that is given.
func (l *lowering) writeHalves(b *builder, a accessor, keyVariable, storage, separator string) {
	if a.isComputed() && keyVariable == "" && len(a.halves) > 1 {
		keyVariable = l.shortLivedKey()
	}
	b.dropTo(a.from)
	b.at = a.to
	for i, half := range a.halves {
		if i > 0 {
			b.write(separator)
		}
		b.dropTo(offsetOf(half.Idx))
		count := len(b.pieces)
		if b.separate(); b.line != "" && (count == 0 || len(b.pieces) > count) {
			b.write(b.deeperIndentation(half))
		}
		b.write(staticWord(a.static), string(half.Kind), " ")
		switch here := b.at; {
		case half.Private:
			b.write(a.privateName())
		case keyVariable == "":
			b.quote(a.from, a.to)
		case i == 0:
			b.at = a.from
			b.copyKeyInto(keyVariable, a.key)
			b.at = here
		default:
			b.write("[", keyVariable, "]")
		}
		b.writeFunction(half, storage)
	}
}

// deeperIndentation lets a half of several lines keep its own, because its body is not changed.
func (b *builder) deeperIndentation(half *ast.AccessorGroupElement) string {
	if half.Body == nil || !strings.Contains(b.slice(offsetOf(half.Idx), offsetOf(half.End)), "\n") {
		return ""
	}
	if deeper, found := strings.CutPrefix(b.lineBefore(offsetOf(half.Idx)), b.line); found {
		return deeper
	}
	return ""
}

// writeFunction writes the parameters and the body of a half, and moves over what is left of it.
func (b *builder) writeFunction(half *ast.AccessorGroupElement, storage string) {
	switch {
	case half.Body != nil:
		b.dropTo(offsetOf(half.Body.ParameterList.Opening))
		b.copyTo(offsetOf(half.End))
	case half.Kind == ast.PropertyKindGet:
		b.write("() { return this.", storage, "; }")
	default:
		b.write("(value) { this.", storage, " = value; }")
	}
	b.dropTo(offsetOf(half.End))
}
