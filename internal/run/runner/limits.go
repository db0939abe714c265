package runner

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"time"

	"github.com/dop251/goja"
)

// maxCallDepth is near what Node.js allows. Without a limit, recursion ends only when memory does.
const maxCallDepth = 10_000

// stopGrace is how long a script may take to stop. A write that blocks, or compiling, heeds no interrupt.
const stopGrace = time.Second

// Limits bound what scripts may use. A zero sets no limit.
type Limits struct {
	Time   time.Duration
	Memory byteSize
}

// AddFlags adds a flag for each limit.
func (l *Limits) AddFlags(flags *flag.FlagSet) {
	flags.Func("timeout", "stop after this `duration`, such as 2s or 500ms", func(text string) (err error) {
		if l.Time, err = time.ParseDuration(text); err != nil || l.Time < 0 {
			return errors.New("want a duration with a unit, such as 2s or 500ms")
		}
		return nil
	})
	flags.Var(&l.Memory, "memory", "stop when the scripts hold more than this `size`, such as 64MiB")
}

// apply sets the limits that the engine keeps.
func (l Limits) apply(rt *goja.Runtime) {
	rt.SetMaxCallStackSize(maxCallDepth)
	rt.SetMemoryLimit(int64(l.Memory))
}

// start starts the clock.
func (l Limits) start(ctx context.Context) (context.Context, context.CancelFunc) {
	if l.Time == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeoutCause(ctx, l.Time, fmt.Errorf("the time limit of %s was reached", l.Time))
}

// limitReached describes the errors with which the engine stops a script, and which it cannot catch.
func limitReached(err error) (message string, stack []goja.StackFrame, ok bool) {
	switch err := err.(type) {
	case *goja.StackOverflowError:
		return "RangeError: Maximum call stack size exceeded", err.Stack(), true
	case *goja.MemoryLimitError:
		return fmt.Sprintf("the memory limit of %s was reached", byteSize(err.Limit())), err.Stack(), true
	case *goja.InterruptedError:
		return fmt.Sprint(err.Value()), err.Stack(), true
	}
	return "", nil, false
}

// StuckError says that a script did not stop when it was told to. It still runs, so its session is lost.
type StuckError struct {
	cause error
	where string
}

func (e *StuckError) Error() string {
	return fmt.Sprintf("%s: %v, in a built-in function that cannot be stopped", e.where, e.cause)
}

// supervise returns the error of run, or gives up on it soon after ctx has ended.
func supervise(ctx context.Context, where func() string, run func() error) error {
	result := make(chan error, 1)
	go func() { result <- run() }()
	select {
	case err := <-result:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-result:
		return err
	case <-time.After(stopGrace):
		return &StuckError{context.Cause(ctx), where()}
	}
}
