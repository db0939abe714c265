package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"

	"example.com/goja-accessors/bench/workload"
)

// section is the text between two marks in performance.md.
type section struct {
	name, text string
	title      string // for the terminal
}

// writeDocs replaces the marked sections of performance.md, and draws performance.svg from the same samples.
func writeDocs(dir string, r results) error {
	listed := r.only(func(w workload.Workload) bool { return w.Group != workload.Growth })
	sections := append(r.summaries(),
		section{name: "machine", text: machine()},
		section{name: "time", text: listed.table(nanos, stock, fork, forkPlain, part2, esbuild, noWeakMap, quickjs, node)},
		section{name: "allocs", text: listed.table(allocs, stock, fork, forkPlain, part2, esbuild)},
		section{name: "retained", text: r.only(func(w workload.Workload) bool { return w.Mode.Retains() }).
			table(retained, stock, fork, forkPlain, part2, esbuild)},
	)
	if err := writeSections(dir, sections); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, "performance.svg"), []byte(r.chart()), 0o666)
}

func writeSections(dir string, sections []section) error {
	name := filepath.Join(dir, "performance.md")
	data, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	page := string(data)
	for _, s := range sections {
		open, end := "<!-- "+s.name+" -->\n", "<!-- /"+s.name+" -->"
		before, rest, opened := strings.Cut(page, open)
		_, after, ended := strings.Cut(rest, end)
		if !opened || !ended {
			return fmt.Errorf("%s has no section %q", name, s.name)
		}
		page = before + open + s.text + end + after
	}
	return os.WriteFile(name, []byte(page), 0o666)
}

func machine() string {
	cpu := "an unknown processor"
	if info, err := os.ReadFile("/proc/cpuinfo"); err == nil {
		if match := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); match != nil {
			cpu = string(match[1])
		}
	}
	return fmt.Sprintf("Medians of up to %d alternated rounds of at least %v, on %d cores of %s, %s/%s, %s.\n",
		*rounds, *duration, runtime.NumCPU(), cpu, runtime.GOOS, runtime.GOARCH, runtime.Version())
}
