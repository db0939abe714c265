package protocol

import (
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"time"
)

// Subject is a job, loaded into an engine.
type Subject struct {
	// Call is what is timed. It returns the runtime or the program that it made, if that is on the Go heap.
	Call func() (made any, err error)
	// Finish runs the script Finish.
	Finish func() (string, error)
}

// Serve measures the subject that prepare returns for the job on standard input.
func Serve(prepare func(*Job) (Subject, error)) {
	if err := serve(prepare); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func serve(prepare func(*Job) (Subject, error)) error {
	runtime.MemProfileRate = 0 // until the timed calls of a job that asks for the profile
	var job Job
	if err := json.NewDecoder(os.Stdin).Decode(&job); err != nil {
		return err
	}
	subject, err := prepare(&job)
	if err != nil {
		return err
	}

	empty := settledStats()
	if _, err := subject.repeat(1, job.Warmup); err != nil {
		return err
	}
	warm := settledStats()
	sample, err := subject.measure(&job)
	if err != nil {
		return err
	}
	switch {
	case job.Mode == Retain:
		sample.RetainedBytes = float64(warm.HeapAlloc) - float64(empty.HeapAlloc)
	case job.Mode.Makes() && job.Calls == 0:
		if sample.RetainedBytes, err = subject.sizeOfMade(); err != nil {
			return err
		}
	}
	finished, err := subject.Finish()
	if err != nil {
		return err
	}
	sample.Output = job.Want + "\n" + finished
	return json.NewEncoder(os.Stdout).Encode(sample)
}

func (s Subject) measure(job *Job) (Sample, error) {
	minCalls, duration := max(job.MinCalls, 1), job.Duration
	if job.Calls > 0 {
		minCalls, duration = job.Calls, 0
	}
	stopProfiles, err := startProfiles(job)
	if err != nil {
		return Sample{}, err
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	start := time.Now()
	calls, err := s.repeat(minCalls, duration)
	if err != nil {
		return Sample{}, err
	}
	elapsed := time.Since(start)
	runtime.ReadMemStats(&after)
	return Sample{
		Calls:  calls,
		Nanos:  float64(elapsed) / float64(calls),
		Bytes:  float64(after.TotalAlloc-before.TotalAlloc) / float64(calls),
		Allocs: float64(after.Mallocs-before.Mallocs) / float64(calls),
	}, stopProfiles()
}

// repeat calls in growing batches, so that reading the clock does not count.
func (s Subject) repeat(minCalls int, duration time.Duration) (calls int, err error) {
	start := time.Now()
	for batch := minCalls; ; batch = max(calls/4, 1) {
		for range batch {
			if _, err := s.Call(); err != nil {
				return 0, err
			}
		}
		calls += batch
		if time.Since(start) >= duration {
			return calls, nil
		}
	}
}

// sizeOfMade keeps enough runtimes or programs alive to drown the Go runtime's own allocations.
func (s Subject) sizeOfMade() (bytes float64, err error) {
	kept := make([]any, 200)
	before := settledStats()
	for i := range kept {
		if kept[i], err = s.Call(); kept[i] == nil || err != nil {
			return 0, err
		}
	}
	after := settledStats()
	runtime.KeepAlive(kept)
	return (float64(after.HeapAlloc) - float64(before.HeapAlloc)) / float64(len(kept)), nil
}

func settledStats() (stats runtime.MemStats) {
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats
}

// Check fails unless got is what the job's script must return.
func (j *Job) Check(got string) error {
	if j.Want == "" {
		j.Want = got
	}
	if got != j.Want {
		return fmt.Errorf("run returned %s, want %s", got, j.Want)
	}
	return nil
}
