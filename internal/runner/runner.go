// Package runner runs scripts in one runtime that has console, require and timers.
package runner

import (
	"errors"
	"io"
	"slices"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/console"
	"github.com/dop251/goja_nodejs/eventloop"
	"github.com/dop251/goja_nodejs/require"

	"example.com/goja-accessors/proposal"
)

// maxCallDepth is near what Node.js allows. Without a limit, recursion ends only when memory does.
const maxCallDepth = 10_000

// Script is decoded source text, with the name that errors show and that require resolves against.
type Script struct {
	Name, Source string
}

// Options configure Run.
type Options struct {
	Features       proposal.Features
	Strict         bool
	Stdout, Stderr io.Writer
}

// Run runs the scripts in order, then their timers. It stops at the first uncaught error or unhandled
// rejection, and returns it as a report for people.
//
// It sets the process's default features, which is the only way to give them to required modules.
func Run(scripts []Script, options Options) error {
	proposal.SetDefault(options.Features)
	s := &session{sources: sources{}}
	registry := require.NewRegistry(require.WithLoader(s.loadModule))
	registry.RegisterNativeModule(console.ModuleName, console.RequireWithPrinter(printer(options)))
	s.loop = eventloop.NewEventLoop(eventloop.WithRegistry(registry), eventloop.EnableConsole(false))

	s.loop.Run(func(rt *goja.Runtime) {
		s.rt = rt
		rt.SetMaxCallStackSize(maxCallDepth)
		rt.SetPromiseRejectionTracker(s.trackRejection)
		s.runTask(func() error {
			if err := errors.Join(enableRequire(rt, registry), enableConsole(rt), enableTimers(rt, s.runTask)); err != nil {
				return err
			}
			return s.runScripts(scripts, options)
		})
	})
	s.loop.Terminate()
	return s.failure
}

type session struct {
	rt        *goja.Runtime
	loop      *eventloop.EventLoop
	sources   sources
	unhandled []*goja.Promise
	failure   error
}

func (s *session) runScripts(scripts []Script, options Options) error {
	for _, script := range scripts {
		s.sources[script.Name] = source{text: script.Source}
		program, err := proposal.Compile(script.Name, script.Source, options.Strict, options.Features)
		if err != nil {
			return err
		}
		if _, err := s.rt.RunProgram(program); err != nil {
			return err
		}
	}
	return nil
}

// runTask runs one turn of the event loop, and ends the loop if it fails.
func (s *session) runTask(task func() error) {
	if s.failure != nil {
		return
	}
	if err := task(); err != nil {
		s.failure = s.report("", err)
	} else if len(s.unhandled) > 0 {
		// Throwing the reason is how to get at the stack that an Error recorded.
		reason := s.unhandled[0].Result()
		s.failure = s.report("Unhandled rejection: ", s.rt.Try(func() { panic(reason) }))
	}
	if s.failure != nil {
		s.loop.StopNoWait()
	}
}

func (s *session) trackRejection(promise *goja.Promise, operation goja.PromiseRejectionOperation) {
	if operation == goja.PromiseRejectionReject {
		s.unhandled = append(s.unhandled, promise)
	} else if i := slices.Index(s.unhandled, promise); i >= 0 {
		s.unhandled = slices.Delete(s.unhandled, i, i+1)
	}
}
