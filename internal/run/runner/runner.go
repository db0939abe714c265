// Package runner runs scripts and modules in one runtime that has console, require, timers and a few more globals of Node.js.
package runner

import (
	"context"
	"fmt"
	"io"
	"sync/atomic"

	"example.com/goja-accessors/proposal"
)

// Script is decoded source text.
type Script struct {
	// Name is what errors show. If it is the name of a file, imports and require resolve against that.
	Name, Source string
	// Print has the script's value printed.
	Print bool
}

// Options configure a run or a session.
type Options struct {
	Features       proposal.Features
	Strict         bool
	Limits         Limits
	Args           []string // for process.argv
	Stdout, Stderr io.Writer
}

// ExitError says that a script has chosen the exit code.
type ExitError struct {
	Code int
}

func (e *ExitError) Error() string {
	return fmt.Sprintf("the script exited with code %d", e.Code)
}

// Run runs the scripts in order, each to the end of its top-level awaits, then their timers. It stops at the first uncaught error, unhandled rejection or
// limit, and returns it as a report for people. It returns an *ExitError if a script chooses an exit code.
func Run(scripts []Script, options Options) error {
	s := NewSession(options)
	ctx, cancel := options.Limits.start(context.Background())
	defer cancel()

	var running atomic.Value // what to blame if the runtime gets stuck
	running.Store("")
	return supervise(ctx, func() string { return running.Load().(string) }, func() error {
		s.setMain(scripts)
		for len(scripts) > 0 {
			err := s.runTask(ctx, func() (err error) {
				for ; len(scripts) > 0 && s.awaited == nil && err == nil; scripts = scripts[1:] {
					running.Store(scripts[0].Name)
					err = s.runScript(scripts[0])
				}
				return err
			})
			if err == nil {
				err = s.runTimers(ctx, len(scripts) > 0)
			}
			if err != nil {
				return err
			}
		}
		return s.finish(ctx)
	})
}
