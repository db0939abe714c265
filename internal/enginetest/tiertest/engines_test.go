package tiertest

import (
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/gotool"
)

// An engine is a worker process, which is started when it is needed.
type engine struct {
	name    string
	command []string
	isFork  bool

	process  *exec.Cmd
	requests *json.Encoder
	results  *json.Decoder
	stderr   strings.Builder
}

func newEngine(t testing.TB, name string, command ...string) *engine {
	e := &engine{name: name, command: command}
	t.Cleanup(e.stop)
	return e
}

func buildWorker(t testing.TB, tool gotool.Go, flags ...string) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "worker.exe")
	if _, err := tool.Run(t.Context(), append(append([]string{"build", "-buildvcs=false", "-o", binary}, flags...), "./worker")...); err != nil {
		t.Fatal(err)
	}
	return binary
}

func buildFork(t testing.TB, name, tag string, flags ...string) *engine {
	t.Helper()
	e := newEngine(t, name, buildWorker(t, gotool.Go{}, append(flags, "-tags=fork,"+tag)...))
	e.isFork = true
	return e
}

const stackMachineName = "the stack machine"

func buildStackMachine(t testing.TB) *engine {
	return buildFork(t, stackMachineName, "goja_never_hot")
}

const alwaysHot = "goja_always_hot,goja_checked"

// buildTiers returns the two builds that have the register tier.
func buildTiers(t testing.TB) []*engine {
	return []*engine{buildFork(t, "the default build", ""), buildFork(t, "the always-hot build", alwaysHot)}
}

func buildStock(t testing.TB) *engine {
	return newEngine(t, "stock goja", buildWorker(t, gotool.In(".")))
}

// Programs are too short to repay Node.js for optimizing them.
func findNode(t testing.TB) *engine {
	return newEngine(t, "Node.js", "node", "--no-opt", "--single-threaded", "testdata/node.js", "prelude.js")
}

func (e *engine) start() error {
	process := exec.Command(e.command[0], e.command[1:]...)
	e.stderr.Reset()
	process.Stderr = &e.stderr
	in, inErr := process.StdinPipe()
	out, outErr := process.StdoutPipe()
	if err := errors.Join(inErr, outErr, process.Start()); err != nil {
		return err
	}
	e.process, e.requests, e.results = process, json.NewEncoder(in), json.NewDecoder(out)
	return nil
}

func (e *engine) stop() {
	if e.process != nil {
		_ = e.process.Process.Kill() // it may have ended by itself
		_ = e.process.Wait()
		e.process = nil
	}
}

// run reports the death of the worker as a panic, so that the program can shrink on a new one.
func (e *engine) run(request Request) (result Result) {
	if e.process == nil {
		if err := e.start(); err != nil {
			return Result{Panic: err.Error()}
		}
	}
	err := e.requests.Encode(request)
	if err == nil {
		err = e.results.Decode(&result)
	}
	if err != nil || result.TimedOut {
		e.stop()
	}
	if err != nil {
		result.Panic = fmt.Sprintf("the worker ended: %v\n%.4000s", err, e.stderr.String())
	}
	return result
}
