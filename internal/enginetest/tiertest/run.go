// Package tiertest compares the register tier with the stack machine, stock goja and Node.js, on programs that
// get hot and then change under the caches.
//
// Build tags choose the tier, so each engine is a worker process. This package is what a worker runs, and it
// builds against stock goja too. The programs come from the grammar in testdata/grammar.
package tiertest

import (
	_ "embed"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"
)

// Prelude is the script that runs before each program.
//
//go:embed prelude.js
var Prelude string

var (
	prelude  = goja.MustCompile("prelude.js", Prelude, false)
	epilogue = goja.MustCompile("epilogue.js", "noteWorld()", false)
)

// maxCallDepth is well above the calls that make a function hot, so that a recursion changes tier on its way.
const maxCallDepth = 120

// Request is a program to run.
type Request struct {
	Source string
	// Arbitrary says that Source is not from the grammar. It then gets no Go map, whose keys have no order, and
	// no Go slice, which one write can grow beyond all memory.
	Arbitrary bool
	// Timeout is when a worker gives up.
	Timeout time.Duration
}

// Result is what a program did.
type Result struct {
	// Trace has a line for each value that the program noted. It is the same on every engine.
	Trace string
	// Details has what only builds of the fork agree on: messages, stack traces and the Go types of numbers.
	Details string
	// Uncaught is the error that ended the program, if any did.
	Uncaught string
	// Panic is the Go panic that ended it, if any did.
	Panic    string
	TimedOut bool
}

// Run runs the request on a new runtime.
func Run(rt *goja.Runtime, request Request) (result Result) {
	rt.SetParserOptions(parser.WithDisableSourceMaps)
	rt.SetMaxCallStackSize(maxCallDepth)
	rt.SetRandSource(func() float64 { return 0.25 })
	rt.SetTimeSource(func() time.Time { return time.Unix(1e9, 0) })

	recorder := recorder{objects: map[*goja.Object]int{}}
	defer func() {
		result.Trace, result.Details = recorder.trace.String(), recorder.details.String()
		if cause := recover(); cause != nil {
			result.Panic = fmt.Sprintf("%v\n%s", cause, debug.Stack())
		}
	}()
	defineHost(rt, &recorder, request)
	if _, err := rt.RunProgram(prelude); err != nil {
		panic(err)
	}
	_, err := rt.RunScript("program.js", request.Source)
	if err == nil {
		_, err = rt.RunProgram(epilogue)
	}
	if err != nil {
		result.Uncaught = describe(rt, err)
	}
	return result
}

// describe returns err with its stack trace. Converting a thrown object runs JavaScript, which can throw in turn.
func describe(rt *goja.Runtime, err error) string {
	description := "an error that cannot be shown"
	convert, _ := goja.AssertFunction(rt.ToValue(func() {
		if traced, ok := err.(fmt.Stringer); ok {
			description = traced.String()
		} else {
			description = err.Error()
		}
	}))
	_, _ = convert(nil)
	return description
}
