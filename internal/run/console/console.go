// Package console is Node.js's console. That of goja_nodejs has five of its methods, and prints objects as strings.
package console

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/inspect"
	"example.com/goja-accessors/internal/run/native"
)

const groupIndent = "  "

type console struct {
	rt             *goja.Runtime
	inspector      *inspect.Inspector
	stdout, stderr io.Writer
	indent         string
	counts         map[string]int
	started        map[string]time.Time
}

// New returns the console object.
func New(rt *goja.Runtime, inspector *inspect.Inspector, stdout, stderr io.Writer) *goja.Object {
	c := &console{rt: rt, inspector: inspector, stdout: stdout, stderr: stderr, counts: map[string]int{}, started: map[string]time.Time{}}
	object := rt.NewObject()
	add := func(method func(goja.FunctionCall), names ...string) {
		for _, name := range names {
			native.SetMethod(rt, object, name, func(call goja.FunctionCall) goja.Value {
				method(call)
				return goja.Undefined()
			})
		}
	}
	add(c.log, "log", "info", "debug")
	add(c.warn, "warn", "error")
	add(c.assert, "assert")
	add(c.dir, "dir")
	add(c.table, "table")
	add(c.group, "group", "groupCollapsed")
	add(c.groupEnd, "groupEnd")
	add(c.count, "count")
	add(c.countReset, "countReset")
	add(c.time, "time")
	add(c.timeLog, "timeLog")
	add(c.timeEnd, "timeEnd")
	return object
}

func (c *console) print(to io.Writer, text string) {
	fmt.Fprintln(to, c.indent+strings.ReplaceAll(text, "\n", "\n"+c.indent))
}

func (c *console) log(call goja.FunctionCall) {
	c.print(c.stdout, c.inspector.Format(call.Arguments))
}

func (c *console) warn(call goja.FunctionCall) {
	c.print(c.stderr, c.inspector.Format(call.Arguments))
}

func (c *console) assert(call goja.FunctionCall) {
	if call.Argument(0).ToBoolean() {
		return
	}
	text := "Assertion failed"
	if len(call.Arguments) > 1 {
		text += ": " + c.inspector.Format(call.Arguments[1:])
	}
	c.print(c.stderr, text)
}

func (c *console) dir(call goja.FunctionCall) {
	c.print(c.stdout, c.inspector.Inspect(call.Argument(0), inspect.ReadOptions(call.Argument(1))))
}

func (c *console) group(call goja.FunctionCall) {
	if len(call.Arguments) > 0 {
		c.log(call)
	}
	c.indent += groupIndent
}

func (c *console) groupEnd(goja.FunctionCall) {
	c.indent = strings.TrimSuffix(c.indent, groupIndent)
}
