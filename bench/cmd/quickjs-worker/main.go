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

func prepare(job *protocol.Job) (subject protocol.Subject, err error) {
	vm, err := quickjs.NewVM()
	if err != nil {
		return subject, err
	}
	bytecode, err := vm.Compile(job.Source, quickjs.EvalGlobal)
	if err != nil {
		return subject, err
	}
	if _, err := vm.EvalBytecode(bytecode); err != nil {
		return subject, err
	}

	call := func() error { return run(vm, job) }
	switch job.Mode {
	case protocol.Fresh:
		call = func() error {
			vm, err := quickjs.NewVM()
			if err != nil {
				return err
			}
			defer vm.Close()
			if _, err := vm.EvalBytecode(bytecode); err != nil {
				return err
			}
			return run(vm, job)
		}
	case protocol.Compile:
		call = func() error {
			_, err := vm.Compile(job.Source, quickjs.EvalGlobal)
			return err
		}
		err = run(vm, job)
	case protocol.NewRuntime:
		call = func() error {
			vm, err := quickjs.NewVM()
			if err != nil {
				return err
			}
			return vm.Close()
		}
		err = run(vm, job)
	}
	return protocol.Subject{
		Call: func() (any, error) { return nil, call() },
		Finish: func() (string, error) {
			output, err := vm.Eval(protocol.Finish, quickjs.EvalGlobal)
			return fmt.Sprint(output), err
		},
	}, err
}

func run(vm *quickjs.VM, job *protocol.Job) error {
	result, err := vm.Call("run")
	if err != nil {
		return err
	}
	return job.Check(fmt.Sprint(result))
}
