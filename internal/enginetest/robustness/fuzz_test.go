package robustness

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/dop251/goja"
	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/parser"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/internal/enginetest/tokenedit"
	"example.com/goja-accessors/proposal"
)

const conformanceDir = "../../../conformance"

// conformanceScripts returns the suite's files without their front matter.
func conformanceScripts(t testing.TB) (scripts []string) {
	t.Helper()
	files, err := jstest.Load(conformanceDir)
	if err != nil || len(files) == 0 {
		t.Fatalf("%d files: %v", len(files), err)
	}
	for _, file := range files {
		scripts = append(scripts, file.Script())
	}
	return scripts
}

var insertions = strings.Split("accessor |static |get|set|#set|#x|@d |@(|async |await |yield |super|super.x|super()|this|new.target|arguments|"+
	"eval|class |class {}|extends |null|constructor|function|() => |*|{|}|(|)|[|]|;|,|=|.|?.|??=|++|...|`|${| in |delete |new |return |\n|0|1n|C|o|x|?.(...[])|?.x()", "|")

func fuzzScripts(f *testing.F, check func(t *testing.T, src string)) {
	for _, script := range conformanceScripts(f) {
		f.Add(script, []byte{})
	}
	f.Fuzz(func(t *testing.T, src string, edits []byte) {
		src = tokenedit.Apply(src, edits, insertions)
		t.Logf("%q", src)
		check(t, src)
	})
}

func parse(src string, features proposal.Features) (*ast.Program, error) {
	return goja.Parse("test.js", src, proposal.ParserOption(features), parser.WithDisableSourceMaps)
}

// compile returns nil if src is not valid, having checked that the error is a proper one.
func compile(t *testing.T, src string) *goja.Program {
	t.Helper()
	var program *goja.Program
	parsed, err := parse(src, proposal.All)
	if err == nil {
		program, err = goja.CompileAST(parsed, false)
	}
	if err != nil {
		checkSyntaxError(t, src, err)
	}
	return program
}

func checkSyntaxError(t *testing.T, src string, err error) {
	t.Helper()
	syntax, ok := errors.AsType[*goja.CompilerSyntaxError](err)
	if !ok || syntax.File == nil || syntax.Offset < 0 || syntax.Offset > len(src) || isEngineBug(src, err.Error()) {
		t.Fatalf("%.200q: %#v", src, err)
	}
}

func isEngineBug(src, message string) bool {
	return !strings.Contains(src, " bug") && (strings.Contains(message, "Compiler bug") || strings.Contains(message, "Runtime bug"))
}

func FuzzParse(f *testing.F) {
	fuzzScripts(f, func(t *testing.T, src string) {
		_, plainErr := parse(src, proposal.None)
		if _, err := parse(src, proposal.All); err != nil {
			checkSyntaxError(t, src, err)
			if plainErr == nil {
				t.Fatalf("only rejected with the features on: %v", err)
			}
		}
	})
}

func FuzzCompile(f *testing.F) {
	fuzzScripts(f, func(t *testing.T, src string) { compile(t, src) })
}

func FuzzRun(f *testing.F) {
	// Assertions that never fail let a changed script run to its end.
	harness := goja.MustCompile("harness.js", `
		function assert() {}
		assert.sameValue = assert.notSameValue = assert.compareArray = assert;
		var verifyProperty = assert, assertNativeFunction = assert, isConstructor = assert, $DONE = assert, d = assert;
		var assertTypeErrorMentions = assert.throws = (_, action) => { try { action(); } catch (error) { return String(error); } };
		class Test262Error extends Error {}`, false)

	fuzzScripts(f, func(t *testing.T, src string) {
		program := compile(t, src)
		if program == nil {
			return
		}
		rt := newRuntime()
		rt.SetParserOptions(parser.WithDisableSourceMaps)
		rt.SetMaxCallStackSize(100)
		if _, err := rt.RunProgram(harness); err != nil {
			t.Fatal(err)
		}
		// Short, because a loop can double a string in each turn.
		defer time.AfterFunc(20*time.Millisecond, func() { rt.Interrupt("too long") }).Stop()

		_, err := rt.RunProgram(program)
		if exception, ok := err.(*goja.Exception); ok {
			var message string
			describe, _ := goja.AssertFunction(rt.ToValue(func() { message = exception.Value().String() }))
			if _, err := describe(nil); err == nil && isEngineBug(src, message) {
				t.Fatal(message)
			}
		}
	})
}

func newRuntime() *goja.Runtime {
	rt := goja.New()
	proposal.Enable(rt, proposal.All)
	return rt
}
