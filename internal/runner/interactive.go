package runner

import (
	"context"
	"fmt"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/inspect"
	"example.com/goja-accessors/internal/native"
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
	return s.runLimited(ctx, script.Name, func() error {
		value, err := s.evaluate(script)
		if err != nil {
			return err
		}
		return s.inScript(func() {
			s.setLastValue(value)
			fmt.Fprintln(s.options.Stdout, s.inspector.Inspect(value, inspect.Defaults()))
		})
	})
}

// RunTimer runs the timer that NextTimer has announced, as Enter runs an input. An interval that fails is
// cleared, or it would fill the screen or hang again.
func (s *Session) RunTimer(ctx context.Context) error {
	id := s.timers.queue[0].id
	return s.runLimited(ctx, "a timer", func() error {
		err := s.timers.runFirst()
		if err != nil {
			s.timers.clear(id)
		}
		return err
	})
}

func (s *Session) runLimited(ctx context.Context, name string, task func() error) error {
	ctx, cancel := s.options.Limits.start(ctx)
	defer cancel()
	return supervise(ctx, func() string { return name }, func() error { return s.runTask(ctx, task) })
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
		// goja accepts a switch that lacks its closing brace.
		return strings.Contains(source, "switch") && s.compileError(source+"\n}") == nil
	case err.Offset > len(source):
		return true
	case strings.HasPrefix(err.Message, "Missing catch"):
		next := s.compileError(source + "\nfinally {}")
		return next == nil || next.Offset > len(source)
	}
	return strings.HasSuffix(source, `\`) // in a string
}
