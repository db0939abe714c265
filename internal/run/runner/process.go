package runner

import (
	"context"
	"io"
	"os"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/buffer"
	"github.com/dop251/goja_nodejs/process"

	"example.com/goja-accessors/internal/run/inspect"
	"example.com/goja-accessors/internal/run/native"
)

// newProcess adds to goja_nodejs's process, which has only env.
func (s *Session) newProcess() *goja.Object {
	object := s.exportsOf(process.Require)
	native.Must(object.Set("stdout", s.newStream(s.options.Stdout)))
	native.Must(object.Set("stderr", s.newStream(s.options.Stderr)))
	native.SetMethod(s.rt, object, "exit", func(call goja.FunctionCall) goja.Value {
		s.halt(&ExitError{s.exitCode(call.Argument(0))})
		return nil
	})
	native.SetMethod(s.rt, object, "cwd", func(goja.FunctionCall) goja.Value {
		dir, err := os.Getwd()
		if err != nil {
			panic(native.NewError(s.rt, "Error", err.Error()))
		}
		return s.rt.ToValue(dir)
	})
	return object
}

func (s *Session) setArgv() {
	program, err := os.Executable()
	if err != nil {
		program = os.Args[0]
	}
	argv := []any{program}
	if s.mainPath != "" {
		argv = append(argv, s.mainPath)
	}
	for _, arg := range s.options.Args {
		argv = append(argv, arg)
	}
	native.Must(s.process.Set("argv", s.rt.NewArray(argv...)))
}

// exitCode is the code given, or else process.exitCode.
func (s *Session) exitCode(given goja.Value) int {
	for _, code := range []goja.Value{given, s.process.Get("exitCode")} {
		if code == nil || goja.IsUndefined(code) || goja.IsNull(code) {
			continue
		}
		if !goja.IsNumber(code) && !goja.IsString(code) || code.ToFloat() != float64(code.ToInteger()) {
			panic(native.ArgumentError(s.rt, "An exit code must be an integer, not "+s.inspector.Inspect(code, inspect.Defaults())))
		}
		return int(code.ToInteger())
	}
	return 0
}

// Finish returns an *ExitError if a script has set process.exitCode to other than zero.
func (s *Session) Finish() error {
	return s.finish(context.Background())
}

func (s *Session) finish(ctx context.Context) error {
	return s.runTask(ctx, func() error {
		var code int
		if err := s.inScript(func() { code = s.exitCode(nil) }); err != nil || code == 0 {
			return err
		}
		return &ExitError{code}
	})
}

func (s *Session) newStream(to io.Writer) *goja.Object {
	stream := s.rt.NewObject()
	native.SetMethod(s.rt, stream, "write", func(call goja.FunctionCall) goja.Value {
		chunk := call.Argument(0)
		if object, ok := chunk.(*goja.Object); !goja.IsString(chunk) && (!ok || s.inspector.KindOf(object) != inspect.TypedArray) {
			panic(native.ArgumentError(s.rt, "write needs a string, a Buffer or a Uint8Array"))
		}
		encoding := goja.Undefined()
		if goja.IsString(call.Argument(1)) {
			encoding = call.Argument(1)
		}
		if _, err := to.Write(buffer.DecodeBytes(s.rt, chunk, encoding)); err != nil {
			panic(native.NewError(s.rt, "Error", err.Error()))
		}
		if done, ok := goja.AssertFunction(call.Arguments[len(call.Arguments)-1]); ok {
			s.timers.add(done, nil, 0, 0, s.rt.Retain(call.Arguments[len(call.Arguments)-1]))
		}
		return s.rt.ToValue(true)
	})
	return stream
}
