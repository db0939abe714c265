// Package runner runs scripts in one runtime that has console, require, timers and a few more globals of Node.js.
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
	// Name is what errors show. If it is the name of a file, require resolves against that.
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

// Run runs the scripts in order, then their timers. It stops at the first uncaught error, unhandled rejection or
// limit, and returns it as a report for people. It returns an *ExitError if a script chooses an exit code.
//
// It sets the process's default features, which is the only way to give them to required modules.
func Run(scripts []Script, options Options) error {
	s := NewSession(options)
	ctx, cancel := options.Limits.start(context.Background())
	defer cancel()

	var running atomic.Value // what to blame if the runtime gets stuck
	running.Store("")
	return supervise(ctx, func() string { return running.Load().(string) }, func() error {
		if err := s.runTask(ctx, func() error {
			s.setMain(scripts)
			for _, script := range scripts {
				running.Store(script.Name)
				if err := s.runScript(script); err != nil {
					return err
				}
			}
			return nil
		}); err != nil {
			return err
		}
		for due := s.NextTimer(); due != nil; due = s.NextTimer() {
			select {
			case <-due:
				if err := s.runTask(ctx, s.timers.runFirst); err != nil {
					return err
				}
			case <-ctx.Done():
				return s.reportWaiting(context.Cause(ctx))
			}
		}
		return s.finish(ctx)
	})
}
