// Command goja-worker measures one job on the goja that it was built with.
package main

import (
	"errors"
	"runtime"

	"github.com/dop251/goja"

	"example.com/goja-accessors/bench/protocol"
)

func main() {
	protocol.Serve(prepare)
}

func prepare(job protocol.Job) (func() error, error) {
	if job.Features {
		if err := enableFeatures(); err != nil {
			return nil, err
		}
	}
	program, err := goja.Compile("workload.js", job.Source, false)
	if err != nil {
		return nil, err
	}
	run, err := load(job, program)
	if err != nil {
		return nil, err
	}

	switch job.Mode {
	case protocol.Fresh:
		return func() error {
			run, err := load(job, program)
			if err != nil {
				return err
			}
			return run()
		}, nil
	case protocol.Compile:
		return func() error {
			_, err := goja.Compile("workload.js", job.Source, false)
			return err
		}, run()
	case protocol.NewRuntime:
		return func() error {
			runtime.KeepAlive(goja.New())
			return nil
		}, run()
	}
	return run, nil
}

// load runs program in a new runtime, and returns a checked call of its run function.
func load(job protocol.Job, program *goja.Program) (func() error, error) {
	rt := goja.New()
	if _, err := rt.RunProgram(program); err != nil {
		return nil, err
	}
	run, ok := goja.AssertFunction(rt.Get("run"))
	if !ok {
		return nil, errors.New("the script has no function run")
	}
	return func() error {
		result, err := run(nil)
		if err != nil {
			return err
		}
		return job.Check(result.String())
	}, nil
}
