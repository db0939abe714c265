// Package protocol is how the driver talks to a worker: one Job on standard input, one Sample on
// standard output. Stock goja and the fork have the same import path, so each needs a process of its own.
package protocol

import "time"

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

	// UseGo is Call for a script that finds Go's functions and values among its globals.
	UseGo Mode = "use-go"
	// CallScript calls the script's function add from Go.
	CallScript Mode = "call-script"
	// ToValue converts a number, a string, a struct, a map and a slice in turn.
	ToValue Mode = "to-value"
	// Export exports the script's object order.
	Export Mode = "export"
	// ExportTo exports it to a struct.
	ExportTo Mode = "export-to"

	// PooledStruct passes a Go struct to run, which calls Go's functions, and exports the result to a struct.
	PooledStruct Mode = "pooled-struct"
	// PooledMap passes the same data as maps and slices.
	PooledMap Mode = "pooled-map"
	// FreshStruct is PooledStruct on a new runtime.
	FreshStruct Mode = "fresh-struct"
	// FreshMap is PooledMap on a new runtime.
	FreshMap Mode = "fresh-map"
)

// Crossings is how often one call of CallScript, ToValue, Export or ExportTo crosses the boundary, before
// it passes the last result to run.
const Crossings = 1000

// Makes reports whether a call makes a runtime or a program.
func (m Mode) Makes() bool {
	return m == Fresh || m == Compile || m == NewRuntime
}

// Retains reports whether a sample has RetainedBytes.
func (m Mode) Retains() bool {
	return m == Retain || m.Makes()
}

// Job is one measurement.
type Job struct {
	Source   string
	Mode     Mode
	Want     string // what run returns, every time; if empty, whatever it returns first
	Features bool   // whether the fork gets its features
	HasJobs  bool   // whether run leaves promise jobs, which belong to its time
	Warmup   time.Duration
	Duration time.Duration
	MinCalls int // timed calls that are made even if Duration is over
	Calls    int // if not zero, replaces Duration, for counting instructions

	CPUProfile, MemProfile string // files for profiles of the timed calls, if not empty
}

// Sample holds the means of one call.
type Sample struct {
	Calls                               int
	Nanos, Bytes, Allocs, RetainedBytes float64

	Output string // the results of run and finish, on which all engines must agree
}

// Finish is a script that calls the job's function finish, if it has one. A worker runs it after the
// timed calls, for checks that are not part of the work.
const Finish = `typeof finish === "function" ? String(finish()) : ""`
