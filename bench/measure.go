package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"os/exec"
	"path/filepath"
	"slices"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

type cell struct {
	workload, column string
}

// results holds one sample a round for each cell, scaled to one operation.
type results struct {
	workloads []workload.Workload
	samples   map[cell][]protocol.Sample
}

// measure alternates the columns, and turns their order round, so that a slow moment of the machine
// does not fall on one of them.
func measure(workerDir string, workloads []workload.Workload, columns []column) (results, error) {
	r := results{workloads: workloads, samples: map[cell][]protocol.Sample{}}
	order := slices.Clone(columns)
	for round := range *rounds {
		log.Printf("round %d of %d", round+1, *rounds)
		for _, w := range workloads {
			for _, c := range order {
				if err := r.add(workerDir, w, c); err != nil {
					return results{}, fmt.Errorf("%s on %s: %w", w.Name, c.name, err)
				}
			}
		}
		slices.Reverse(order)
	}
	return r, nil
}

func (r results) add(workerDir string, w workload.Workload, c column) error {
	job, err := c.job(w)
	if err != nil || job.Source == "" {
		return err
	}
	sample, _, err := runWorker(exec.Command(filepath.Join(workerDir, c.worker)), job)
	if err != nil {
		return err
	}
	ops := float64(w.Ops)
	sample.Nanos /= ops
	sample.Bytes /= ops
	sample.Allocs /= ops
	sample.RetainedBytes /= ops
	at := cell{w.Name, c.name}
	r.samples[at] = append(r.samples[at], sample)
	return nil
}

func (c column) job(w workload.Workload) (protocol.Job, error) {
	source, err := c.source(w)
	return protocol.Job{Source: source, Mode: w.Mode, Want: w.Want, Features: c.features, Duration: *duration}, err
}

func runWorker(worker *exec.Cmd, job protocol.Job) (sample protocol.Sample, stderr string, err error) {
	input, err := json.Marshal(job)
	if err != nil {
		return sample, "", err
	}
	var messages bytes.Buffer
	worker.Stdin, worker.Stderr = bytes.NewReader(input), &messages
	out, err := worker.Output()
	if err != nil {
		return sample, "", fmt.Errorf("%w\n%s", err, &messages)
	}
	err = json.Unmarshal(out, &sample)
	return sample, messages.String(), err
}

func nanos(s protocol.Sample) float64    { return s.Nanos }
func allocs(s protocol.Sample) float64   { return s.Allocs }
func retained(s protocol.Sample) float64 { return s.RetainedBytes }

// median is NaN for a cell that was not measured.
func (r results) median(at cell, metric func(protocol.Sample) float64) float64 {
	var values []float64
	for _, sample := range r.samples[at] {
		values = append(values, metric(sample))
	}
	if len(values) == 0 {
		return math.NaN()
	}
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// benchFormat returns the samples as "go test -bench" would print them.
func (r results) benchFormat() []byte {
	var out bytes.Buffer
	for _, w := range r.workloads {
		for _, c := range columns {
			for _, s := range r.samples[cell{w.Name, c.name}] {
				fmt.Fprintf(&out, "Benchmark%s/on=%s %d %.2f ns/op", w.Name, c.name, s.Calls*w.Ops, s.Nanos)
				if c.name != quickjs { // which keeps its objects outside the Go heap
					fmt.Fprintf(&out, " %.0f B/op %.0f allocs/op", s.Bytes, s.Allocs)
					if w.Mode == protocol.Retain {
						fmt.Fprintf(&out, " %.0f retained-B/op", s.RetainedBytes)
					}
				}
				out.WriteByte('\n')
			}
		}
	}
	return out.Bytes()
}
