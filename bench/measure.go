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

// minRounds let a median pass over one slow moment of the machine.
const minRounds = 3

// measure alternates the columns, and turns their order round, so that a slow moment of the machine
// does not fall on one of them. For the same reason, a workload's columns all stop when its budget is spent.
func measure(dir workers, workloads []workload.Workload, columns []column, s schedule) (results, error) {
	r := newResults(workloads)
	spent := map[string]time.Duration{}
	order := slices.Clone(columns)
	for round := range s.rounds {
		log.Printf("round %d of %d", round+1, s.rounds)
		for _, w := range workloads {
			if round >= minRounds && s.budget > 0 && spent[w.Name] >= s.budget {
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

// add measures a cell once, unless it has proved too slow.
func (r results) add(dir workers, w workload.Workload, c column, duration time.Duration) error {
	at := cell{w.Name, c.name}
	job, err := c.job(w, duration)
	if err != nil || job.Source == "" || r.tooSlow(at) {
		return err
	}
	ctx := context.Background()
	if w.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, w.Timeout+2*duration)
		defer cancel()
	}
	sample, _, err := runWorker(dir.command(ctx, c.engine), job)
	if err != nil && ctx.Err() != nil {
		r.timedOut[at] = true
		return nil
	}
	if err != nil {
		return err
	}
	if err := r.checkAgreement(w, sample.Output); err != nil {
		return err
	}
	r.samples[at] = append(r.samples[at], perOperation(sample, w.Ops))
	return nil
}

// checkAgreement compares output with those that w has had so far.
func (r results) checkAgreement(w workload.Workload, output string) error {
	for _, c := range columns {
		earlier := r.samples[cell{w.Name, c.name}]
		if len(earlier) == 0 || earlier[0].Output == output {
			continue
		}
		other, same := earlier[0].Output, 0
		for same < min(len(output), len(other)) && output[same] == other[same] {
			same++
		}
		return fmt.Errorf("from byte %d the output is %.60q, but on %s it is %.60q", same, output[same:], c.name, other[same:])
	}
	return nil
}

func perOperation(s protocol.Sample, ops int) protocol.Sample {
	s.Nanos /= float64(ops)
	s.Bytes /= float64(ops)
	s.Allocs /= float64(ops)
	s.RetainedBytes /= float64(ops)
	return s
}
