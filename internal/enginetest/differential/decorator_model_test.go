package differential

import (
	"strings"

	"pgregory.net/rapid"
)

// The programs below stay clear of where Babel is no oracle: it has no groups, it binds a static accessor to
// its class (R6), it moves static private elements off a replaced class (D9), it decorates by property
// lookup, which mixes up duplicate keys, and it moves computed keys among the decorator expressions (D1).

func (g *generator) decorators(modes ...string) string {
	var text strings.Builder
	for range g.upTo(2, "decorators") {
		text.WriteString(fill("@decorator($1, '$2') ", g.id(), g.oneOf("mode", modes...)))
	}
	return text.String()
}

// decoratedElement may only have static state that a subclass or a replacement could tell apart if isFinal.
func (g *generator) decoratedElement(name string, isFinal bool) string {
	id, static := g.id(), g.oneOf("static", "", "", "static ")
	form := g.oneOf("element",
		"$1(v) { return `method $2 ${v}`; }",
		"get $1() { return 'getter $2'; }",
		"set $1(v) { note('setter $2', v); }",
		"$1 = note('field $2', $2);", "$1;",
		"accessor $1 = note('accessor $2', $2);", "accessor $1;")
	if !isFinal && (strings.HasPrefix(form, "accessor") || strings.HasPrefix(name, "#")) {
		static = ""
	}
	modes := []string{"", "add", "wrap", "wrap", "wrap add", "wrap add"}
	if g.upTo(40, "invalid") == 40 {
		modes = append(modes, "invalid")
	}
	return g.decorators(modes...) + static + fill(form, name, id) + "\n"
}

func (g *generator) decoratedClass(name, parent string, isLast bool) string {
	decorators := g.decorators("", "add", "wrap", "wrap add")
	isFinal := isLast && !strings.Contains(decorators, "wrap")
	names := rapid.Permutation([]string{"a", "b", `"a b"`, "0", "#p", "#q", "[String('d')]", "[symbol]"}).Draw(g.t, "names")

	var body strings.Builder
	for _, name := range names[:g.upTo(len(names), "elements")] {
		body.WriteString(g.decoratedElement(name, isFinal))
		if g.upTo(5, "static block") == 5 {
			body.WriteString(fill("static { note('block $1'); }\n", g.id()))
		}
	}
	return fill("$1class $2 extends $3 {\n$4}\nexercise($2);\n", decorators, name, parent, body.String())
}

func drawDecoratorProgram(t *rapid.T) string {
	g := &generator{t: t}
	classes, parent := "", "Object"
	if g.upTo(1, "base class") == 1 {
		classes, parent = g.decoratedClass("Base", parent, false), "Base"
	}
	classes += g.decoratedClass("C", parent, true)
	return "attempt('program', () => {\n" + classes + "});\ntrace.join('\\n');"
}
