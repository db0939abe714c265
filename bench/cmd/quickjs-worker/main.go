// Command quickjs-worker measures one job on modernc.org/quickjs.
package main

import (
	"fmt"

	"modernc.org/quickjs"

	"example.com/goja-accessors/bench/protocol"
)

func main() {
	protocol.Serve(prepare)
}

func prepare(job protocol.Job) (func() error, error) {
	vm, err := quickjs.NewVM()
	if err != nil {
		return nil, err
	}
	bytecode, err := vm.Compile(job.Source, quickjs.EvalGlobal)
	if err != nil {
		return nil, err
	}
	if _, err := vm.EvalBytecode(bytecode); err != nil {
		return nil, err
	}

	switch job.Mode {
	case protocol.Fresh:
		return func() error {
			vm, err := quickjs.NewVM()
			if err != nil {
				return err
			}
			defer vm.Close()
			if _, err := vm.EvalBytecode(bytecode); err != nil {
				return err
			}
			return run(vm, job)
		}, nil
	case protocol.Compile:
		return func() error {
			_, err := vm.Compile(job.Source, quickjs.EvalGlobal)
			return err
		}, run(vm, job)
	case protocol.NewRuntime:
		return func() error {
			vm, err := quickjs.NewVM()
			if err != nil {
				return err
			}
			return vm.Close()
		}, run(vm, job)
	}
	return func() error { return run(vm, job) }, nil
}

func run(vm *quickjs.VM, job protocol.Job) error {
	result, err := vm.Call("run")
	if err != nil {
		return err
	}
	return job.Check(fmt.Sprint(result))
}
