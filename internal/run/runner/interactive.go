package runner

import (
	"context"
	"fmt"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/inspect"
	"example.com/goja-accessors/internal/run/native"
)

// lastValueName is the global that holds the value of the last input.
const lastValueName = "_"

// interactive is the state of a session that takes one input at a time.
type interactive struct {
	inputs    int
	lastValue goja.Value
	words     map[string]bool // of all inputs
}

// Enter runs one input of a person and prints its value. The limits apply to this input alone. The session can
// be used after an error, unless that is an *ExitError, a *StuckError or a *CrashError.
func (s *Session) Enter(ctx context.Context, source string) error {
	s.inputs++
	script := Script{Name: fmt.Sprintf("<input %d>", s.inputs), Source: source}
	if expression := "(" + source + ")"; looksLikeObject(source) && s.compileError(expression) == nil {
		script.Source = expression
	}
	s.rememberWords(source)
	show := func(value goja.Value) error {
		return s.inScript(func() {
			s.setLastValue(value)
			fmt.Fprintln(s.options.Stdout, s.inspector.Inspect(value, inspect.Defaults()))
		})
	}
	return s.runLimited(ctx, script.Name, func(ctx context.Context) error {
		defer func() { s.awaited = nil }()
		if err := s.runTask(ctx, func() error { return s.evaluate(script, show) }); err != nil {
			return err
		}
		return s.runTimers(ctx, true)
	})
}

// RunTimer runs the timer that NextTimer has announced, as Enter runs an input.
func (s *Session) RunTimer(ctx context.Context) error {
	return s.runLimited(ctx, "a timer", func(ctx context.Context) error { return s.runTask(ctx, s.runFirstTimer) })
}

func (s *Session) runLimited(ctx context.Context, name string, run func(context.Context) error) error {
	ctx, cancel := s.options.Limits.start(ctx)
	defer cancel()
	return supervise(ctx, func() string { return name }, func() error { return run(ctx) })
}

// setLastValue leaves the global alone once a script has taken it for its own.
func (s *Session) setLastValue(value goja.Value) {
	current := s.inspector.DataProperty(s.rt.GlobalObject(), s.rt.ToValue(lastValueName))
	if current == nil || s.lastValue != nil && current.SameAs(s.lastValue) {
		_ = s.rt.Try(func() { native.SetGlobal(s.rt, lastValueName, value) }) // the global object may be frozen
		s.lastValue = value
	}
}

// looksLikeObject reports whether an input may be meant as an object, though it would parse as a block.
func looksLikeObject(source string) bool {
	return strings.HasPrefix(strings.TrimSpace(source), "{")
}

func (s *Session) compileError(source string) *goja.CompilerSyntaxError {
	_, err := s.compile("", source)
	if err != nil {
		if waiting, waitingErr := s.compileWaiting("", source); waiting != nil {
			return nil
		} else if waitingErr != nil {
			err = likelier(err, waitingErr)
		}
	}
	syntax, _ := err.(*goja.CompilerSyntaxError)
	return syntax
}

// NeedsMore reports whether more lines can complete an input.
func (s *Session) NeedsMore(source string) bool {
	if looksLikeObject(source) {
		if s.compileError("("+source+"\n)") == nil {
			return false
		} else if s.compileError(source) != nil && s.isOpen("("+source) {
			return true
		}
	}
	return s.isOpen(source)
}

func (s *Session) isOpen(source string) bool {
	err := s.compileError(source + "\n")
	switch {
	case err == nil:
		return false
	case err.Offset > len(source):
		return true
	case strings.HasPrefix(err.Message, "Missing catch"):
		next := s.compileError(source + "\nfinally {}")
		return next == nil || next.Offset > len(source)
	}
	return strings.HasSuffix(source, `\`) // in a string
}
