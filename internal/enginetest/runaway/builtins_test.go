//go:build unix

package runaway

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/dop251/goja"
)

// hangsAfter tells a call that ignores an interrupt from a busy machine. The manual has the delays that are logged.
const hangsAfter = 10 * time.Second

// stoppable runs one call, and ends the process with its name if it panics or hangs.
func stoppable(rt *goja.Runtime, name string, timeout time.Duration, run func()) time.Duration {
	watchdog := time.AfterFunc(timeout+hangsAfter, func() { panic(name + " ignores the interrupt") })
	defer watchdog.Stop()
	defer func() {
		if x := recover(); x != nil {
			panic(fmt.Sprintf("%s: %v", name, x))
		}
	}()
	return interrupting(rt, timeout, run)
}

func TestEveryBuiltIn(t *testing.T) {
	var kinds, names []string
	var uses int
	survey := hostileRuntime(t, 0)
	for source, target := range map[string]any{"Object.keys(hostile)": &kinds, "builtIns.map(f => f.name)": &names, "uses.length": &uses} {
		if value, err := survey.RunString(source); err != nil || survey.ExportTo(value, target) != nil {
			t.Fatalf("%s: %v", source, err)
		}
	}
	if len(names) < 500 {
		t.Fatalf("only %d built-ins were found", len(names))
	}
	if testing.Short() {
		kinds = kinds[:2]
	}
	for _, kind := range kinds {
		t.Run(kind, func(t *testing.T) {
			inChild(t, func() {
				rt := hostileRuntime(t, 64<<20)
				prepare, call := function(t, rt, "hostile."+kind), function(t, rt, "(f, use, x) => void uses[use](builtIns[f], x)")
				var longest time.Duration
				var slowest string
				for f, name := range names {
					for use := range uses {
						x, err := prepare(nil)
						if err != nil {
							t.Fatal(err)
						}
						delay := stoppable(rt, fmt.Sprint(name, ", use ", use), 3*time.Millisecond, func() {
							_, _ = call(nil, rt.ToValue(f), rt.ToValue(use), x) // any error will do
						})
						if delay > longest {
							longest, slowest = delay, name
						}
					}
				}
				t.Logf("longest delay of %d built-ins: %v, in %s", len(names), longest.Round(time.Millisecond), slowest)
			})
		})
	}
}

func TestProcessStaysSmall(t *testing.T) {
	for name, script := range map[string]string{
		"objects":      `for (const kept = [];;) kept.push({x: kept.length})`,
		"numbers":      `for (const kept = [];;) kept.push(kept.length + 0.5)`,
		"keys":         `for (let kept = {}, i = 0; ; i++) kept["k" + i] = i`,
		"text":         `for (let text = "";;) text += "é"`,
		"buffers":      `for (const kept = [];;) kept.push(new Uint8Array(3e7).fill(1))`,
		"recursion":    `(function f() { f() })()`,
		"callbacks":    `(function f() { [0].forEach(f) })()`,
		"promises":     `(function f() { return Promise.resolve().then(f) })()`,
		"spread":       `[...hostile.endless()]`,
		"join":         `Array(1e6).fill("é".repeat(1000)).join()`,
		"matches":      `"a".repeat(1e7).match(/(a)/g)`,
		"entries":      `Object.entries("a".repeat(1e7))`,
		"afterAWhile":  `const kept = Array.from({length: 3e5}, () => ({})); for (let i = 0; i < 3e6; i++) [i]; for (;;) kept.push("x".repeat(1000))`,
		"Promise.all":  `Promise.all(hostile.endless())`,
		"Array.concat": `for (let list = [1];;) list = list.concat(list)`,
	} {
		t.Run(name, func(t *testing.T) {
			inChild(t, func() {
				rt := hostileRuntime(t, 64<<20)
				var err error
				stoppable(rt, name, time.Minute, func() { _, err = rt.RunString(script) })
				if !errors.As(err, new(*goja.MemoryLimitError)) {
					t.Fatal(err)
				}
			})
		})
	}
}
