// Command bench runs the workloads on stock goja, the fork and their peers, and compares them with
// benchstat. It runs in its own directory, after "make goja".
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"example.com/goja-accessors/bench/workload"
)

var (
	rounds       = flag.Int("count", 10, "rounds; each runs a workload once in every column")
	duration     = flag.Duration("time", 150*time.Millisecond, "least length of a measurement")
	only         = flag.String("run", "", "only the workloads that match this `regexp`")
	onlyColumns  = flag.String("columns", "", "only the columns that match this `regexp`")
	outDir       = flag.String("out", "../out/bench", "`directory` for the workers and results.txt")
	docsDir      = flag.String("docs", "", "rewrite the tables and the chart in this `directory`")
	instructions = flag.Bool("instructions", false, "count CPU instructions with valgrind, instead of timing")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	workloadPattern, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	columnPattern, err := regexp.Compile(*onlyColumns)
	if err != nil {
		return err
	}
	workloads := slices.DeleteFunc(workload.All(), func(w workload.Workload) bool { return !workloadPattern.MatchString(w.Name) })
	chosen := slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return !columnPattern.MatchString(c.name) })
	switch {
	case len(workloads) == 0 || len(chosen) == 0 || *rounds < 1:
		return fmt.Errorf("nothing to measure with -run %q, -columns %q and -count %d", *only, *onlyColumns, *rounds)
	case *docsDir != "" && (*only != "" || *onlyColumns != "" || *instructions):
		return fmt.Errorf("-docs needs the times of all workloads and columns")
	}

	dir, err := filepath.Abs(*outDir)
	if err != nil {
		return err
	}
	if err := buildWorkers(dir); err != nil {
		return err
	}
	if *instructions {
		return countInstructions(os.Stdout, dir, workloads)
	}
	measured, err := measure(dir, workloads, chosen)
	if err != nil {
		return err
	}

	file := filepath.Join(dir, "results.txt")
	if err := os.WriteFile(file, measured.benchFormat(), 0o666); err != nil {
		return err
	}
	benchstat := exec.Command("go", "tool", "benchstat", "-col", "/on", "-row", ".name", file)
	benchstat.Stdout, benchstat.Stderr = os.Stdout, os.Stderr
	if err := benchstat.Run(); err != nil {
		return err
	}
	fmt.Print("\n", measured.targetTable())
	if *docsDir != "" {
		return writeDocs(*docsDir, measured)
	}
	return nil
}
