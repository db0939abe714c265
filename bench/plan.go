package main

import (
	"slices"
	"time"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

// plan says how a group is measured. Its thrift keeps a whole run to about 15 minutes.
type plan struct {
	length     float64  // of a measurement, as a multiple of -time
	everyRound []string // columns
	everyThird []string // columns that get every round only where a target needs them
}

var plans = map[workload.Group]plan{
	workload.Language:  {1, []string{stock, fork}, []string{forkPlain, part2, esbuild, noWeakMap, quickjs}},
	workload.General:   {1, []string{stock, fork}, []string{forkPlain, part2, quickjs, node}},
	workload.V8:        {5, []string{stock, fork}, []string{part2, quickjs, quickjsC, node}},
	workload.Libraries: {4, []string{stock, fork}, []string{part2, esbuild, quickjs, quickjsC, node}},
	workload.Habits:    {1, []string{stock, fork}, []string{quickjsC, node}},
	workload.Builtins:  {2, []string{stock, fork}, []string{quickjs, quickjsC, node}},
	workload.Boundary:  {1, []string{stock, fork}, nil},
	workload.Requests:  {1, []string{stock, fork}, nil},
	workload.Growth:    {0.3, []string{fork}, []string{stock, quickjs}},
}

// schedule is what the flags ask of a run.
type schedule struct {
	rounds   int
	duration time.Duration
	budget   time.Duration // of a workload; zero is no limit
	evenly   bool          // whether all columns get every round
}

func (s schedule) durationOf(w workload.Workload) time.Duration {
	return time.Duration(float64(s.duration) * plans[w.Group].length)
}

// planned reports whether w is for the column at all.
func planned(w workload.Workload, column string) bool {
	if (column == node || column == quickjsC) && w.Mode != protocol.Call {
		return false
	}
	p := plans[w.Group]
	return slices.Contains(p.everyRound, column) || slices.Contains(p.everyThird, column)
}

// everyRound reports whether a planned cell is measured in every round, rather than in every third.
func (s schedule) everyRound(w workload.Workload, column string) bool {
	return s.evenly || slices.Contains(plans[w.Group].everyRound, column) || slices.Contains(targetCells(), cell{w.Name, column})
}
