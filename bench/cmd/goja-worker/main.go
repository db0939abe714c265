// Command goja-worker measures one job on the goja that it was built with.
package main

import (
	"errors"

	"github.com/dop251/goja"

	"example.com/goja-accessors/bench/protocol"
)

func main() {
	protocol.Serve(prepare)
}

func prepare(job *protocol.Job) (subject protocol.Subject, err error) {
	if job.Features {
		if err := enableFeatures(); err != nil {
			return subject, err
		}
	}
	program, err := goja.Compile("workload.js", job.Source, false)
	if err != nil {
		return subject, err
	}
	loaded, err := load(program)
	if err != nil {
		return subject, err
	}

	subject.Call = func() (any, error) { return nil, loaded.check(job) }
	subject.Finish = loaded.finish
	switch job.Mode {
	case protocol.Fresh:
		subject.Call = func() (any, error) {
			fresh, err := load(program)
			if err != nil {
				return nil, err
			}
			return fresh.rt, fresh.check(job)
		}
	case protocol.Compile:
		subject.Call = func() (any, error) { return goja.Compile("workload.js", job.Source, false) }
		err = loaded.check(job)
	case protocol.NewRuntime:
		subject.Call = func() (any, error) { return goja.New(), nil }
		err = loaded.check(job)
	case protocol.UseGo:
		err = loaded.setGoGlobals()
	case protocol.PooledStruct, protocol.PooledMap, protocol.FreshStruct, protocol.FreshMap:
		subject.Call, err = request(program, job)
	case protocol.CallScript, protocol.ToValue, protocol.Export, protocol.ExportTo:
		cross := crossings[job.Mode]
		subject.Call = func() (any, error) {
			args, err := cross(loaded.rt)
			if err != nil {
				return nil, err
			}
			return nil, loaded.check(job, args...)
		}
	}
	return subject, err
}

// script is a runtime that has run a job's program.
type script struct {
	rt  *goja.Runtime
	run goja.Callable
}

func load(program *goja.Program) (script, error) {
	rt := goja.New()
	if _, err := rt.RunProgram(program); err != nil {
		return script{}, err
	}
	run, ok := goja.AssertFunction(rt.Get("run"))
	if !ok {
		return script{}, errors.New("the script has no function run")
	}
	return script{rt, run}, nil
}

// check calls run, and checks its result.
func (s script) check(job *protocol.Job, args ...goja.Value) error {
	result, err := s.run(nil, args...)
	if err != nil {
		return err
	}
	return job.Check(result.String())
}

func (s script) finish() (string, error) {
	output, err := s.rt.RunString(protocol.Finish)
	if err != nil {
		return "", err
	}
	return output.String(), nil
}
