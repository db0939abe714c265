package main

import (
	"testing"

	"example.com/goja-accessors/bench/protocol"
)

func TestSpeedUpsAreTakenWithinRounds(t *testing.T) {
	for _, c := range []struct {
		onStock, onFork []float64
		want            float64
	}{
		{[]float64{20, 40, 20}, []float64{10, 20, 20}, 2}, // the machine slowed down in the middle of the last round
		{[]float64{20, 40, 30}, []float64{10}, 3},
	} {
		r := newResults(nil)
		for column, times := range map[string][]float64{stock: c.onStock, fork: c.onFork} {
			for _, time := range times {
				r.samples[cell{"Work", column}] = append(r.samples[cell{"Work", column}], protocol.Sample{Nanos: time})
			}
		}
		if got := r.figure(speedUp("work", 1, "Work")); got != c.want {
			t.Errorf("%v over %v: got %v, want %v", c.onStock, c.onFork, got, c.want)
		}
	}
}
