package differential

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// twin is one piece of a program, in the new syntax and as the plain ES2022 that it is defined to equal.
type twin struct {
	proposal, plain string
}

func same(format string, args ...string) twin {
	text := fill(format, args...)
	return twin{text, text}
}

// fill replaces $1, $2 and so on.
func fill(format string, args ...string) string {
	var pairs []string
	for i, arg := range args {
		pairs = append(pairs, fmt.Sprintf("$%d", i+1), arg)
	}
	return strings.NewReplacer(pairs...).Replace(format)
}

func join(parts ...twin) (whole twin) {
	for _, part := range parts {
		whole.proposal += part.proposal
		whole.plain += part.plain
	}
	return whole
}

type generator struct {
	t      *rapid.T
	lastID int
}

func (g *generator) id() string {
	g.lastID++
	return fmt.Sprint(g.lastID)
}

func (g *generator) upTo(n int, label string) int {
	return rapid.IntRange(0, n).Draw(g.t, label)
}

func (g *generator) oneOf(label string, choices ...string) string {
	return rapid.SampledFrom(choices).Draw(g.t, label)
}

// name is how an element's name is written. The plain form has to write it more than once.
type name struct {
	source       string
	first, again string
	value        string // an expression for the key or, if private, its description
	isIdentifier bool
}

// body tracks what one class or object literal has declared.
type body struct {
	privateNames []string
	temporaries  []string
}

func (b *body) claim(privateName string) bool {
	free := !slices.Contains(b.privateNames, privateName)
	if free {
		b.privateNames = append(b.privateNames, privateName)
	}
	return free
}

// name draws from so few names that duplicates are common.
func (g *generator) name(b *body, allowPrivate bool) name {
	// The plain form computes every public name: Node.js 20 gets the order of keys wrong if a literal name
	// repeats a computed one.
	literal := func(source, value string) name {
		return name{source: source, first: "[" + value + "]", again: "[" + value + "]", value: value}
	}
	switch kind := g.upTo(5, "name kind"); {
	case kind == 3:
		source := g.oneOf("literal", `"a"`, `"a b"`, "0", "1n")
		return literal(source, source)
	case kind == 4:
		id := g.id()
		computed := fill(`key($1, $2)`, id, g.oneOf("computed", `"a"`, `"b"`, "1", "symbol"))
		b.temporaries = append(b.temporaries, "k"+id)
		return name{source: "[" + computed + "]", first: fill("[k$1 = toKey($2)]", id, computed), again: "[k" + id + "]", value: "k" + id}
	case kind == 5 && allowPrivate:
		if private := g.oneOf("private", "#a", "#p", "#q"); b.claim(private) {
			return name{source: private, first: private, again: private, value: `"` + private + `"`}
		}
	}
	identifier := g.oneOf("identifier", "a", "b", "c")
	n := literal(identifier, `"`+identifier+`"`)
	n.isIdentifier = true
	return n
}

func (g *generator) getterBody() string {
	return fill("() { note('get $1', this); return $2; }", g.id(), g.oneOf("result", "1", "'text'", "super.a", "super[symbol]"))
}

func (g *generator) setterBody() string {
	return fill("($2) { note('set $1', this); note('value', v); $3 }", g.id(), g.oneOf("parameter", "v", "v = 9"), g.oneOf("effect", "", "return 1;", "super.b = v;"))
}

// initializer returns the expression for the proposal, and one for a private field with the same result.
func (g *generator) initializer(n name, depth int) twin {
	switch kind := g.upTo(4, "initializer"); {
	case kind == 0:
		return twin{}
	case kind == 1:
		anonymous := g.oneOf("anonymous", "function () {}", "() => {}", "class { static { note('named', this.name); } }")
		if strings.HasPrefix(anonymous, "class") && strings.HasPrefix(n.source, "[") {
			anonymous = "class {}" // Node.js 20 names a class after a computed key too late for its static block
		}
		key := n.again
		if strings.HasPrefix(key, "#") {
			key = n.value
		}
		return twin{" = " + anonymous, fill(" = ({ $1: $2 })[$3]", key, anonymous, n.value)}
	case kind == 2 && depth < 2:
		return join(same(" = keep(new ("), g.class("Object", depth+1), same(")())"))
	}
	return same(" = note('init $1', $2)", g.id(), g.oneOf("value", "7", "8", "this", "'text'", "super.a", "attempt('early', () => this.b)"))
}

// group draws an accessor. Only in a class may it have stubs and #set.
func (g *generator) group(b *body, static string, inClass bool, depth int) twin {
	n := g.name(b, inClass)
	halves := strings.Fields(g.oneOf("halves", "get set", "set get", "get", "set"))
	stubs := inClass && g.upTo(2, "stubs") > 0
	privateSet := inClass && n.isIdentifier && slices.Contains(halves, "set") && g.upTo(1, "#set") == 1 && b.claim("#"+n.source)
	storage, separator := "#s"+g.id(), ",\n"
	if inClass {
		separator = "\n"
	}

	var group, plain string
	key := n.first
	for _, half := range halves {
		var function string
		switch {
		case half == "get" && stubs:
			function = fill("() { return this.$1; }", storage)
		case half == "get":
			function = g.getterBody()
		case stubs:
			function = fill("(v) { this.$1 = v; }", storage)
		default:
			function = g.setterBody()
		}
		prefix := ""
		if half == "set" && privateSet {
			prefix, key = "#", n.source
		}
		plain += static + half + " " + prefix + key + function + separator
		key = n.again
		if stubs {
			function = ";"
		}
		group += prefix + half + function + " "
	}

	group = " { " + group + "}"
	if !stubs {
		return twin{static + "accessor " + n.source + group + separator, plain}
	}
	if len(halves) == 2 && !privateSet {
		group = g.oneOf("spelling", "", " {}", group)
	}
	return join(twin{static + "accessor " + n.source + group, plain + static + storage}, g.initializer(n, depth), same(";\n"))
}

