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
		{"targets", r.targetTable(part2Targets), "Targets of the series through part 2"},
		{"engine-targets", r.targetTable(engineTargets), "Targets of the engine"},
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

// times formats a ratio. NaN is an empty cell.
func times(ratio float64) string {
	if math.IsNaN(ratio) {
		return ""
	}
	return fmt.Sprintf("%.2f×", ratio)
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
