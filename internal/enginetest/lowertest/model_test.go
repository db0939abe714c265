package lowertest

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// generator draws programs for testdata/prelude.js. They use so few names that clashes are common.
type generator struct {
	t      *rapid.T
	lastID int

	// suspension is "yield", "await" or empty, by what a class's head and keys may do here.
	suspension string
}

func (g *generator) id() string {
	g.lastID++
	return fmt.Sprint(g.lastID)
}

func (g *generator) upTo(n int) int {
	return rapid.IntRange(0, n).Draw(g.t, "n")
}

// oneOf replaces each $ by a new number.
func (g *generator) oneOf(choices ...string) string {
	return strings.ReplaceAll(rapid.SampledFrom(choices).Draw(g.t, "choice"), "$", g.id())
}

// gap stands between two tokens.
func (g *generator) gap() string {
	return g.oneOf(" ", " ", " ", " ", "\n", " /* ; ] */ ", " // @ = }\n")
}

func (g *generator) mayPause(expression string) string {
	if g.suspension != "" && g.upTo(3) == 3 {
		return "(" + g.suspension + " " + expression + ")"
	}
	return expression
}

// body is a class that is being drawn.
type body struct {
	name         string
	decorators   int // the most in a list
	privateNames []string
}

func (b *body) claim(name string) bool {
	isFree := !slices.Contains(b.privateNames, name)
	if isFree {
		b.privateNames = append(b.privateNames, name)
	}
	return isFree
}

func (g *generator) decorators(b *body) (text string) {
	for range g.upTo(b.decorators) {
		made := fmt.Sprintf("decorator(%s, '%s')", g.id(), g.oneOf("", "add", "wrap", "wrap", "wrap add", "wrap add", "fill"))
		switch g.upTo(12) {
		case 8:
			made = "(" + g.mayPause(made) + ")"
		case 9:
			made = fmt.Sprintf(g.oneOf("(holding(%s).d)", "((holding(%s)) ['d'])", "((holding(%s)?.d))", "(holding(%s) /* . */ .\nd)"), made)
		case 10:
			made = g.oneOf("tools.plain", "tools.inner.plain")
		case 11:
			made = "(peeking(() => " + b.name + "))"
		}
		text += "@" + made + g.gap()
	}
	return text
}

func (g *generator) key(b *body) string {
	switch g.upTo(6) {
	case 3:
		return g.oneOf(`"a"`, `'a b'`, "0", "1n")
	case 4:
		return "[" + g.mayPause(g.oneOf(`key($, "a")`, `key($, "b")`, "key($, 1)", "key($, symbol)")) + "]"
	case 5, 6:
		if private := g.oneOf("#a", "#p", "#q"); b != nil && b.claim(private) {
			return private
		}
	}
	return g.oneOf("a", "b", "c")
}

func (g *generator) getter() string {
	return g.oneOf("() { return note('get $', this); }", "() { note('get $'); return super.a; }")
}

func (g *generator) setter() string {
	return g.oneOf("(v) { note('set $', v); }", "(v = 1) { super.b = note('set $', v); }")
}

func (g *generator) initializer(depth int) string {
	outer := g.suspension
	defer func() { g.suspension = outer }()
	g.suspension = ""
	switch kind := g.upTo(8); {
	case kind == 0:
		return ""
	case kind == 1:
		return " = " + g.oneOf("function () {}", "() => {}", "(() => {})", "class {}")
	case kind == 2 && depth < 2:
		return " = " + g.class("", "", depth+1)
	}
	return " =" + g.gap() + g.oneOf("note('init $', $)", "(note('init $', this))", "note('init $', super.a)", "attempt('early $', () => this.b)")
}

func (g *generator) group(b *body, key string, depth int) string {
	if g.upTo(2) == 0 {
		return g.oneOf("", " {}") + g.initializer(depth) + ";"
	}
	text, hasStubs := g.gap()+"{", g.upTo(1) == 0
	for half := range strings.FieldsSeq(g.oneOf("get set", "set get", "get", "set")) {
		text += g.gap() + g.decorators(b)
		if half == "set" && len(key) == 1 && key != "0" && g.upTo(1) == 1 && b.claim("#"+key) {
			text += "#"
		}
		switch {
		case hasStubs:
			text += half + ";"
		case half == "get":
			text += half + g.getter()
		default:
			text += half + g.setter()
		}
	}
	if text += g.gap() + "}"; hasStubs {
		text += g.initializer(depth) + ";"
	}
	return text
}

func (g *generator) element(b *body, depth int) string {
	if g.upTo(9) == 9 {
		return g.oneOf("static { note('block $', this); }", "static { attempt('block $', () => "+b.name+" === this); }", "free$ = $\n"+g.decorators(b)+"last$() {}")
	}
	head, key := g.decorators(b)+g.oneOf("", "", "static "), g.key(b)
	switch g.upTo(7) {
	case 0:
		return head + g.oneOf("", "", "async ", "*") + key + g.oneOf("(v) { return note('method $', v); }")
	case 1:
		return head + "get " + key + g.getter()
	case 2:
		return head + "set " + key + g.setter()
	case 3:
		return head + key + g.initializer(depth) + ";"
	}
	return head + "accessor " + key + g.group(b, key, depth)
}

func (g *generator) class(name, parent string, depth int) string {
	b := &body{name: name, decorators: g.upTo(2)}
	if name == "" {
		b.name = "Object"
	}
	text := g.decorators(&body{name: "Object", decorators: g.upTo(2)}) + "class " + name
	if parent != "" {
		text += " extends " + g.mayPause(parent)
	}
	text += " {\n"
	for range g.upTo(6 - 2*depth) {
		text += g.element(b, depth) + g.gap()
	}
	text += "static { privates.push("
	for _, private := range b.privateNames {
		text += strings.ReplaceAll("o => # in o, o => o.#, o => o.# = 5, o => o.#(), ", "#", private)
	}
	return text + "); }\n}"
}

func (g *generator) literal() string {
	text := "{ __proto__: { a: 1 }, "
	for range g.upTo(3) {
		switch key := g.key(nil); g.upTo(3) {
		case 0:
			text += key + ": " + g.class("", "", 1)
		case 1:
			text += "accessor " + key + " { set" + g.setter() + g.gap() + "}"
		default:
			text += "accessor" + g.gap() + key + " {" + g.gap() + "get" + g.getter() + g.gap() + "set" + g.setter() + "}"
		}
		text += g.gap() + ","
	}
	return text + "}"
}

// drawProgram evaluates each class twice before it uses either, which shows if two evaluations share anything.
func drawProgram(t *rapid.T) string {
	g := &generator{t: t}
	function := g.oneOf("function", "function", "function*", "async function", "async function*")
	if strings.HasSuffix(function, "*") {
		g.suspension = "yield"
	} else if function == "async function" {
		g.suspension = "await"
	}
	statements, parent := "", ""
	if g.upTo(1) == 1 {
		statements, parent = g.class("Base", "", 1)+"\n", "Base"
	}
	switch g.upTo(4) {
	case 0:
		statements += "const C = " + g.class(g.oneOf("", "Inner"), parent, 0) + ";"
	case 1:
		statements += "const C = " + g.literal() + ";"
	default:
		statements += g.class("C", parent, 0)
	}
	return "run(" + function + " () {\nconst made = [];\nfor (let turn = 0; turn < 2; turn++) {\n" + statements + "\nmade.push(C);\n}\nreturn made;\n});"
}