func (g *generator) ordinaryElement(b *body, static string, inClass bool) twin {
	n, id := g.name(b, inClass), g.id()
	data, separator := "$1: $2", ",\n"
	if inClass {
		data, separator = "$1 = note('field $2', $2);", "\n"
	}
	form := static + g.oneOf("element", "get $1"+g.getterBody(), "set $1"+g.setterBody(), "$1() {}", data) + separator
	return twin{fill(form, n.source, id), fill(form, n.first, id)}
}

func (g *generator) elements(b *body, inClass bool, depth int) (text twin) {
	for range g.upTo(6-2*depth, "elements") {
		static := ""
		if inClass {
			static = g.oneOf("static", "", "", "static ")
		}
		if g.upTo(3, "ordinary") == 3 {
			text = join(text, g.ordinaryElement(b, static, inClass))
		} else {
			text = join(text, g.group(b, static, inClass, depth))
		}
	}
	return text
}

// scoped gives each evaluation of expression temporaries of its own.
func (b *body) scoped(expression twin) twin {
	return join(same("(() => { let $1; return (", strings.Join(append(b.temporaries, "unused"), ", ")), expression, same("); })()"))
}

func (g *generator) class(parent string, depth int) twin {
	b := &body{}
	elements := g.elements(b, true, depth)
	uses := ""
	for _, private := range b.privateNames {
		uses += fill("o => o.$1, o => o.$1 = 5, o => $1 in o, o => { [o.$1] = [6]; }, ", private)
	}
	return b.scoped(join(same("class extends $1 {\n", parent), elements, same("static { privates.push($1); }\n}", uses)))
}

// definitions draws some classes and object literals, which may inherit from each other.
func (g *generator) definitions() (text twin) {
	parents := []string{"Object"}
	for range 1 + g.upTo(2, "definitions") {
		if g.upTo(3, "literal") == 3 {
			b := &body{}
			literal := join(same("{ __proto__: pick(receivers, $1),\n", fmt.Sprint(g.upTo(9, "prototype"))), g.elements(b, false, 0), same("}"))
			text = join(text, same("attempt('literal', () => keep("), b.scoped(literal), same("));\n"))
			continue
		}
		class := "C" + g.id()
		text = join(text, same("let $1 = class {};\nattempt('class', () => { $1 = [", class), g.class(g.oneOf("parent", parents...), 0),
			same("][0]; keep($1, $1.prototype); keep(new $1(), new $1()); });\n", class))
		parents = append(parents, class)
	}
	return text
}

// operations draws uses of the objects that the definitions have kept.
func (g *generator) operations() string {
	var text strings.Builder
	for range g.upTo(25, "operations") {
		key := g.oneOf("key", "a", "b", "c", "a b", "0", "1", "symbol")
		member, keyValue := "o."+key, `"`+key+`"`
		if key == "symbol" {
			keyValue = key
		}
		if len(key) > 1 || key < "a" {
			member = "o[" + keyValue + "]"
		}
		operation := g.oneOf("operation",
			"$1", "$1", "$1", "$1 = 3", "($1 = 4, $1)", "(function () { 'use strict'; return $1 = 2; })()", "$1 ??= 5", "$1++",
			"pick(privates, $4)(o)", "pick(privates, $4)(o)", "pick(privates, $4)(o)",
			"Reflect.set(o, $2, 6, $3)", "Reflect.get(o, $2, $3)", "halfOf(o, $2, 'get').call($3)", "halfOf(o, $2, 'set').call($3, 7)",
			"describe(o)", "$2 in o", "delete $1", "Object.freeze(o)", "Reflect.setPrototypeOf(o, null)",
			"keep(Object.create(o))", "keep(new Proxy(o, {}))",
			"Object.defineProperty(o, $2, { value: 8 })", "Object.defineProperty(o, $2, { set: undefined })",
			"Object.defineProperty(o, $2, Object.getOwnPropertyDescriptor($3, $2))")
		other := fmt.Sprintf("pick(receivers, %d)", g.upTo(20, "other"))
		fmt.Fprintf(&text, "attempt(%s, (o = pick(receivers, %d)) => %s);\n", g.id(), g.upTo(20, "receiver"),
			fill(operation, member, keyValue, other, fmt.Sprint(g.upTo(40, "private"))))
	}
	return text.String()
}

// Whatever the operations were, the end state of every object counts too.
const epilogue = `
for (const o of receivers) {
  trace.push(describe(o));
  for (const name of keys) attempt("end", () => o[name]);
}
trace.join("\n");`

func drawAccessorProgram(t *rapid.T) twin {
	g := &generator{t: t}
	definitions := g.definitions()
	program := join(same("keep({});\n"), definitions)
	rest := g.operations() + epilogue
	return join(program, twin{rest, rest})
}
