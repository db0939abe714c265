package main

import (
	"fmt"
	"math"
	"strings"
)

// ratio divides one cell by another. Without the second, it is the median of the first.
type ratio struct {
	over, under cell
}

// target bounds the geometric mean of some ratios.
type target struct {
	work, against string
	ratios        []ratio
	metric        metric
	bound         float64
	atMost        bool
	parity        bool // whether equal times meet it, so that noise alone would decide the verdict
}

// parityNoise is by how much two measurements of the same code commonly differ.
const parityNoise = 0.05

// speedUp wants the fork to be so many times as fast as stock.
func speedUp(work string, atLeast float64, workloads ...string) target {
	return target{work: work, against: "stock", ratios: speedUps(fork, workloads), metric: nanos, bound: atLeast, parity: atLeast == 1}
}

// speedUps compare a column with stock.
func speedUps(column string, workloads []string) (ratios []ratio) {
	for _, name := range workloads {
		ratios = append(ratios, ratio{cell{name, stock}, cell{name, column}})
	}
	return ratios
}

// faster wants subject to be so many times as fast as baseline.
func faster(work string, subject cell, against string, baseline cell, atLeast float64) target {
	return target{work: work, against: against, ratios: []ratio{{baseline, subject}}, metric: nanos, bound: atLeast}
}

// within wants subject to cost at most so many times what baseline does.
func within(work string, subject cell, against string, baseline cell, of metric, atMost float64) target {
	return target{work: work, against: against, ratios: []ratio{{subject, baseline}}, metric: of, bound: atMost, atMost: true}
}

// figure is NaN unless all of the target's cells were measured, and infinite if one was too slow.
func (r results) figure(t target) float64 {
	product := 1.0
	for _, ratio := range t.ratios {
		if r.tooSlow(ratio.over) || r.tooSlow(ratio.under) {
			return math.Inf(1)
		}
		product *= r.quotient(ratio, t.metric)
	}
	return math.Pow(product, 1/float64(len(t.ratios)))
}

// quotient divides within each round if it can, because a shared machine may be twice as fast in one as in the next.
func (r results) quotient(q ratio, of metric) float64 {
	over, under := r.samples[q.over], r.samples[q.under]
	switch {
	case q.under == cell{}:
		return r.median(q.over, of)
	case len(over) != len(under):
		return r.median(q.over, of) / r.median(q.under, of)
	}
	var quotients []float64
	for round := range over {
		quotients = append(quotients, of(over[round])/of(under[round]))
	}
	return medianOf(quotients)
}

const missed = "**missed**"

// verdict judges the figure as the table prints it.
func (t target) verdict(figure float64) string {
	figure = math.Round(figure*100) / 100
	if t.inBytes() {
		figure = math.Round(figure)
	}
	switch {
	case math.IsInf(figure, 0):
		return missed
	case t.atMost && figure <= t.bound, !t.atMost && figure >= t.bound:
		return "met"
	case t.parity && figure >= t.bound-parityNoise:
		return "within noise"
	}
	return missed
}

func (t target) inBytes() bool {
	return t.ratios[0].under == cell{}
}

// targetTable is empty if no target has all its cells.
func (r results) targetTable(targets []target) string {
	var rows strings.Builder
	for _, t := range targets {
		figure := r.figure(t)
		if math.IsNaN(figure) {
			continue
		}
		measured, bound := times(figure), fmt.Sprintf("%g×", t.bound)
		if t.inBytes() {
			measured, bound = number(figure), number(t.bound)
		}
		if t.atMost {
			bound = "at most " + bound
		}
		rows.WriteString(row(t.work, t.against, measured, bound, t.verdict(figure)))
	}
	return withHeader("| Work | Against | Measured | Target | |\n|---|---|--:|--:|---|\n", rows.String())
}
