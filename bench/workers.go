package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"example.com/goja-accessors/bench/protocol"
)

// engine names a worker.
type engine string

const (
	stockEngine   engine = "stock"
	forkEngine    engine = "fork"
	part2Engine   engine = "part2"
	quickjsEngine engine = "quickjs"
	qjsEngine     engine = "qjs"
	nodeEngine    engine = "node"
)

// program is empty unless the engine is one that has to be installed.
func (e engine) program() string {
	switch e {
	case nodeEngine:
		return "node"
	case qjsEngine:
		return cmp.Or(os.Getenv("QJS"), "qjs")
	}
	return ""
}

// workers is the directory that holds them.
type workers string

func (dir workers) path(name string) string {
	return filepath.Join(string(dir), name)
}

func (dir workers) command(ctx context.Context, e engine) *exec.Cmd {
	const script = "cmd/script-worker/main.js"
	switch e {
	case nodeEngine:
		return exec.CommandContext(ctx, e.program(), "--jitless", script)
	case qjsEngine:
		return exec.CommandContext(ctx, e.program(), "--std", "--script", script)
	}
	return exec.CommandContext(ctx, dir.path(string(e)))
}

// build makes the workers that the columns need.
func (dir workers) build(columns []column) error {
	if err := os.MkdirAll(string(dir), 0o777); err != nil {
		return err
	}
	built := map[engine]bool{}
	for _, c := range columns {
		if built[c.engine] {
			continue
		}
		built[c.engine] = true
		if err := dir.buildWorker(c.engine); err != nil {
			return fmt.Errorf("building the %s worker: %w", c.engine, err)
		}
	}
	return nil
}

func (dir workers) buildWorker(e engine) error {
	switch e {
	case stockEngine:
		return goCommand("off", "build", "-o", dir.path(string(e)), "./cmd/goja-worker")
	case quickjsEngine:
		return goCommand("off", "build", "-o", dir.path(string(e)), "./cmd/quickjs-worker")
	case forkEngine:
		return dir.buildOn(e, "../goja")
	case part2Engine:
		source := dir.path("part2-goja")
		if err := os.RemoveAll(source); err != nil {
			return err
		}
		if err := goCommand("off", "run", "-C", "..", "./internal/fork/cmd/series", "write", "-through", "language", source); err != nil {
			return err
		}
		// Without paths in the build, Go's cache serves any directory.
		return dir.buildOn(e, source, "-trimpath")
	}
	return nil
}

// buildOn gives a fork a workspace of its own, so that all builds of goja have the same dependencies.
func (dir workers) buildOn(e engine, goja string, flags ...string) error {
	bench, err := os.Getwd()
	if err != nil {
		return err
	}
	if goja, err = filepath.Abs(goja); err != nil {
		return err
	}
	workspace := dir.path(string(e) + ".work")
	if err := os.WriteFile(workspace, fmt.Appendf(nil, "go 1.26.0\nuse %q\nuse %q\n", bench, goja), 0o666); err != nil {
		return err
	}
	args := append([]string{"build", "-tags", "fork", "-o", dir.path(string(e))}, flags...)
	return goCommand(workspace, append(args, "./cmd/goja-worker")...)
}

func goCommand(workspace string, args ...string) error {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOWORK="+workspace)
	if out, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	return nil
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
