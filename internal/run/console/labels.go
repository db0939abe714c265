package console

import (
	"fmt"
	"math"
	"time"

	"github.com/dop251/goja"
)

// label names a counter or a stopwatch.
func (c *console) label(call goja.FunctionCall) string {
	if goja.IsUndefined(call.Argument(0)) {
		return "default"
	}
	return c.inspector.Format(call.Arguments[:1])
}

func (c *console) count(call goja.FunctionCall) {
	label := c.label(call)
	c.counts[label]++
	c.print(c.stdout, fmt.Sprintf("%s: %d", label, c.counts[label]))
}

func (c *console) countReset(call goja.FunctionCall) {
	delete(c.counts, c.label(call))
}

func (c *console) time(call goja.FunctionCall) {
	label := c.label(call)
	if _, running := c.started[label]; running {
		c.print(c.stderr, fmt.Sprintf("Warning: console.time('%s') is already running", label))
		return
	}
	c.started[label] = time.Now()
}

func (c *console) timeLog(call goja.FunctionCall) {
	c.printElapsed(c.label(call), call.Arguments[min(1, len(call.Arguments)):])
}

func (c *console) timeEnd(call goja.FunctionCall) {
	label := c.label(call)
	c.printElapsed(label, nil)
	delete(c.started, label)
}

func (c *console) printElapsed(label string, notes []goja.Value) {
	start, running := c.started[label]
	if !running {
		c.print(c.stderr, fmt.Sprintf("Warning: console.time('%s') is not running", label))
		return
	}
	text := label + ": " + elapsed(time.Since(start))
	for i := range notes {
		text += " " + c.inspector.Format(notes[i:i+1])
	}
	c.print(c.stdout, text)
}

func elapsed(d time.Duration) string {
	seconds := math.Mod(d.Seconds(), 60)
	switch {
	case d >= time.Hour:
		return fmt.Sprintf("%d:%02d:%06.3f (h:mm:ss.mmm)", d/time.Hour, d%time.Hour/time.Minute, seconds)
	case d >= time.Minute:
		return fmt.Sprintf("%d:%06.3f (m:ss.mmm)", d/time.Minute, seconds)
	case d >= time.Second:
		return fmt.Sprintf("%.3fs", seconds)
	}
	return fmt.Sprintf("%gms", float64(d.Microseconds())/1000)
}
