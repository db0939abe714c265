package main

import (
	"math"
	"strings"

	"example.com/goja-accessors/bench/workload"
)

var peers = []string{fork, part2, quickjs, quickjsC, node}

// comparison is a row of the table of peers: one workload, or the geometric mean of several.
type comparison struct {
	work      string
	workloads []string
}

func peerComparisons() []comparison {
	suite, libraries := namesIn(workload.V8), namesIn(workload.Libraries)
	rows := []comparison{{"V8 v7, geometric mean", suite}, {"Libraries, geometric mean", libraries}, {"Habits, geometric mean", namesIn(workload.Habits)}}
	for _, name := range append(suite, libraries...) {
		rows = append(rows, comparison{name, []string{name}})
	}
	return rows
}

func (r results) overStock(c comparison, column string) float64 {
	return r.figure(target{metric: nanos, ratios: speedUps(column, c.workloads)})
}

func (r results) peerTable() string {
	var rows strings.Builder
	for _, c := range peerComparisons() {
		ours := r.overStock(c, fork)
		if math.IsNaN(ours) {
			continue
		}
		cells := []string{c.work}
		for _, peer := range peers {
			speedUp := r.overStock(c, peer)
			if speedUp > ours {
				cells = append(cells, "**"+times(speedUp)+"**")
			} else {
				cells = append(cells, times(speedUp))
			}
		}
		rows.WriteString(row(cells...))
	}
	return withHeader(header("Work", peers), rows.String())
}
