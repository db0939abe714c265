package main

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/google/pprof/profile"

	"example.com/goja-accessors/bench/workload"
)

// leastProfileTime gives the CPU profiler some hundreds of samples.
const leastProfileTime = 3 * time.Second

// profileFork runs each workload once on the fork, and merges the profiles of the timed calls.
// Either file may be empty, for no such profile.
func profileFork(dir workers, workloads []workload.Workload, duration time.Duration, cpuFile, memFile string) error {
	c := columnsNamed(fork)[0]
	if err := dir.build([]column{c}); err != nil {
		return err
	}
	cpu := mergedProfile{file: cpuFile, scratch: dir.path("cpu.part")}
	mem := mergedProfile{file: memFile, scratch: dir.path("mem.part")}
	for _, w := range workloads {
		job, err := c.job(w, max(duration, leastProfileTime))
		if err != nil {
			return err
		}
		job.CPUProfile, job.MemProfile = cpu.partFile(), mem.partFile()
		sample, _, err := runWorker(dir.command(context.Background(), c.engine), job)
		if err != nil {
			return fmt.Errorf("%s: %w", w.Name, err)
		}
		log.Printf("%s: %s ns/op", w.Name, number(perOperation(sample, w.Ops).Nanos))
		for _, merged := range []*mergedProfile{&cpu, &mem} {
			if err := merged.takePart(); err != nil {
				return err
			}
		}
	}
	if err := cpu.write(); err != nil {
		return err
	}
	return mem.write()
}

// mergedProfile collects what the workers leave in scratch. Without a file, it does nothing.
type mergedProfile struct {
	file, scratch string
	parts         []*profile.Profile
}

func (m *mergedProfile) partFile() string {
	if m.file == "" {
		return ""
	}
	return m.scratch
}

func (m *mergedProfile) takePart() error {
	if m.file == "" {
		return nil
	}
	data, err := os.ReadFile(m.scratch)
	if err != nil {
		return err
	}
	part, err := profile.ParseData(data)
	if err != nil {
		return err
	}
	m.parts = append(m.parts, part)
	return os.Remove(m.scratch)
}

func (m *mergedProfile) write() error {
	if m.file == "" {
		return nil
	}
	merged, err := profile.Merge(m.parts)
	if err != nil {
		return err
	}
	var data bytes.Buffer
	if err := merged.Write(&data); err != nil {
		return err
	}
	path, err := filepath.Abs(m.file)
	if err != nil {
		return err
	}
	if err := os.WriteFile(path, data.Bytes(), 0o666); err != nil {
		return err
	}
	log.Printf("read it with: go tool pprof -top %s", path)
	return nil
}
