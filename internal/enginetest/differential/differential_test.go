package differential

import (
	_ "embed"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/dop251/goja"
	"pgregory.net/rapid"

	"example.com/goja-accessors/proposal"
)

var npmDir = flag.String("npm", "", "directory with Babel in its node_modules; turns on the tests that need Node.js")

var (
	//go:embed testdata/prelude.js
	prelude string
	//go:embed testdata/decorators.js
	decoratorPrelude string
	//go:embed testdata/oracle.js
	oracleScript string
)

func runOnFork(t *rapid.T, prelude, source string, features proposal.Features) string {
	rt := goja.New()
	proposal.Enable(rt, features)
	trace, err := rt.RunString(prelude + source)
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return trace.String()
}

func compare(t *rapid.T, source, got, want string) {
	gotLines, wantLines := strings.Split(got+"\nend", "\n"), strings.Split(want+"\nend", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("the traces differ in line %d:\n got %s\nwant %s\n%s", i+1, gotLines[i], wantLines[i], source)
		}
	}
}

func TestAccessorsEqualPlainForm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			program := drawAccessorProgram(t)
			want := runOnFork(t, prelude, program.plain, proposal.None)
			compare(t, program.proposal, runOnFork(t, prelude, program.proposal, proposal.GroupedAccessors), want)
		}
	})
}

func TestAccessorsEqualPlainFormOnNode(t *testing.T) {
	node := startNode(t)
	rapid.Check(t, func(t *rapid.T) {
		program := drawAccessorProgram(t)
		want := node.run(t, request{Prelude: prelude, Source: program.plain})
		compare(t, program.proposal, runOnFork(t, prelude, program.proposal, proposal.All), want)
	})
}

func TestDecoratorsEqualBabelOnNode(t *testing.T) {
	node := startNode(t)
	rapid.Check(t, func(t *rapid.T) {
		source := drawDecoratorProgram(t)
		want := node.run(t, request{Prelude: prelude + decoratorPrelude, Source: source, Babel: true})
		compare(t, source, runOnFork(t, prelude+decoratorPrelude, source, proposal.Decorators), want)
	})
}

type request struct {
	Prelude string `json:"prelude"`
	Source  string `json:"source"`
	Babel   bool   `json:"babel"`
}

type oracle struct {
	requests *json.Encoder
	replies  *json.Decoder
}

func startNode(t *testing.T) oracle {
	if *npmDir == "" {
		t.Skip("needs Node.js and Babel: run 'make test-oracles'")
	}
	node := exec.CommandContext(t.Context(), "node", "-e", oracleScript)
	node.Dir, node.Stderr = *npmDir, os.Stderr
	in, err := node.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := node.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := node.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = node.Wait() }) // it is killed, by the end of the test's context
	return oracle{json.NewEncoder(in), json.NewDecoder(out)}
}

func (o oracle) run(t *rapid.T, r request) string {
	var reply struct{ Trace, Error string }
	if err := o.requests.Encode(r); err != nil {
		t.Fatal(err)
	}
	if err := o.replies.Decode(&reply); err != nil || reply.Error != "" {
		t.Fatalf("Node.js: %v %s\n%s", err, reply.Error, r.Source)
	}
	return reply.Trace
}
