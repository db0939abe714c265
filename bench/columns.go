package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"example.com/goja-accessors/bench/workload"
)

// column is an engine, and the spelling of a workload that it runs.
type column struct {
	name     string
	worker   string
	features bool
	source   func(workload.Workload) (string, error) // empty if the column has no such cell
}

const (
	stock     = "stock"
	fork      = "fork"
	forkPlain = "fork-plain"
	esbuild   = "esbuild"
	noWeakMap = "esbuild-no-weakmap"
	quickjs   = "quickjs"
)

// Stock is first because benchstat compares with the first.
var columns = []column{
	{name: stock, worker: stock, source: plain},
	{name: fork, worker: fork, features: true, source: func(w workload.Workload) (string, error) {
		if w.Proposal == "" {
			return w.Plain, nil
		}
		return w.Proposal, nil
	}},
	{name: forkPlain, worker: fork, source: plain},
	{name: esbuild, worker: stock, source: lowered},
	{name: noWeakMap, worker: stock, source: loweredWithoutWeakMap},
	{name: quickjs, worker: quickjs, source: plain},
}

func plain(w workload.Workload) (string, error) {
	return w.Plain, nil
}

func lowered(w workload.Workload) (string, error) {
	if !w.Lowerable {
		return "", nil
	}
	result := api.Transform(w.Proposal, api.TransformOptions{Target: api.ES2022})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("esbuild: %s", result.Errors[0].Text)
	}
	return string(result.Code), nil
}

// loweredWithoutWeakMap shows how much of esbuild's cost is stock's WeakMap, by storing each entry in a
// property of its key. That is no longer private, so it is an experiment and not an alternative.
func loweredWithoutWeakMap(w workload.Workload) (string, error) {
	if !w.Lowerable || !strings.HasPrefix(w.Name, "NewDecorated") {
		return "", nil
	}
	source, err := lowered(w)
	return `let lastMap = 0;
	class WeakMap {
		key = "entry" + lastMap++;
		has(o) { return o[this.key] !== undefined; }
		get(o) { return o[this.key]; }
		set(o, value) { o[this.key] = value; }
	}
	` + source, err
}

// buildWorkers gives the fork a workspace of its own, so that both builds of goja have the same dependencies.
func buildWorkers(dir string) error {
	bench, err := os.Getwd()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	workspace := filepath.Join(dir, "go.work")
	use := fmt.Sprintf("go 1.26.0\nuse %q\nuse %q\n", bench, filepath.Join(bench, "..", "goja"))
	if err := os.WriteFile(workspace, []byte(use), 0o666); err != nil {
		return err
	}
	for _, worker := range []struct{ name, workspace, tags, pkg string }{
		{stock, "off", "", "./cmd/goja-worker"},
		{fork, workspace, "fork", "./cmd/goja-worker"},
		{quickjs, "off", "", "./cmd/quickjs-worker"},
	} {
		build := exec.Command("go", "build", "-tags", worker.tags, "-o", filepath.Join(dir, worker.name), worker.pkg)
		build.Env = append(os.Environ(), "GOWORK="+worker.workspace)
		if out, err := build.CombinedOutput(); err != nil {
			return fmt.Errorf("building the %s worker: %w\n%s", worker.name, err, out)
		}
	}
	return nil
}
