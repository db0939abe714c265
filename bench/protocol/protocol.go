// Package protocol is how the driver talks to a worker: one Job on standard input, one Sample on
// standard output. Stock goja and the fork have the same import path, so each needs a process of its own.
package protocol

import (
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"time"
)

// Mode says what one timed call does.
type Mode string

const (
	// Call calls the script's run function.
	Call Mode = "call"
	// Retain is Call for a run that fills the array kept, and also measures what that keeps alive.
	Retain Mode = "retain"
	// Fresh makes a runtime, runs the compiled script in it and calls run.
	Fresh Mode = "fresh"
	// Compile parses and compiles the script.
	Compile Mode = "compile"
	// NewRuntime only makes a runtime.
	NewRuntime Mode = "new"
)

// Job is one measurement.
type Job struct {
	Source   string
	Mode     Mode
	Want     string // what run returns, every time
	Features bool   // whether the fork gets its features
	Duration time.Duration
	Calls    int // if not zero, replaces Duration, for counting instructions
}

// Sample holds the means of one call.
type Sample struct {
	Calls                               int
	Nanos, Bytes, Allocs, RetainedBytes float64
}

// Serve measures the call that prepare returns for the job on standard input.
func Serve(prepare func(Job) (call func() error, err error)) {
	if err := serve(prepare); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func serve(prepare func(Job) (func() error, error)) error {
	var job Job
	if err := json.NewDecoder(os.Stdin).Decode(&job); err != nil {
		return err
	}
	call, err := prepare(job)
	if err != nil {
		return err
	}

	empty := settledStats()
	if err := call(); err != nil {
		return err
	}
	before := settledStats()

	calls, start := 0, time.Now()
	for batch := max(job.Calls, 1); ; batch = max(calls/4, 1) {
		for range batch {
			if err := call(); err != nil {
				return err
			}
		}
		calls += batch
		if job.Calls > 0 || time.Since(start) >= job.Duration {
			break
		}
	}
	elapsed := time.Since(start)
	var after runtime.MemStats
	runtime.ReadMemStats(&after)

	return json.NewEncoder(os.Stdout).Encode(Sample{
		Calls:         calls,
		Nanos:         float64(elapsed) / float64(calls),
		Bytes:         float64(after.TotalAlloc-before.TotalAlloc) / float64(calls),
		Allocs:        float64(after.Mallocs-before.Mallocs) / float64(calls),
		RetainedBytes: float64(before.HeapAlloc) - float64(empty.HeapAlloc),
	})
}

func settledStats() (stats runtime.MemStats) {
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats
}

// Check fails unless got is what the job's script must return.
func (j Job) Check(got string) error {
	if got != j.Want {
		return fmt.Errorf("run returned %s, want %s", got, j.Want)
	}
	return nil
}
