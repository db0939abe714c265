package lowertest

import (
	_ "embed"
	"strings"
	"testing"

	"github.com/dop251/goja"
	"pgregory.net/rapid"

	"example.com/goja-accessors/lower"
	"example.com/goja-accessors/proposal"
)

//go:embed testdata/prelude.js
var prelude string

func traceOnFork(t *rapid.T, source string, features proposal.Features) (trace string) {
	rt := goja.New()
	proposal.Enable(rt, features)
	err := rt.Set("print", func(text string) { trace = text })
	if err == nil {
		_, err = rt.RunString(prelude + source)
	}
	if err != nil || trace == "" {
		t.Fatalf("no trace: %v\n%s", err, source)
	}
	return trace
}

// compareDrawn runs each program natively, and lowered by traceOf.
func compareDrawn(t *testing.T, setup string, options lower.Options, traceOf func(t *rapid.T, code string) string) {
	var drawn, cutShort int
	defer func() {
		if t.Logf("%d of %d programs threw before their end", cutShort, drawn); !t.Failed() && cutShort > drawn/4 {
			t.Error("that is too many to compare much")
		}
	}()
	rapid.Check(t, func(t *rapid.T) {
		source := setup + drawProgram(t)
		want := strings.Split(traceOnFork(t, source, proposal.All)+"\nend", "\n")
		if drawn++; strings.HasPrefix(want[len(want)-2], "failed: ") {
			cutShort++
		}
		lowered, err := lower.Source("drawn.js", source, options)
		if err != nil {
			t.Fatalf("%v\n%s", err, source)
		}
		code, _, _ := strings.Cut(lowered.Code, "\n\n// Applies the decorators")
		if strings.Count(code, "/* ; ] */") != strings.Count(source, "/* ; ] */") || strings.Count(code, "// @ = }\n") != strings.Count(source, "// @ = }\n") {
			t.Fatalf("a comment is lost or repeated:\n%s\n\n%s", source, code)
		}
		got := strings.Split(traceOf(t, lowered.Code)+"\nend", "\n")
		for i := range min(len(got), len(want)) {
			if got[i] != want[i] {
				t.Fatalf("the traces differ in line %d, after %s:\n got %s\nwant %s\n%s\n\n%s", i+1, want[max(i-1, 0)], got[i], want[i], source, code)
			}
		}
	})
}

func TestDrawnProgramsWithoutTheFeatures(t *testing.T) {
	compareDrawn(t, "", lower.Options{}, func(t *rapid.T, code string) string { return traceOnFork(t, code, proposal.None) })
}

func TestDrawnProgramsWithoutGroups(t *testing.T) {
	compareDrawn(t, "", lower.Options{KeepStandard: true}, func(t *rapid.T, code string) string { return traceOnFork(t, code, proposal.Decorators) })
}

func TestDrawnProgramsOnNode(t *testing.T) {
	node := startNode(t)
	// Node.js 20 gets the order and the halves of a class's properties wrong if a literal key repeats a computed one.
	compareDrawn(t, "var keepsComputedKeysApart = true;\n", lower.Options{}, func(_ *rapid.T, code string) string {
		reply := node.run(Request{Sources: []string{prelude, code}})
		return reply.Error + strings.Join(reply.Printed, "\n")
	})
}
