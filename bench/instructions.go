package main

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"

	"example.com/goja-accessors/bench/protocol"
	"example.com/goja-accessors/bench/workload"
)

var instructionTotal = regexp.MustCompile(`I\s+refs:\s+([\d,]+)`)

// countInstructions returns, as sections of the manual, tables that compare part 2 and the whole fork with
// stock on the plain spelling. Unlike time, the count is steady enough to show a difference of one percent.
func countInstructions(dir workers, workloads []workload.Workload) ([]section, error) {
	const header = "| Workload | stock | %s | change |\n|---|--:|--:|--:|\n"
	tables := []section{
		{"instructions", fmt.Sprintf(header, "through part 2"), "CPU instructions of the series through part 2"},
		{"fork-instructions", fmt.Sprintf(header, "fork"), "CPU instructions of the fork"},
	}
	for _, w := range workloads {
		job := protocol.Job{Source: w.Plain, Mode: w.Mode, Want: w.Want, Calls: 40}
		if w.Mode == protocol.NewRuntime {
			job.Calls = 100_000
		}
		before, err := instructionsPerCall(dir.path(string(stockEngine)), job)
		if err != nil {
			return nil, err
		}
		for i, e := range []engine{part2Engine, forkEngine} {
			after, err := instructionsPerCall(dir.path(string(e)), job)
			if err != nil {
				return nil, err
			}
			ops := float64(w.Ops)
			tables[i].text += fmt.Sprintf("| %s | %s | %s | %+.1f%% |\n", w.Name, number(before/ops), number(after/ops), (after/before-1)*100)
		}
	}
	return tables, nil
}

// instructionsPerCall subtracts a short run from a long one, which leaves out starting the process.
func instructionsPerCall(worker string, job protocol.Job) (float64, error) {
	calls := job.Calls
	short, err := instructionsOf(worker, job)
	if err != nil {
		return 0, err
	}
	job.Calls += calls
	long, err := instructionsOf(worker, job)
	return (long - short) / float64(calls), err
}

func instructionsOf(worker string, job protocol.Job) (float64, error) {
	valgrind := exec.Command("valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file="+os.DevNull, worker)
	// The collector and the scheduler would make the count vary from run to run.
	valgrind.Env = append(os.Environ(), "GOGC=off", "GOMAXPROCS=1", "GODEBUG=asyncpreemptoff=1,cpu.rdtscp=off")
	_, stderr, err := runWorker(valgrind, job)
	if err != nil {
		return 0, err
	}
	match := instructionTotal.FindStringSubmatch(stderr)
	if match == nil {
		return 0, fmt.Errorf("valgrind printed no count:\n%s", stderr)
	}
	return strconv.ParseFloat(strings.ReplaceAll(match[1], ",", ""), 64)
}
