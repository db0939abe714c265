package lower

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dop251/goja/ast"
)

// element is one that the helper is told of.
type element struct {
	*class
	*builder
	key
	source
	static bool
	index  string // among those of the class
}

// rewrites reports whether the helper is told of a field.
func (c *class) rewrites(field *ast.FieldDefinition) bool {
	return field.Decorators != nil || field.Static && c.isDetached
}

// lowerDecorated reports false for an element of a decorated class that the helper has nothing to do with.
func (c *class) lowerDecorated(node ast.ClassElement, needsSemicolon bool) bool {
	start := func(k key, static bool) *element {
		e := &element{c, c.editFrom(offsetOf(node.Idx0())), k, c.source, static, strconv.Itoa(c.count)}
		if c.count++; needsSemicolon {
			e.write("; ")
		}
		return e
	}
	var e *element
	switch def := node.(type) {
	case *ast.MethodDefinition:
		k := c.keyOf(def.Key, def.KeySpan, def.Computed)
		if def.Decorators == nil && (isConstructor(def, k) || !c.isTaken(k.isPrivate(), def.Static)) {
			return false
		}
		e = start(k, def.Static)
		e.lowerMethod(def)
	case *ast.FieldDefinition:
		if !c.rewrites(def) {
			return false
		}
		e = start(c.keyOf(def.Key, def.KeySpan, def.Computed), def.Static)
		e.lowerField(def)
	case *ast.AccessorDefinition:
		a := c.accessorOf(def)
		if !isDecorated(def) && !(a.hasPrivatePart() && c.isTaken(true, a.static)) && !(!a.isPrivate() && c.isTaken(false, a.static)) {
			return false
		}
		e = start(a.key, a.static)
		e.lowerGroup(def, a)
	case *ast.ClassStaticBlock:
		if !c.isDetached {
			return false
		}
		e = start(key{}, true)
		e.write("static [", c.state, `.add("static later block")]() `)
		e.dropTo(offsetOf(def.Block.LeftBrace))
	}
	c.finish(e.builder)
	return true
}

// isTaken reports whether the helper takes a function even if it has no decorator.
func (c *class) isTaken(private, static bool) bool {
	if private {
		return static && c.isDetached
	}
	return c.moves[static]
}

func (e *element) isLater() bool {
	return e.static && e.isDetached
}

// register moves over the decorators and the key, and writes the call that tells the helper of them.
func (e *element) register(method, kind string, decorators *ast.DecoratorList) {
	words := staticWord(e.static)
	switch {
	case e.isPrivate():
		words += "private "
	case kind != "field" && e.moves[e.static]:
		words += "moved "
	}
	if e.isLater() && (kind == "field" || kind == "accessor") {
		words += "later "
	}
	e.write(e.state, ".", method, `("`, words, kind, `", `)
	e.copyDecorators(e.builder, decorators)
	e.write(", ")
	e.dropTo(e.from)
	e.copyKeyExpression(e.key)
	if e.isPrivate() && decorators != nil {
		e.write(", ", accessTo(e.text, kind))
	}
	e.write(")")
}

// accessTo returns the functions with which the helper reaches a private name.
func accessTo(name, kind string) string {
	functions := []string{"has: o => " + name + " in o"}
	if kind != "setter" {
		functions = append(functions, "get: o => o."+name)
	}
	if kind != "getter" && kind != "method" {
		functions = append(functions, "set: (o, value) => o."+name+" = value")
	}
	return "{ " + strings.Join(functions, ", ") + " }"
}

// declarePrivate declares a private name that leads to a function which the helper keeps.
func (e *element) declarePrivate(name string, kind ast.PropertyKind) {
	text := fmt.Sprintf("get %s() { return %s.method(%s); } ", name, e.state, e.index)
	switch kind {
	case ast.PropertyKindGet:
		text = fmt.Sprintf("get %s() { return %s.get(this, %s); } ", name, e.state, e.index)
	case ast.PropertyKindSet:
		text = fmt.Sprintf("set %s(value) { %s.set(this, %s, value); } ", name, e.state, e.index)
	}
	if e.isLater() {
		e.stampedMethods = append(e.stampedMethods, text)
	} else {
		e.write(staticWord(e.static), text)
	}
}

