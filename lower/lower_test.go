package lower_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"example.com/goja-accessors/lower"
	"example.com/goja-accessors/proposal"
)

func lowered(t testing.TB, source string, options lower.Options) string {
	t.Helper()
	result, err := lower.Source("test.js", source, options)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return result.Code
}

func TestOutputWithoutDecorators(t *testing.T) {
	const getX, setX = "get x() { return this.#x; }", "set x(value) { this.#x = value; }"
	for source, want := range map[string]string{
		"class A { accessor x; }":                                 "class A { #x; " + getX + " " + setX + " }",
		"class A { accessor x { get; } = (1) /* a */ }":           "class A { #x = (1); " + getX + " /* a */ }",
		"class A { accessor /* a */ x { set; // b\n} }":           "class A { #x; /* a */ " + setX + " // b\n }",
		"class A { static accessor x { get } = () => 1 }":         "class A { static #x = { x: () => 1 }.x; static " + getX + " }",
		"class A { accessor x { #set } }":                         "class A { #_x; set #x(value) { this.#_x = value; } }",
		"class A { accessor x { get } #x; #\\u005fx }":            "class A { #_x2; get x() { return this.#_x2; } #x; #\\u005fx }",
		"({ accessor 'a' { get() {} set(v) {} }, b })":            "({ get 'a'() {}, set 'a'(v) {}, b })",
		"let _key; ({ accessor [k] { get() {} set(v) {} } })\r\n": "let _key; ({ get [_key2 = Reflect.ownKeys({ [k]: 0 })[0]]() {}, set [_key2](v) {} })\r\n\r\nvar _key2;\r\n",
		"#!/bin/sh\nreturn class { accessor x { get } }":          "#!/bin/sh\nreturn class { #x; " + getX + " }",
		"export class A { accessor x { get } }":                   "export class A { #x; " + getX + " }",
	} {
		if got := lowered(t, source, lower.Options{}); got != want {
			t.Errorf("%s\n got %q\nwant %q", source, got, want)
		}
	}
}

func TestLayoutOfAGroupOnSeveralLines(t *testing.T) {
	const source = `o = {
	accessor x {
		get() {
			return 1;
		}
		// a
		set(v) {}
	},
	accessor y {
		get() {}
		set(v) {}
	}
};`
	const want = `o = {
		get x() {
			return 1;
		},
		// a
		set x(v) {},
	get y() {},
	set y(v) {}
};`
	for _, lineBreak := range []string{"\n", "\r\n"} {
		with := strings.NewReplacer("\n", lineBreak).Replace
		if got := lowered(t, with(source), lower.Options{}); got != with(want) {
			t.Errorf("got %q", got)
		}
	}
}

func TestOtherSourcesAreUnchanged(t *testing.T) {
	for _, source := range []string{
		"", "\uFEFF#!/bin/sh @\r\n", "class A { accessor\nx; accessor() {} } // @dec", "({ accessor: '@' })", "import 'accessor'; await /@/",
		"1 // @\n//# sourceMappingURL=missing.map",
	} {
		if got := lowered(t, source, lower.Options{}); got != source {
			t.Errorf("%q became %q", source, got)
		}
	}
}

func TestKeepStandard(t *testing.T) {
	const source = "@a class A { @b accessor x; accessor y { get() {} } }"
	if got, want := lowered(t, source, lower.Options{KeepStandard: true}), "@a class A { @b accessor x; get y() {} }"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// Each source gives the same string natively and lowered.
func TestSurroundings(t *testing.T) {
	const prelude = "const seen = []; let d = (_, { name }) => { seen.push(name); };"
	for _, source := range []string{
		"new @d class {}", "let _decorators, _A, _class; @d class A {} seen.push(_A); @d class B {}", "@d class \\u00e9 {} seen.push(é.name)",
		"let a = @d class {}, b, c; b = @d class {}; (c) = @d class {}; c = null; c ??= @d class {}; c += @d class {}",
		"let [a = @d class {}] = [], { b = @d class {} } = {}, c; ({ c = @d class {} } = {}); [c = @d class {}] = []",
		"(function (a = @d class {}) {})()", "({ __proto__: @d class {}, 1.0: @d class {} })", "class A { static #a = @d class {}; static ['b'] = @d class {} }",
		"class A { get\n@d x; static a = 1\n@d *m() {} async\n@d n() {} }", "let a = 1\n@d class A {}\n[1].map(v => seen.push(v))",
		"class A { static #d = d; static B = class { @A.#d x; @(super.valueOf, this.#d) y } }", "({ __proto__: { d }, m() { @(super.d) class A {} } }).m()",
		"(function* () { @(yield, arguments[0]) class A {} })(d).forEach(() => {})", "@d class A { static then() {} static name() {} } seen.push(typeof A.name)",
		"const f = () => ({ d }); @(f`.`.d) @((f() /* . */ ) // .\n. d) @(new f.constructor('d', 'return { d }')(d).d) @(f?.().d) @(f()?.['d']) class A {}",
	} {
		outcome := func(source string, features proposal.Features) string {
			rt := goja.New()
			proposal.Enable(rt, features)
			if _, err := rt.RunString(prelude + source); err != nil {
				t.Fatalf("%v\n%s", err, source)
			}
			seen, _ := rt.RunString("JSON.stringify(seen)")
			return seen.String()
		}
		if got, want := outcome(lowered(t, source, lower.Options{}), proposal.None), outcome(source, proposal.All); got != want || want == "[]" {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

func TestHelperAppearsOnceAndLinesStay(t *testing.T) {
	const source = "@d\nclass A {\n  @d\n  static\n  accessor x {\n    @d get;\n  }\n  = 1;\n}\n@d class B {}\nlast();\n"
	got := lowered(t, source, lower.Options{})
	if strings.Count(got, "function _decorators") != 1 || strings.Split(got, "\n")[10] != "last();" {
		t.Error(got)
	}
}

func TestErrorsAreTheEngines(t *testing.T) {
	for source, want := range map[string]string{
		"class A {\n accessor x { get; get; } }": "test.js:2:20",
		"class A { accessor x { #set }\n#x }":    "test.js:2:1",
		"import a from 'a';\nclass A { @d; }":    "test.js:2:13",
		"with (a);\nlet x, x;":                   "test.js:2:8",
	} {
		_, err := lower.Source("test.js", source, lower.Options{})
		if _, ok := errors.AsType[*goja.CompilerSyntaxError](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want a syntax error at %s", source, err, want)
		}
	}
}

// BenchmarkSource has sources of one line, whose speeds are alike if the time is linear.
func BenchmarkSource(b *testing.B) {
	const unit = "x = @d class { @d accessor a = 1; accessor b { get; #set; } m(é) { return é + this.a; } };"
	for name, size := range map[string]int{"1MB": 1e6, "10MB": 1e7} {
		source := strings.Repeat(unit, size/len(unit))
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(source)))
			for b.Loop() {
				lowered(b, source, lower.Options{SourceMap: true})
			}
		})
	}
}
