package runner

import (
	"errors"
	"fmt"
	"strings"

	"github.com/dop251/goja"
)

const maxReportedFrames = 10

// report describes err: its place and message, the source line with a caret, and the stack.
func (s *session) report(prefix string, err error) error {
	if unreadable, ok := causeOf[unreadableModule](s, err); ok {
		return unreadable
	}
	message, stack := s.describe(err)
	var at place
	if syntax, ok := causeOf[*goja.CompilerSyntaxError](s, err); ok && syntax.File != nil {
		message = "SyntaxError: " + syntax.Message
		at = s.sources.locate(syntax.File.Position(syntax.Offset))
	}

	var trace strings.Builder
	for i, frame := range stack {
		if i == maxReportedFrames {
			fmt.Fprintf(&trace, "\n    ... %d more", len(stack)-i)
			break
		}
		if strings.Contains(frame.FuncName(), "/runner.") { // a function of ours, under its Go name
			continue
		}
		where := s.sources.locate(frame.Position())
		if !at.known {
			at = where
		}
		fmt.Fprintf(&trace, "\n    at %s (%s)", frame.FuncName(), where)
	}

	text := prefix + message
	if at.Line > 0 {
		text = fmt.Sprintf("%s: %s", at, text)
	}
	if at.known {
		text += "\n" + at.excerpt()
	}
	return errors.New(text + trace.String())
}

func (s *session) describe(err error) (message string, stack []goja.StackFrame) {
	switch err := err.(type) {
	case *goja.StackOverflowError:
		return "RangeError: Maximum call stack size exceeded", err.Stack()
	case *goja.Exception:
		message = "Uncaught exception that cannot be converted to a string"
		s.inspect(func() { message = err.Value().String() })
		return message, err.Stack()
	}
	return err.Error(), nil
}

// causeOf also finds the error of a module, which require has thrown into the script.
func causeOf[E error](s *session, err error) (cause E, found bool) {
	s.inspect(func() { cause, found = errors.AsType[E](err) })
	return cause, found
}

// inspect calls f, which looks at a thrown value. That can run script code, and a failure there must not
// replace the error being reported.
func (s *session) inspect(f func()) {
	call, _ := goja.AssertFunction(s.rt.ToValue(f))
	_, _ = call(nil)
}
