package main

import (
	"context"
	"fmt"
	"log"
	"slices"
	"time"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

// measure alternates the columns, and turns their order round, so that a slow moment of the machine
// does not fall on one of them. For the same reason, a workload's columns all stop when its budget is spent.
func measure(dir workers, workloads []workload.Workload, columns []column, s schedule) (results, error) {
	r := newResults(workloads)
	spent := map[string]time.Duration{}
	order := slices.Clone(columns)
	for round := range s.rounds {
		log.Printf("round %d of %d", round+1, s.rounds)
		for _, w := range workloads {
			if s.budget > 0 && spent[w.Name] >= s.budget {
				continue
			}
			for _, c := range order {
				everyRound := s.everyRound(w, c.name)
				if !planned(w, c.name) || !everyRound && round%3 != 0 {
					continue
				}
				start := time.Now()
				if err := r.add(dir, w, c, s.durationOf(w)); err != nil {
					return results{}, fmt.Errorf("%s on %s: %w", w.Name, c.name, err)
				}
				if everyRound {
					spent[w.Name] += time.Since(start)
				}
			}
		}
		slices.Reverse(order)
	}
	return r, nil
}

// add measures a cell once.
func (r results) add(dir workers, w workload.Workload, c column, duration time.Duration) error {
	at := cell{w.Name, c.name}
	job, err := c.job(w, duration)
	if err != nil || job.Source == "" {
		return err
	}
	sample, _, err := runWorker(dir.command(context.Background(), c.engine), job)
	if err != nil {
		return err
	}
	r.samples[at] = append(r.samples[at], perOperation(sample, w.Ops))
	return nil
}

func perOperation(s protocol.Sample, ops int) protocol.Sample {
	s.Nanos /= float64(ops)
	s.Bytes /= float64(ops)
	s.Allocs /= float64(ops)
	s.RetainedBytes /= float64(ops)
	return s
}
