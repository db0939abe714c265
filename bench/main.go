// Command bench runs the workloads on stock goja, the fork and their peers, and compares them with
// benchstat. It runs in its own directory, after "make goja".
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"time"

	"example.com/goja-accessors/bench/workload"
)

var (
	rounds       = flag.Int("count", 6, "rounds; each runs a workload once in every column that is due")
	duration     = flag.Duration("time", 100*time.Millisecond, "length of a measurement; whole programs get a multiple")
	budget       = flag.Duration("budget", 10*time.Second, "time after which a workload gets no round beyond its third; 0 is no limit")
	only         = flag.String("run", "", "only the workloads that match this `regexp`, and the groups that it names")
	onlyColumns  = flag.String("columns", "", "only the columns that match this `regexp`, each in every round")
	outDir       = flag.String("out", "../out/bench", "`directory` for the workers, the npm packages and results.txt")
	docsDir      = flag.String("docs", "", "rewrite the tables and the chart in this `directory`")
	instructions = flag.Bool("instructions", false, "count CPU instructions with valgrind, instead of timing")
	cpuProfile   = flag.String("cpuprofile", "", "write the fork's CPU profile to this `file`, instead of comparing")
	memProfile   = flag.String("memprofile", "", "write the fork's allocation profile to this `file`, instead of comparing")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	workloads, err := chooseWorkloads(*only)
	if err != nil {
		return fmt.Errorf("-run: %w", err)
	}
	chosen, err := chooseColumns(*onlyColumns)
	if err != nil {
		return fmt.Errorf("-columns: %w", err)
	}
	profiling := *cpuProfile != "" || *memProfile != ""
	switch {
	case flag.NArg() > 0:
		return fmt.Errorf("unexpected argument %q; choose workloads with -run", flag.Arg(0))
	case len(workloads) == 0 || len(chosen) == 0 || *rounds < 1:
		return fmt.Errorf("nothing to measure with -run %q, -columns %q and -count %d", *only, *onlyColumns, *rounds)
	case *duration < 0 || *budget < 0:
		return errors.New("-time and -budget cannot be negative")
	case profiling && (*onlyColumns != "" || *docsDir != "" || *instructions):
		return errors.New("a profile is of the fork alone, and does not go with -columns, -docs or -instructions")
	case *docsDir != "" && !*instructions && (*only != "" || *onlyColumns != ""):
		return errors.New("-docs needs the times of all workloads and columns")
	}

	out, err := filepath.Abs(*outDir)
	if err != nil {
		return err
	}
	dir := workers(out)
	if *instructions {
		return reportInstructions(dir, workloads)
	}
	if err := workload.AddPreludes(workloads, dir.path("npm")); err != nil {
		return err
	}
	if profiling {
		return profileFork(dir, workloads, *duration, *cpuProfile, *memProfile)
	}
	return reportTimes(dir, workloads, chosen)
}

func chooseWorkloads(expression string) ([]workload.Workload, error) {
	pattern, err := regexp.Compile(expression)
	if err != nil {
		return nil, err
	}
	return filter(workload.All(), func(w workload.Workload) bool {
		return pattern.MatchString(w.Name) || pattern.FindString(string(w.Group)) == string(w.Group)
	}), nil
}

func chooseColumns(expression string) ([]column, error) {
	pattern, err := regexp.Compile(expression)
	if err != nil {
		return nil, err
	}
	return filter(columns, func(c column) bool {
		if !pattern.MatchString(c.name) {
			return false
		}
		if _, err := exec.LookPath(c.engine.program()); c.engine.program() != "" && err != nil {
			log.Printf("leaving out %s: %s is not on the PATH", c.name, c.engine.program())
			return false
		}
		return true
	}), nil
}

func reportTimes(dir workers, workloads []workload.Workload, chosen []column) error {
	if err := dir.build(chosen); err != nil {
		return err
	}
	measured, err := measure(dir, workloads, chosen, schedule{*rounds, *duration, *budget, *onlyColumns != ""})
	if err != nil {
		return err
	}
	if len(measured.samples)+len(measured.timedOut) == 0 {
		return fmt.Errorf("no workload of -run %q has a figure in a column of -columns %q", *only, *onlyColumns)
	}

	file := dir.path("results.txt")
	if err := os.WriteFile(file, measured.benchFormat(), 0o666); err != nil {
		return err
	}
	benchstat := exec.Command("go", "tool", "benchstat", "-col", "/on", "-row", ".name", file)
	benchstat.Stdout, benchstat.Stderr = os.Stdout, os.Stderr
	if err := benchstat.Run(); err != nil {
		return err
	}
	printSections(measured.summaries())
	if *docsDir != "" {
		return writeDocs(*docsDir, measured)
	}
	return nil
}

func reportInstructions(dir workers, workloads []workload.Workload) error {
	// With the collector off, the other groups would fill the memory.
	workloads = filter(workloads, func(w workload.Workload) bool { return w.Group == workload.Language || w.Group == workload.General })
	if len(workloads) == 0 {
		return fmt.Errorf("-instructions is for the groups %s and %s", workload.Language, workload.General)
	}
	if err := dir.build(columnsNamed(stock, part2, fork)); err != nil {
		return err
	}
	tables, err := countInstructions(dir, workloads)
	if err != nil {
		return err
	}
	printSections(tables)
	if *docsDir != "" {
		return writeSections(*docsDir, tables)
	}
	return nil
}

func printSections(sections []section) {
	for _, s := range sections {
		if s.text != "" {
			fmt.Printf("\n%s:\n\n%s", s.title, s.text)
		}
	}
}
