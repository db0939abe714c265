package main

import (
	"fmt"
	"math"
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
	sections := append(r.summaries(),
		section{name: "machine", text: machine()},
		section{name: "time", text: r.table(nanos, stock, fork, forkPlain, part2, esbuild, noWeakMap, quickjs, node)},
		section{name: "allocs", text: r.table(allocs, stock, fork, forkPlain, part2, esbuild)},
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

// chart draws each speed-up as a bar from 1×, on a logarithmic axis, with a tick at its target.
func (r results) chart() string {
	const width, left, top, row, perDoubling = 860, 350, 50, 26, 44
	x := func(ratio float64) float64 { return left + perDoubling*math.Log2(ratio) }
	bottom := top + row*len(part2Targets)

	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="13">`+"\n", width, bottom+30)
	fmt.Fprintf(&svg, `<rect width="100%%" height="100%%" fill="white"/>`+"\n")
	fmt.Fprintf(&svg, `<text x="12" y="26" font-size="15" font-weight="bold">Speed-up of part 2 over stock goja (black ticks are the targets)</text>`+"\n")
	for ratio := 1.0; ratio <= 1024; ratio *= 4 {
		fmt.Fprintf(&svg, `<path d="M%.0f %dV%d" stroke="#ddd"/><text x="%.0[1]f" y="%[4]d" text-anchor="middle" fill="#555">%g×</text>`+"\n",
			x(ratio), top, bottom, bottom+18, ratio)
	}
	for i, t := range part2Targets {
		y, speedUp := top+row*i, r.figure(t)
		fmt.Fprintf(&svg, `<text x="%d" y="%d" text-anchor="end">%s, against %s</text>`+"\n", left-30, y+17, t.work, t.against)
		fmt.Fprintf(&svg, `<path d="M%d %dH%.0f" stroke="#2a7ab9" stroke-width="16"/>`+"\n", left, y+13, x(speedUp))
		fmt.Fprintf(&svg, `<path d="M%.0f %dv22" stroke="black" stroke-width="2"/>`+"\n", x(t.bound), y+2)
		fmt.Fprintf(&svg, `<text x="%.0f" y="%d">%.1f×</text>`+"\n", x(max(speedUp, t.bound, 1))+6, y+17, speedUp)
	}
	svg.WriteString("</svg>\n")
	return svg.String()
}
