package runner

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/inspect"
	"example.com/goja-accessors/internal/modules"
	"example.com/goja-accessors/internal/native"
	"example.com/goja-accessors/proposal"
)

// Session is a runtime with its globals and timers. Only one goroutine may use it at a time.
type Session struct {
	options    Options
	rt         *goja.Runtime
	inspector  *inspect.Inspector
	modules    *modules.Loader
	timers     *timers
	sources    *sources
	process    *goja.Object
	mainPath   string
	lastScript string
	relay      goja.Callable // a script function that calls its argument

	unhandled []*goja.Promise
	halted    error // why the current task was ended from inside
	interactive
}

// NewSession sets the process's default features, as Run does.
func NewSession(options Options) *Session {
	proposal.SetDefault(options.Features)
	s := &Session{options: options, rt: goja.New(), sources: newSources()}
	s.rt.SetPromiseRejectionTracker(s.trackRejection)
	s.relay = s.ownFunction("f => { f(); }")
	s.inspector = inspect.New(s.rt, s.sources.describe)
	s.modules = modules.Enable(s.rt, moduleHost{s.sources, s.rt})
	s.timers = enableTimers(s.rt)
	s.enableGlobals()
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

func (s *Session) runScript(script Script) error {
	value, err := s.evaluate(script)
	if err != nil || !script.Print {
		return err
	}
	return s.inScript(func() { fmt.Fprintln(s.options.Stdout, s.inspector.Format([]goja.Value{value})) })
}

func (s *Session) evaluate(script Script) (goja.Value, error) {
	name := script.Name
	s.lastScript = name
	if path := script.path(); path != "" {
		name = path
		if err := s.inScript(func() { s.modules.AddEntry(path, path == s.mainPath) }); err != nil {
			return nil, err
		}
	}
	s.sources.byName[name] = &source{text: script.Source, displayName: script.Name}
	program, err := s.compile(name, script.Source)
	if err != nil {
		return nil, err
	}
	return s.rt.RunProgram(program)
}

func (s *Session) compile(name, source string) (*goja.Program, error) {
	return proposal.Compile(name, source, s.options.Strict, s.options.Features)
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
		s.unhandled, s.halted = nil, nil
		// Some of goja_nodejs's functions panic on arguments that they do not expect.
		if cause := recover(); cause != nil {
			failure = &CrashError{fmt.Sprint(cause)}
		}
	}()

	err := task()
	if s.halted != nil {
		err = s.halted
	}
	if exit, ok := err.(*ExitError); ok {
		return exit
	} else if err != nil {
		return s.report("", err)
	} else if len(s.unhandled) > 0 {
		// Throwing the reason is how to get at the stack that an Error recorded.
		reason := s.unhandled[0].Result()
		return s.report("Unhandled rejection: ", s.rt.Try(func() { panic(reason) }))
	}
	return nil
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

func (s *Session) trackRejection(promise *goja.Promise, operation goja.PromiseRejectionOperation) {
	if operation == goja.PromiseRejectionReject {
		s.unhandled = append(s.unhandled, promise)
	} else if i := slices.Index(s.unhandled, promise); i >= 0 {
		s.unhandled = slices.Delete(s.unhandled, i, i+1)
	}
}
