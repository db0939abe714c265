//go:build unix

package runaway

import (
	"context"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

const (
	childVariable = "RUNAWAY_CHILD"
	maxResident   = 400e6
	childDeadline = 10 * time.Minute
)

// inChild runs the test again in a process of its own, where body may crash, and checks that process's memory.
func inChild(t *testing.T, body func()) {
	if os.Getenv(childVariable) != "" {
		// A cap on the address space, so that a fault ends the child and not the machine. Not every system has one.
		_ = syscall.Setrlimit(syscall.RLIMIT_AS, &syscall.Rlimit{Cur: 4 << 30, Max: 4 << 30})
		body()
		return
	}
	ctx, cancel := context.WithTimeout(t.Context(), childDeadline)
	defer cancel()
	child := exec.CommandContext(ctx, os.Args[0], "-test.v", "-test.run=^"+strings.ReplaceAll(regexp.QuoteMeta(t.Name()), "/", "$/^")+"$")
	child.Env = append(os.Environ(), childVariable+"=1")
	out, err := child.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "--- PASS: "+t.Name()) {
		t.Fatalf("%v\n%.6000s", err, out)
	}
	resident := float64(child.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" {
		resident *= 1024
	}
	t.Logf("%.0f MB at most %s", resident/1e6, regexp.MustCompile(`longest delay.*`).Find(out))
	if resident > maxResident {
		t.Errorf("the process took %.0f MB", resident/1e6)
	}
}
