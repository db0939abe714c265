package main

import (
	"math"
	"strings"

	"example.com/goja-accessors/bench/workload"
)

// mostGrowth bounds the time of ten times the work. Linear is 10, and quadratic is 100.
const mostGrowth = 25

func growthTarget(c workload.GrowthCase, column string) target {
	return within(c.Name, cell{c.Large, column}, "", cell{c.Small, column}, nanos, mostGrowth)
}

func (r results) growthTable() string {
	var rows strings.Builder
	for _, c := range workload.GrowthCases() {
		t := growthTarget(c, fork)
		ours := r.figure(t)
		if math.IsNaN(ours) {
			continue
		}
		rows.WriteString(row(c.Name, times(r.figure(growthTarget(c, stock))), times(r.figure(growthTarget(c, quickjs))), times(ours), t.verdict(ours)))
	}
	return withHeader("| Case | stock | quickjs | fork | |\n|---|--:|--:|--:|---|\n", rows.String())
}
