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
		{"quickjs-targets", r.targetTable(quickjsTargets), "Targets against QuickJS in C"},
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

// formTable shows what each form of the new syntax costs, beside the same thing written by hand.
func (r results) formTable() string {
	var rows strings.Builder
	for _, form := range []struct{ title, workload string }{
		{"a plain field, read", "FieldRead"},
		{"a plain field, write", "FieldWrite"},
		{"`accessor x`, read", "AutoRead"},
		{"`accessor x`, write", "AutoWrite"},
		{"a write through `#set;`", "PrivateSet"},
		{"a group with methods, read", "GroupRead"},
		{"a group with methods, write", "GroupWrite"},
		{"a decorated accessor, read", "DecoratedRead"},
		{"a decorated accessor, write", "DecoratedWrite"},
		{"`new`, with three auto-accessors", "NewAuto"},
		{"`new`, with three decorated accessors", "NewDecorated"},
	} {
		cells := []string{form.title}
		for _, column := range []string{fork, forkPlain, stock} {
			cells = append(cells, number(r.median(cell{form.workload, column}, nanos)))
		}
		rows.WriteString(row(cells...))
	}
	return header("Form", []string{"The fork", "By hand, on the fork", "By hand, on stock goja"}) + rows.String()
}
