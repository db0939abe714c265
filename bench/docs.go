package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"example.com/goja-accessors/bench/workload"
)

// pages hold the sections between them: the summary has a few, and the results have the rest.
var pages = []string{"performance.md", "results.md"}

// section is the text between two marks in one of the pages.
type section struct {
	name, text string
	title      string // for the terminal
}

// writeDocs replaces the marked sections of the pages, and draws performance.svg from the same samples.
func writeDocs(dir string, r results) error {
	listed := r.only(func(w workload.Workload) bool { return w.Group != workload.Growth })
	sections := append(r.summaries(),
		section{name: "machine", text: machine()},
		section{name: "forms", text: r.formTable()},
		section{name: "time", text: listed.table(nanos, stock, fork, forkPlain, part2, esbuild, noWeakMap, quickjs, quickjsC, node)},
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
	unplaced := slices.Clone(sections)
	for _, page := range pages {
		name := filepath.Join(dir, page)
		data, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		text := string(data)
		unplaced = slices.DeleteFunc(unplaced, func(s section) bool {
			open, end := "<!-- "+s.name+" -->\n", "<!-- /"+s.name+" -->"
			before, rest, _ := strings.Cut(text, open)
			_, after, found := strings.Cut(rest, end)
			if found {
				text = before + open + s.text + end + after
			}
			return found
		})
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			return err
		}
	}
	if len(unplaced) > 0 {
		return fmt.Errorf("no page in %s has a section %q", dir, unplaced[0].name)
	}
	return nil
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
