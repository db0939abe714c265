package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// summaries are the tables that every run prints. Those that lack their cells are empty.
func (r results) summaries() []section {
	return []section{
		{"peers", r.peerTable(), "Speed-ups over stock goja"},
		{"targets", r.targetTable(part2Targets), "Targets of the series through part 2"},
		{"engine-targets", r.targetTable(engineTargets), "Targets of the engine"},
		{"library-targets", r.targetTable(libraryTargets), "Targets of libraries, built-ins and the Go boundary"},
		{"growth", r.growthTable(), fmt.Sprintf("Time for ten times the work, at most %d×", mostGrowth)},
	}
}

// table has a row for each workload.
func (r results) table(of metric, columns ...string) string {
	var rows strings.Builder
	for _, w := range r.workloads {
		cells := []string{w.Name}
		for _, name := range columns {
			cells = append(cells, number(r.median(cell{w.Name, name}, of)))
		}
		rows.WriteString(row(cells...))
	}
	return withHeader(header("Workload", columns), rows.String())
}

func header(first string, figures []string) string {
	return fmt.Sprintf("| %s | %s |\n|---|%s\n", first, strings.Join(figures, " | "), strings.Repeat("--:|", len(figures)))
}

func row(cells ...string) string {
	return "| " + strings.Join(cells, " | ") + " |\n"
}

func withHeader(header, rows string) string {
	if rows == "" {
		return ""
	}
	return header + rows
}

// noFigure is the cell for a value that is not finite.
func noFigure(value float64) string {
	if math.IsNaN(value) {
		return ""
	}
	return "too slow"
}

func times(ratio float64) string {
	if !isFinite(ratio) {
		return noFigure(ratio)
	}
	return fmt.Sprintf("%.2f×", ratio)
}

// number rounds to a whole number with thousands separators.
func number(value float64) string {
	if !isFinite(value) {
		return noFigure(value)
	}
	digits := strconv.Itoa(int(math.Round(value)))
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
