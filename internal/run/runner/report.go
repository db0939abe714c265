package runner

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/inspect"
)

// ownScript names our own code, which reports leave out.
const ownScript = "<built-in>"

// failure is what a report is made of.
type failure struct {
	at               place // if it is not the top of the stack
	message, details string
	stack            []goja.StackFrame
}

// report describes err: its place and message, the source line with a caret, the stack, and the error's properties.
func (s *Session) report(prefix string, err error) error {
	var f failure
	var isLimit bool
	if f.message, f.stack, isLimit = limitReached(err); isLimit {
		if len(f.stack) == 0 { // between two promise jobs
			f.message = s.lastScript + ": " + f.message
		}
		return s.sources.render(f)
	}
	thrown, ok := err.(*goja.Exception)
	if !ok {
		return s.sources.render(s.sources.loadFailure(err))
	}

	var cause error
	isError := false
	f.message = "exception that cannot be printed"
	stopped := s.inScript(func() {
		f.message, f.details, isError = s.inspector.Thrown(thrown.Value())
		cause = thrown.Unwrap()
	})
	if _, ok := stopped.(*goja.InterruptedError); ok {
		return s.report("", stopped)
	}
	if unreadable, ok := errors.AsType[*unreadableError](cause); ok {
		return unreadable
	}
	switch cause.(type) {
	case *goja.CompilerSyntaxError, *goja.ModuleLoadError: // which know their place
		f, prefix = s.sources.loadFailure(cause), ""
	case nil:
	default:
		f.message = s.sources.shortenPaths(f.message)
	}
	if hint, ok := hints[f.message]; ok {
		f.message += ": " + hint
	}
	if !isError && prefix == "" {
		prefix = "Uncaught "
	}
	f.message, f.stack = prefix+f.message, thrown.Stack()
	return s.sources.render(f)
}

// reportWaiting describes a limit that is reached while no script runs.
func (s *Session) reportWaiting(cause error) error {
	return s.sources.render(failure{message: fmt.Sprint(cause, " while waiting for this timer"), stack: s.timers.queue[0].origin})
}

// loadFailure is for an error that comes before a file runs.
func (s *sources) loadFailure(err error) (f failure) {
	switch err := err.(type) {
	case *goja.CompilerSyntaxError:
		if f.message = "SyntaxError: " + explain(err.Message); err.File != nil {
			f.at = s.locate(err.File.Position(err.Offset))
		}
	case *goja.ModuleLoadError:
		f.at, f.message = s.locate(err.Request.Position()), fmt.Sprintf("Error: Cannot import '%s': %v", err.Request.Specifier, err.Err)
	default:
		f.message = err.Error()
	}
	f.message = s.shortenPaths(f.message)
	return f
}

func (s *sources) render(f failure) error {
	stack := slices.DeleteFunc(slices.Clone(f.stack), func(frame goja.StackFrame) bool {
		return frame.SrcName() == ownScript || frame.FuncName() == ownScript
	})
	var trace strings.Builder
	for i, frame := range stack {
		if i == inspect.MaxFrames {
			fmt.Fprintf(&trace, "\n    ... %d more", len(stack)-i)
			break
		}
		where := s.locate(frame.Position())
		if !f.at.known {
			f.at = where
		}
		fmt.Fprintf(&trace, "\n    at %s (%s)", frame.FuncName(), where)
	}

	text := f.message
	if f.at.Line > 0 {
		text = fmt.Sprintf("%s: %s", f.at, text)
	}
	if f.at.known {
		text += "\n" + f.at.excerpt()
	}
	return errors.New(text + trace.String() + f.details)
}
