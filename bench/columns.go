package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/evanw/esbuild/pkg/api"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

// column is an engine, and the spelling of a workload that it runs.
type column struct {
	name     string
	engine   engine
	features bool
	source   func(workload.Workload) (string, error) // empty if the column has no such cell
}

const (
	stock     = "stock"
	fork      = "fork"
	forkPlain = "fork-plain"
	part2     = "part2"
	esbuild   = "esbuild"
	noWeakMap = "esbuild-no-weakmap"
	quickjs   = "quickjs"
	quickjsC  = "quickjs-c"
	node      = "node-jitless"
)

// Stock is first because benchstat compares with the first.
var columns = []column{
	{name: stock, engine: stockEngine, source: plain},
	{name: fork, engine: forkEngine, features: true, source: native},
	{name: forkPlain, engine: forkEngine, source: plain},
	{name: part2, engine: part2Engine, features: true, source: native},
	{name: esbuild, engine: stockEngine, source: lowered},
	{name: noWeakMap, engine: stockEngine, source: loweredWithoutWeakMap},
	{name: quickjs, engine: quickjsEngine, source: plain},
	{name: quickjsC, engine: qjsEngine, source: plain},
	{name: node, engine: nodeEngine, source: plain},
}

func columnsNamed(names ...string) []column {
	return filter(columns, func(c column) bool { return slices.Contains(names, c.name) })
}

// onGoHeap reports whether the Go runtime sees the column's objects.
func (c column) onGoHeap() bool {
	return c.engine != quickjsEngine && c.engine.program() == ""
}

// job has no source if the column has no spelling of w.
func (c column) job(w workload.Workload, duration time.Duration) (protocol.Job, error) {
	source, err := c.source(w)
	if w.Size > 0 && source != "" {
		source = fmt.Sprintf("const size = %d;\n%s", w.Size, source)
	}
	return protocol.Job{
		Source: source, Mode: w.Mode, Want: w.Want, Features: c.features, HasJobs: w.HasJobs,
		Warmup: duration / 4, Duration: duration, MinCalls: w.MinCalls,
	}, err
}

func native(w workload.Workload) (string, error) {
	return cmp.Or(w.Proposal, w.Plain), nil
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
