//go:build unix

package main

import (
	"context"
	"os"
	"os/exec"
	"testing"
	"time"
)

// asCommand is the variable that makes the test binary act as goja-run.
const asCommand = "GOJA_RUN_TEST_AS_COMMAND"

// patience is how long a test waits for a process, on a busy machine.
const patience = 30 * time.Second

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		main()
	}
	os.Exit(m.Run())
}

func selfAsCommand(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*patience)
	t.Cleanup(cancel)
	command := exec.CommandContext(ctx, self, args...)
	command.Env = append(os.Environ(), asCommand+"=1")
	return command
}
