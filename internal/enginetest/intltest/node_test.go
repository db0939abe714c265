package intltest

import (
	"bytes"
	"encoding/json"
	"flag"
	"maps"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl"
)

var (
	callCount = flag.Int("calls", 10000, "how many calls are drawn")
	seed      = flag.Uint64("seed", 1, "the seed from which they are drawn")
	shown     = flag.Int("show", 3, "how many differences of each kind are printed")
)

// evaluate is a function from the source of a call to its outcome. The order of properties is test262's to check.
const evaluate = `source => {
	const sorted = (_, value) => value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
	try { return JSON.stringify((0, eval)(source), sorted) ?? "undefined"; } catch (error) { return error.name; }
}`

func onNode(t *testing.T, sources []string) (outcomes []string) {
	input, err := json.Marshal(sources)
	if err != nil {
		t.Fatal(err)
	}
	node := exec.Command("node", "-p", `JSON.stringify(JSON.parse(require("fs").readFileSync(0, "utf8")).map(`+evaluate+`))`)
	node.Stdin, node.Stderr = bytes.NewReader(input), t.Output()
	output, err := node.Output()
	if err == nil {
		err = json.Unmarshal(output, &outcomes)
	}
	if err != nil || len(outcomes) != len(sources) {
		t.Fatalf("Node.js gave %d outcomes: %v", len(outcomes), err)
	}
	return outcomes
}

func inGoja[T any](t *testing.T, rt *goja.Runtime, source string) (result T) {
	value, err := rt.RunString(source)
	if err == nil {
		err = rt.ExportTo(value, &result)
	}
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func drawCalls(t *testing.T, rt *goja.Runtime) (calls []call) {
	var tags []string
	for _, tag := range intl.Locales() {
		tags = append(tags, tag.String())
	}
	values := inGoja[func(string) []string](t, rt, "Intl.supportedValuesOf")
	d := drawer{rand.New(rand.NewPCG(*seed, 0)), groupByLanguage(tags), values("timeZone"), values("currency"), values("unit")}
	for range *callCount {
		calls = append(calls, d.call())
	}
	return calls
}

func TestDrawnCallsAgreeWithNode(t *testing.T) {
	if version, _ := exec.Command("node", "-p", "process.versions.cldr").Output(); !bytes.HasPrefix(version, []byte("48.")) {
		t.Skip("needs a Node.js with CLDR 48, such as 20.20")
	}
	rt := goja.New()
	intl.Enable(rt)
	calls, outcomeOf := drawCalls(t, rt), inGoja[func(string) string](t, rt, evaluate)
	var sources []string
	for _, c := range calls {
		sources = append(sources, c.source)
	}

	drawn, differing := map[string]int{}, map[string]int{}
	same, thrown := 0, 0
	for i, want := range onNode(t, sources) {
		c := calls[i]
		drawn[c.kind]++
		if strings.HasSuffix(want, "Error") {
			thrown++
		}
		if got := outcomeOf(c.source); got == want {
			same++
		} else if differing[c.kind]++; differing[c.kind] <= *shown {
			t.Logf("%s: %s\n got %s\nwant %s", c.kind, c.source, got, want)
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(drawn)) {
		t.Logf("%-15s %4d of %5d differ", kind, differing[kind], drawn[kind])
	}
	t.Logf("Of %d calls, %d agree. On Node.js, %d throw.", len(calls), same, thrown)
	if same*100 < len(calls)*98 {
		t.Error("under 98% agree")
	}
}
