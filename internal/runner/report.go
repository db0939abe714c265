package runner

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/inspect"
	"example.com/goja-accessors/internal/modules"
	"example.com/goja-accessors/internal/native"
)

// ownScript names our own code, which reports leave out.
const ownScript = "<goja-run>"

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
		return s.sources.render(s.sources.compileFailure(err))
	}

	if load := s.sources.lastLoadFailure; load.thrown != nil && load.thrown.SameAs(thrown.Value()) {
		if _, ok := load.err.(*modules.UnreadableError); ok {
			return load.err
		}
		f = s.sources.compileFailure(load.err)
	} else {
		isError := false
		f.message = "exception that cannot be printed"
		stopped := s.inScript(func() { f.message, f.details, isError = s.inspector.Thrown(thrown.Value()) })
		if _, ok := stopped.(*goja.InterruptedError); ok {
			return s.report("", stopped)
		}
		if f.message == "ReferenceError: await is not defined" {
			f.message += ": " + awaitHint
		}
		if !isError && prefix == "" {
			prefix = "Uncaught "
		}
	}
	f.message, f.stack = prefix+f.message, thrown.Stack()
	return s.sources.render(f)
}

// reportWaiting describes a limit that is reached while no script runs.
func (s *Session) reportWaiting(cause error) error {
	return s.sources.render(failure{message: fmt.Sprint(cause, " while waiting for this timer"), stack: s.timers.queue[0].origin})
}

func (s *sources) compileFailure(err error) failure {
	syntax, ok := err.(*goja.CompilerSyntaxError)
	if !ok || syntax.File == nil {
		return failure{message: err.Error()}
	}
	at := s.locate(syntax.File.Position(syntax.Offset))
	return failure{at: at, message: "SyntaxError: " + explain(syntax.Message, at)}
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

// loadFailure ties an error that require has thrown to its cause, which has the place.
type loadFailure struct {
	thrown *goja.Object
	err    error
}

type moduleHost struct {
	*sources
	rt *goja.Runtime
}

func (h moduleHost) LoadError(err error) *goja.Object {
	class, message := "Error", err.Error()
	if f := h.compileFailure(err); f.at.Line > 0 {
		class, message = "SyntaxError", fmt.Sprintf("%s: %s", f.at, strings.TrimPrefix(f.message, "SyntaxError: "))
	}
	h.lastLoadFailure = loadFailure{native.NewError(h.rt, class, message), err}
	return h.lastLoadFailure.thrown
}
