package tiertest

import (
	"flag"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/internal/enginetest/tokenedit"
	"example.com/goja-accessors/proposal"
)

// fuzzTimeout is short, because a loop can double a string in each turn.
const fuzzTimeout = 100 * time.Millisecond

// stackMachineVariable hands the worker's binary to the fuzzer's own processes, which are killed without cleaning up.
const stackMachineVariable = "TIERTEST_STACK_MACHINE"

var insertions = strings.Split("a|b|c|i|o|p|list|this|arguments|super.x|o.x|o.#p|(a = 1)|0|-0|1|0.5|NaN|1n|2147483647|4294967296|\"a\"|null|undefined|"+
	"+|-|*|/|%|**|<<|>>>|&|<|==|&&|??|=|+=|++|,|?.|...|[0]|()|.length|.call| in | instanceof |typeof |delete |new |void |yield |await |"+
	"return |break;|continue;|throw |let |var |eval(\"a\");|() => |;", "|")

// conformanceHarness notes what the conformance suite would assert, and so lets a changed script run to its end.
const conformanceHarness = `function assert(value) { note(value); }
assert.sameValue = assert.notSameValue = assert;
var verifyProperty = assert.compareArray = noteProperties, assertNativeFunction = assert, isConstructor = assert, $DONE = assert;
var assertTypeErrorMentions = assert.throws = (_, action) => { try { action(); } catch (error) { caught(error); } };
class Test262Error extends Error {}
`

// FuzzTier runs the tier in this process, so that its coverage guides the fuzzer. 'make fuzz-tier' builds it with
// goja_always_hot.
func FuzzTier(f *testing.F) {
	addSeeds(f)
	stackMachine := sharedStackMachine(f)
	f.Fuzz(func(t *testing.T, source string, edits []byte) {
		source = tokenedit.Apply(source, edits, insertions)
		// JSON would mend invalid UTF-8 on the way to the worker, and for the worker alone.
		request := Request{Source: strings.ToValidUTF8(source, "?"), Arbitrary: true, Timeout: fuzzTimeout}
		want := stackMachine.run(request)
		if want.TimedOut {
			return
		}
		if err := checkEnded(want); err != nil {
			t.Fatalf("%s: %v\n\n%s", stackMachine.name, err, request.Source)
		}
		// The fuzzer itself reports a run that does not end.
		rt := goja.New()
		proposal.Enable(rt, proposal.All)
		if err := compareResults(Run(rt, request), want); err != nil {
			t.Fatalf("%v\n\n%s", err, request.Source)
		}
	})
}

func addSeeds(f *testing.F) {
	const generatedSeeds = 300
	for seed := range generatedSeeds {
		f.Add(programs(forForkAlone).Example(seed), []byte{})
	}
	files, err := jstest.Load("../../../conformance")
	if err != nil || len(files) == 0 {
		f.Fatalf("%d files: %v", len(files), err)
	}
	for _, file := range files {
		if file.Negative.Phase != "parse" {
			// In a function, because the scripts declare names that the prelude has too.
			f.Add(conformanceHarness+"(function () {"+file.Script()+"})();", []byte{})
		}
	}
}

func sharedStackMachine(f *testing.F) *engine {
	if flag.Lookup("test.fuzzworker").Value.String() == "true" {
		return newEngine(f, stackMachineName, os.Getenv(stackMachineVariable))
	}
	built := buildStackMachine(f)
	f.Setenv(stackMachineVariable, built.command[0])
	return built
}
