package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

type cell struct {
	workload, column string
}

// results holds the samples of each cell, scaled to one operation.
type results struct {
	workloads []workload.Workload
	samples   map[cell][]protocol.Sample
	timedOut  map[cell]bool
}

func newResults(workloads []workload.Workload) results {
	return results{workloads: workloads, samples: map[cell][]protocol.Sample{}, timedOut: map[cell]bool{}}
}

// tooSlow is false for a cell that has finished once, since its timeout was then the machine's fault.
func (r results) tooSlow(at cell) bool {
	return r.timedOut[at] && len(r.samples[at]) == 0
}

// only leaves the workloads that keep accepts.
func (r results) only(keep func(workload.Workload) bool) results {
	r.workloads = filter(r.workloads, keep)
	return r
}

func filter[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(element T) bool { return !keep(element) })
}

type metric func(protocol.Sample) float64

func nanos(s protocol.Sample) float64     { return s.Nanos }
func allocs(s protocol.Sample) float64    { return s.Allocs }
func allocated(s protocol.Sample) float64 { return s.Bytes }
func retained(s protocol.Sample) float64  { return s.RetainedBytes }

// median is NaN for a cell that was not measured, and infinite for one that was too slow.
func (r results) median(at cell, of metric) float64 {
	if r.tooSlow(at) {
		return math.Inf(1)
	}
	var values []float64
	for _, sample := range r.samples[at] {
		values = append(values, of(sample))
	}
	return medianOf(values)
}

func medianOf(values []float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// benchFormat returns the samples as "go test -bench" would print them. Each group is a table for benchstat.
func (r results) benchFormat() []byte {
	var out bytes.Buffer
	var group workload.Group
	for _, w := range r.workloads {
		if w.Group != group {
			group = w.Group
			fmt.Fprintf(&out, "group: %s\n", group)
		}
		for _, c := range columns {
			for _, s := range r.samples[cell{w.Name, c.name}] {
				fmt.Fprintf(&out, "Benchmark%s/on=%s %d %.2f ns/op", w.Name, c.name, s.Calls*w.Ops, s.Nanos)
				if c.onGoHeap() {
					fmt.Fprintf(&out, " %.0f B/op %.0f allocs/op", s.Bytes, s.Allocs)
					if w.Mode.Retains() {
						fmt.Fprintf(&out, " %.0f retained-B/op", s.RetainedBytes)
					}
				}
				out.WriteByte('\n')
			}
		}
	}
	return out.Bytes()
}
