package runner

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/toplevel"
	"example.com/goja-accessors/proposal"
)

// awaited is a script or a module that waits at its top level.
type awaited struct {
	name    string
	promise *goja.Promise
	done    func(goja.Value) error // nil for a module, which has no value
}

// evaluate runs a script or a module. If it has a use for the value, show gets it, which may be in a later task.
func (s *Session) evaluate(script Script, show func(goja.Value) error) error {
	name, path := script.Name, script.path()
	s.lastScript = name
	var isModule bool
	if path != "" {
		name = path
		var err error
		if isModule, err = s.modules.IsModule(path); err != nil {
			return err
		}
	}
	source, err := s.sources.add(name, script.Name, script.Source)
	if err != nil {
		return err
	}
	if isModule {
		return s.runModule(script, name, source, nil)
	}

	program, err := s.compile(name, source)
	switch {
	case strings.HasSuffix(path, ".cjs") || strings.HasSuffix(path, ".cts"):
	case show != nil && (err != nil || strings.Contains(source, "await")): // "await (x)" is also a call
		if waiting, waitingErr := s.compileWaiting(name, source); waiting != nil {
			return s.runWaiting(script, waiting, show)
		} else if err != nil && waitingErr != nil {
			err = likelier(err, waitingErr)
		}
	case err != nil:
		return s.runModule(script, name, source, err)
	}
	if err == nil && path != "" {
		err = s.inScript(func() { s.modules.AddEntry(path, path == s.mainPath) })
	}
	if err != nil {
		return err
	}
	value, err := s.rt.RunProgram(program)
	if err != nil || show == nil {
		return err
	}
	return show(value)
}

// Check returns the syntax error that running the source would report, if it has one, and runs nothing.
func Check(name, source string, features proposal.Features) error {
	_, asScript := proposal.Compile(name, source, false, features)
	if asScript == nil {
		return nil
	}
	if _, asModule := goja.CompileModule(name, source, proposal.ParserOption(features)); asModule != nil {
		return likelier(asScript, asModule)
	}
	return nil
}

func (s *Session) compile(name, source string) (*goja.Program, error) {
	return proposal.Compile(name, source, s.options.Strict, s.options.Features)
}

func (s *Session) compileWaiting(name, source string) (*goja.Program, error) {
	return toplevel.Compile(name, source, s.options.Strict, proposal.ParserOption(s.options.Features))
}

// likelier is for code that is neither a script nor a module. Unless it has the declarations of a module, it was
// probably meant as the one that got further.
func likelier(asScript, asModule error) error {
	script, isSyntax := asScript.(*goja.CompilerSyntaxError)
	module, bothAre := asModule.(*goja.CompilerSyntaxError)
	if isSyntax && bothAre && (module.Offset > script.Offset || strings.HasSuffix(script.Message, "outside a module")) {
		return module
	}
	return asScript
}

// runModule is given the error of compiling the source as a script, if that was tried.
func (s *Session) runModule(script Script, name, source string, asScript error) error {
	module, err := goja.CompileModule(name, source, proposal.ParserOption(s.options.Features))
	if err != nil && asScript != nil {
		return likelier(asScript, err)
	} else if err != nil {
		return err
	}
	if _, err := s.rt.RunModule(module); err != goja.ErrModulePending {
		return err
	}
	promise, err := s.rt.RunModuleAsync(module)
	s.awaited = &awaited{name: script.Name, promise: promise}
	return err
}

func (s *Session) runWaiting(script Script, program *goja.Program, show func(goja.Value) error) error {
	promise, err := s.rt.RunProgram(program)
	if err != nil {
		return err
	}
	s.awaited = &awaited{script.Name, promise.Export().(*goja.Promise), func(result goja.Value) error {
		return show(toplevel.Value(result))
	}}
	return s.checkAwaited()
}

// checkAwaited ends the wait if its promise is settled, and returns what the script has thrown.
func (s *Session) checkAwaited() error {
	waiting := s.awaited
	if waiting == nil || waiting.promise.State() == goja.PromiseStatePending {
		return nil
	}
	s.awaited = nil
	if waiting.promise.State() == goja.PromiseStateRejected {
		return s.reasonOf(waiting.promise)
	} else if waiting.done == nil {
		return nil
	}
	return waiting.done(waiting.promise.Result())
}

// runTimers runs them until none is left. With untilAwaited, it stops as soon as no script waits.
func (s *Session) runTimers(ctx context.Context, untilAwaited bool) error {
	for !untilAwaited || s.awaited != nil {
		due := s.NextTimer()
		if due == nil {
			break
		}
		select {
		case <-due:
			if err := s.runTask(ctx, s.runFirstTimer); err != nil {
				return err
			}
		case <-ctx.Done():
			return s.reportWaiting(context.Cause(ctx))
		}
	}
	if s.awaited != nil {
		return errors.New(s.awaited.name + ": a top-level await never ends, as no timer is left that could settle its promise")
	}
	return nil
}

// runFirstTimer clears an interval that fails, or in the REPL it would fill the screen or hang again.
func (s *Session) runFirstTimer() error {
	id := s.timers.queue[0].id
	err := s.timers.runFirst()
	if err != nil {
		s.timers.clear(id)
	}
	return err
}

func (s *Session) runScript(script Script) error {
	if !script.Print {
		return s.evaluate(script, nil)
	}
	return s.evaluate(script, func(value goja.Value) error {
		return s.inScript(func() { fmt.Fprintln(s.options.Stdout, s.inspector.Format([]goja.Value{value})) })
	})
}
