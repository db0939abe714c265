// Package gotool runs the go command.
package gotool

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// NoWorkspace is the environment entry that makes the go command look at one module only.
const NoWorkspace = "GOWORK=off"

// Go is the go command, to be run in Dir with Env added to the environment.
type Go struct {
	Dir string
	Env []string
}

// In returns the go command for the module in dir, outside any workspace.
func In(dir string) Go {
	return Go{Dir: dir, Env: []string{NoWorkspace}}
}

// Run returns the command's standard output, also when it fails. The error quotes its standard error.
func (g Go) Run(ctx context.Context, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = g.Dir
	cmd.Env = append(os.Environ(), g.Env...)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
		if message := strings.TrimSpace(stderr.String()); message != "" {
			err = fmt.Errorf("%w\n%s", err, message)
		}
	}
	return string(out), err
}
