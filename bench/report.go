package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/goja-accessors/bench/protocol"
)

// target is a speed-up that the fork aims for.
type target struct {
	work     string
	workload string
	against  cell
	baseline string
	atLeast  float64
}

var targets = []target{
	{"auto-accessor read", "AutoRead", cell{"AutoRead", stock}, "hand-written", 2.5},
	{"auto-accessor write", "AutoWrite", cell{"AutoWrite", stock}, "hand-written", 2.5},
	{"auto-accessor read", "AutoRead", cell{"FieldRead", stock}, "plain field", 0.8},
	{"write through #set;", "PrivateSet", cell{"PrivateSet", stock}, "hand-written", 4},
	{"group with methods, read", "GroupRead", cell{"GroupRead", stock}, "hand-written", 1.5},
	{"group with methods, write", "GroupWrite", cell{"GroupWrite", stock}, "hand-written", 1.5},
	{"new, 3 auto-accessors", "NewAuto", cell{"NewAuto", stock}, "hand-written", 1.3},
	{"decorated read", "DecoratedRead", cell{"DecoratedRead", esbuild}, "esbuild", 3},
	{"decorated write", "DecoratedWrite", cell{"DecoratedWrite", esbuild}, "esbuild", 3},
	{"new, 3 decorated, 1,000 live", "NewDecorated", cell{"NewDecorated", esbuild}, "esbuild", 20},
	{"new, 3 decorated, 10,000 live", "NewDecorated10000", cell{"NewDecorated10000", esbuild}, "esbuild", 20},
}

func (r results) speedUp(t target) float64 {
	return r.median(t.against, nanos) / r.median(cell{t.workload, fork}, nanos)
}

func (r results) targetTable() string {
	var table strings.Builder
	table.WriteString("| Work | Against, on stock | Speed-up | Target | |\n|---|---|--:|--:|---|\n")
	for _, t := range targets {
		speedUp, verdict := r.speedUp(t), "met"
		if math.IsNaN(speedUp) {
			continue
		}
		if speedUp < t.atLeast {
			verdict = "**missed**"
		}
		fmt.Fprintf(&table, "| %s | %s | %.2f× | %g× | %s |\n", t.work, t.baseline, speedUp, t.atLeast, verdict)
	}
	return table.String()
}

// table has a row for each workload that was measured in the given mode, or in any if that is empty.
func (r results) table(metric func(protocol.Sample) float64, mode protocol.Mode, names ...string) string {
	var table strings.Builder
	fmt.Fprintf(&table, "| Workload | %s |\n|---|%s\n", strings.Join(names, " | "), strings.Repeat("--:|", len(names)))
	for _, w := range r.workloads {
		if mode != "" && w.Mode != mode {
			continue
		}
		table.WriteString("| " + w.Name + " |")
		for _, name := range names {
			table.WriteString(" " + number(r.median(cell{w.Name, name}, metric)) + " |")
		}
		table.WriteByte('\n')
	}
	return table.String()
}

// number rounds to a whole number with thousands separators. NaN is an empty cell.
func number(value float64) string {
	if math.IsNaN(value) {
		return ""
	}
	digits := strconv.Itoa(int(math.Round(value)))
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
