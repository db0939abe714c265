package runner

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/inspect"
	"example.com/goja-accessors/internal/run/modules"
	"example.com/goja-accessors/internal/run/native"
	"example.com/goja-accessors/proposal"
)

// Session is a runtime with its globals and timers. Only one goroutine may use it at a time.
type Session struct {
	options    Options
	rt         *goja.Runtime
	inspector  *inspect.Inspector
	modules    *modules.Modules
	timers     *timers
	sources    *sources
	process    *goja.Object
	mainPath   string
	lastScript string
	relay      goja.Callable // a script function that calls its argument

	unhandled []rejection
	awaited   *awaited // nil unless a script waits at its top level
	halted    error    // why the current task was ended from inside
	interactive
}

// NewSession makes the runtime.
func NewSession(options Options) *Session {
	s := &Session{options: options, rt: goja.New(), sources: newSources()}
	proposal.Enable(s.rt, options.Features)
	s.rt.SetPromiseRejectionTracker(s.trackRejection)
	s.relay = s.ownFunction("f => { f(); }")
	s.inspector = inspect.New(s.rt, s.sources.describe)
	s.timers = enableTimers(s.rt)
	s.modules = modules.Enable(s.rt, s.sources.load, s.enableGlobals())
	options.Limits.apply(s.rt)
	return s
}

// ownFunction evaluates a function of ours that is written in JavaScript.
func (s *Session) ownFunction(source string) goja.Callable {
	value, err := s.rt.RunScript(ownScript, source)
	native.Must(err)
	function, _ := goja.AssertFunction(value)
	return function
}

// inScript calls f as a script would. Called from outside, the runtime would take each call that f makes for
// a whole turn, and run the promise jobs after it.
func (s *Session) inScript(f func()) error {
	_, err := s.relay(nil, native.Function(s.rt, ownScript, func(goja.FunctionCall) goja.Value {
		f()
		return goja.Undefined()
	}))
	return err
}

// setMain takes the last script for the program, and those before it for its libraries.
func (s *Session) setMain(scripts []Script) {
	if len(scripts) > 0 {
		s.mainPath = scripts[len(scripts)-1].path()
		s.setArgv()
	}
}

// path is empty if the script is not a file.
func (script Script) path() string {
	if len(script.Name) == 0 || script.Name[0] == '<' {
		return ""
	}
	return modules.Canonical(script.Name)
}

// runTask runs one turn of the event loop, until ctx ends. It returns an *ExitError, or a report of the failure.
func (s *Session) runTask(ctx context.Context, task func() error) (failure error) {
	interrupted := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		s.rt.Interrupt(context.Cause(ctx))
		close(interrupted)
	})
	defer func() {
		if !stop() {
			<-interrupted
		}
		s.rt.ClearInterrupt()
		for _, r := range s.unhandled {
			r.release()
		}
		s.unhandled, s.halted = nil, nil
		// Some of goja_nodejs's functions panic on arguments that they do not expect.
		if cause := recover(); cause != nil {
			failure = &CrashError{fmt.Sprint(cause)}
		}
	}()

	err := task()
	if err == nil && s.halted == nil {
		err = s.checkAwaited()
	}
	if s.halted != nil {
		err = s.halted
	}
	if err != nil {
		s.awaited = nil
	}
	if exit, ok := err.(*ExitError); ok {
		return exit
	} else if err != nil {
		return s.report("", err)
	} else if len(s.unhandled) > 0 {
		return s.report("Unhandled rejection: ", s.reasonOf(s.unhandled[0].promise))
	}
	return nil
}

// reasonOf throws the reason of a rejected promise, which is how to get at the stack that an Error recorded.
func (s *Session) reasonOf(promise *goja.Promise) *goja.Exception {
	return s.rt.Try(func() { panic(promise.Result()) })
}

// CrashError says that a built-in function has failed in Go. The session cannot be trusted afterwards.
type CrashError struct {
	cause string
}

func (e *CrashError) Error() string {
	return "a built-in function failed: " + e.cause
}

// halt ends the current task with cause, past any catch and finally. It does not return.
func (s *Session) halt(cause error) {
	s.halted = cause
	s.rt.Interrupt(errors.New("halted"))
	panic(s.inScript(func() {})) // any script code now raises the interrupt
}

// rejection has no handler yet.
type rejection struct {
	promise *goja.Promise
	release func() // ends its share in the memory limit
}

func (s *Session) trackRejection(promise *goja.Promise, operation goja.PromiseRejectionOperation) {
	if operation == goja.PromiseRejectionReject {
		s.unhandled = append(s.unhandled, rejection{promise, s.rt.Retain(s.rt.ToValue(promise))})
	} else if i := slices.IndexFunc(s.unhandled, func(r rejection) bool { return r.promise == promise }); i >= 0 {
		s.unhandled[i].release()
		s.unhandled = slices.Delete(s.unhandled, i, i+1)
	}
}
