package main

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

// TestWorkloadsAgree runs each cell briefly. A worker fails unless the result is the workload's, and
// the driver unless the engines agree. Those that need npm are checked by running the benchmarks.
func TestWorkloadsAgree(t *testing.T) {
	dir := workers(t.TempDir())
	available, err := chooseColumns("")
	if err != nil {
		t.Fatal(err)
	}
	if err := dir.build(available); err != nil {
		t.Fatal(err)
	}
	workloads := filter(workload.All(), func(w workload.Workload) bool { return w.Prelude == nil })
	for i, w := range workloads {
		// Larger sizes check nothing more, and stock is quadratic in them.
		workloads[i].Lowerable = w.Lowerable && w.Ops < 10_000
		workloads[i].Size, workloads[i].Timeout = min(w.Size, 300), 0
	}
	r, err := measure(dir, workloads, available, schedule{rounds: 1})
	if err != nil {
		t.Fatal(err)
	}
	for _, w := range workloads {
		if size := r.median(cell{w.Name, stock}, retained); w.Mode.Retains() && !(size > 0) {
			t.Errorf("%s retains %v bytes", w.Name, size)
		}
	}

	for message, source := range map[string]string{
		"returned 2, want 1": "function run() { return 2; }",
		"thrown by run":      "function run() { throw new Error('thrown by ' + 'run'); }",
		"thrown by finish":   "function run() { return 1; } function finish() { throw new Error('thrown by ' + 'finish'); }",
	} {
		wrong := workload.Workload{Name: "Wrong", Mode: protocol.Call, Ops: 1, Want: "1", Plain: source}
		for _, c := range filter(available, func(c column) bool { return c.name == stock || !c.onGoHeap() }) {
			if err := r.add(dir, wrong, c, 0); err == nil || !strings.Contains(err.Error(), message) {
				t.Errorf("%s: got %v, want an error with %q", c.name, err, message)
			}
		}
	}

	t.Run("disagreement", func(t *testing.T) {
		w := workload.Workload{Name: "Differs", Group: workload.Language, Mode: protocol.Call, Ops: 1,
			Plain:    `function run() { return 1; } function finish() { return "same, plain"; }`,
			Proposal: `function run() { return 1; } function finish() { return "same, new"; }`}
		_, err := measure(dir, []workload.Workload{w}, columnsNamed(stock, fork), schedule{rounds: 1})
		if err == nil || !strings.Contains(err.Error(), `"new", but on stock it is "plain"`) {
			t.Errorf("got %v", err)
		}
	})
	t.Run("timeout", func(t *testing.T) {
		w := workload.Workload{Name: "Endless", Mode: protocol.Call, Ops: 1, Timeout: time.Millisecond, Plain: "function run() { for (;;); }"}
		if err := r.add(dir, w, columnsNamed(fork)[0], 0); err != nil {
			t.Fatal(err)
		}
		if table := r.targetTable([]target{speedUp("", 1, w.Name)}); !strings.Contains(table, "| too slow | 1× | **missed** |") {
			t.Errorf("got\n%s", table)
		}
	})
}

func TestTargetsNamePlannedCells(t *testing.T) {
	all := workload.All()
	for _, at := range targetCells() {
		i := slices.IndexFunc(all, func(w workload.Workload) bool { return w.Name == at.workload })
		if i < 0 || !planned(all[i], at.column) {
			t.Errorf("%v is not planned", at)
		} else if source, err := columnsNamed(at.column)[0].source(all[i]); source == "" {
			t.Errorf("%v has no source: %v", at, err)
		}
	}
}

func TestVerdicts(t *testing.T) {
	r := newResults(nil)
	for at, value := range map[cell]float64{
		{"A", stock}: 800, {"A", fork}: 100,
		{"B", stock}: 400, {"B", fork}: 200,
		{"C", stock}: 97, {"C", fork}: 100,
	} {
		r.samples[at] = []protocol.Sample{{Nanos: value, RetainedBytes: value}}
	}
	for want, goal := range map[string]target{
		"| 4.00× | 4× | met |":                speedUp("", 4, "A", "B"),
		"| 2.00× | 4× | **missed** |":         speedUp("", 4, "B"),
		"| 0.97× | 1× | within noise |":       speedUp("", 1, "C"),
		"| 1.03× | at most 1× | **missed** |": noWorse("", "C")[2],
		"| 0.50× | at most 1.25× | met |":     likeField("", "A", "B"),
		"| 200 | at most 160 | **missed** |":  within("", cell{"B", fork}, "", cell{}, retained, 160),
	} {
		if table := r.targetTable([]target{goal}); !strings.HasSuffix(table, want+"\n") {
			t.Errorf("want a row that ends in %s, got\n%s", want, table)
		}
	}
	if table := r.targetTable([]target{speedUp("", 4, "A", "Unmeasured")}); table != "" {
		t.Errorf("a mean over too few cells got a verdict:\n%s", table)
	}
}

func TestManualHasEverySection(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("../docs")); err != nil {
		t.Fatal(err)
	}
	tables, err := countInstructions("", nil)
	if err != nil {
		t.Fatal(err)
	}
	if err := writeSections(dir, tables); err != nil {
		t.Error(err)
	}
	if err := writeDocs(dir, newResults(workload.All())); err != nil {
		t.Error(err)
	}
	if writeSections(dir, []section{{name: "unheard-of"}}) == nil {
		t.Error("a section that no page has was dropped silently")
	}
}

func TestMissingNpmIsNamed(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if err := workload.AddPreludes(workload.All(), t.TempDir()); err == nil || !strings.Contains(err.Error(), "npm, which is not on the PATH") {
		t.Errorf("got %v", err)
	}
}