func (e *element) lowerMethod(def *ast.MethodDefinition) {
	if e.isPrivate() {
		e.declarePrivate(e.text, def.Kind)
	}
	e.write(staticWord(e.static))
	kind := "method"
	if def.Kind != ast.PropertyKindMethod {
		kind = string(def.Kind) + "ter"
		e.write(string(def.Kind), " ")
	}
	if def.Body.Async {
		e.write("async ")
	}
	if def.Body.Generator {
		e.write("*")
	}
	e.write("[")
	e.register("add", kind, def.Decorators)
	e.write("]")
}

func (e *element) lowerField(def *ast.FieldDefinition) {
	value := e.initializerOf(def.Initializer, e.to, offsetOf(def.End))
	e.write(staticWord(e.static), "[")
	e.register("add", "field", def.Decorators)
	e.write("]")
	switch {
	case e.isLater() && e.isPrivate():
		e.writeLater(value, e.text)
	case e.isLater():
		e.writeLater(value, "")
	case e.isPrivate():
		e.write("() {} ", staticWord(e.static), e.text) // that method only has the key in which the decorators are evaluated
		fallthrough
	default:
		e.writeValue(value, true)
		e.writeAdded()
	}
	e.dropTo(e.afterSemicolon(e.at))
}

// writeValue follows the name of a field, and moves over the value.
func (e *element) writeValue(value initializer, isDecorated bool) {
	switch {
	case isDecorated:
		e.write(" = ", e.state, ".init(this, ", e.index, ", ")
		e.copyValue(value)
		e.write(")")
	case value.node != nil:
		e.write(" = ")
		e.copyValue(value)
	default:
		e.dropTo(value.to)
	}
	e.write(";")
}

// writeLater makes a method of a static initializer. The helper defines the field, unless its name is private.
func (e *element) writeLater(value initializer, privateName string) {
	e.write("() { return (")
	e.copyValue(value)
	e.write("); }")
	if privateName != "" {
		e.stampedFields = append(e.stampedFields, privateName+" = "+e.state+".next(); ")
	}
}

func (e *element) copyValue(value initializer) {
	name := e.state + ".key(" + e.index + ")"
	if !e.isComputed() {
		name = e.expression()
	}
	e.dropTo(value.from)
	e.quoteValue(e.builder, value, name)
	e.at = value.to
}

// writeAdded runs what the element's decorators have passed to addInitializer().
func (e *element) writeAdded() {
	call := e.state + ".added(this, " + e.index + ");"
	if e.static {
		e.write(" static { ", call, " }")
	} else {
		e.write(" ", e.privates.fresh("#_added"), " = ", call)
	}
}

func (e *element) lowerGroup(def *ast.AccessorDefinition, a accessor) {
	var storage string
	if a.hasStorage() {
		storage = e.storageFor(a.key)
	}
	if a.isPrivate() {
		e.declarePrivate(a.text, ast.PropertyKindGet) // a decorator may add a half that is missing
	}
	if name := a.privateName(); name != "" {
		e.declarePrivate(name, ast.PropertyKindSet)
	}
	for i, half := range a.halves {
		if i > 0 {
			e.dropTo(offsetOf(half.Idx))
			e.separate()
		}
		if e.write(staticWord(e.static), string(half.Kind), " ["); i == 0 {
			e.register("group", "accessor", def.Decorators)
		} else {
			e.write(e.state)
		}
		e.registerHalf(half, a)
		e.write("]")
		e.writeFunction(half, storage)
	}

	switch {
	case storage == "":
		e.dropTo(a.value.to)
	case e.isLater():
		e.write(" static [", e.state, ".storage()]")
		e.writeLater(a.value, storage)
	default:
		e.write(" ", staticWord(e.static), storage)
		e.writeValue(a.value, def.Decorators != nil)
	}
	if isDecorated(def) && !e.isLater() {
		e.writeAdded()
	}
	e.dropTo(e.afterSemicolon(e.at))
}

func (e *element) registerHalf(half *ast.AccessorGroupElement, a accessor) {
	kind := string(half.Kind) + "ter"
	if half.Private {
		e.write(`.half("#set"`)
	} else {
		e.write(`.half("`, string(half.Kind), `"`)
	}
	if half.Decorators != nil {
		e.write(", ")
		e.copyDecorators(e.builder, half.Decorators)
		if half.Private || a.isPrivate() {
			e.write(", ", accessTo(a.privateName(), kind))
		}
	}
	e.write(")")
}
