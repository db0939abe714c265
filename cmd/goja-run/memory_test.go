//go:build linux

package main

import (
	"strings"
	"syscall"
	"testing"
)

func TestProcessStaysSmallUnderAMemoryLimit(t *testing.T) {
	const maxResident = 130e6
	// A turn that rightly keeps next to nothing also keeps some ballast, so that it reaches the limit soon.
	const tools = `const kept = [], large = () => String(kept.length).padEnd(1e5), ballast = () => new Uint8Array(5000);`
	for name, turn := range map[string]string{
		"pieces of strings":    `kept.push(large().slice(0, 900).split(" ")[0], ballast())`,
		"joined strings":       `{ const text = (kept.all ??= "x".repeat(4e6)) + kept.length; text.at(0); kept.push(text) }`,
		"suspended for-in":     `{ const g = function* () { for (const key in [large(), 0]) yield; }(); g.next(); kept.push(g) }`,
		"a reviver's results":  `JSON.parse(JSON.stringify(Array(1e4).fill(0)), large)`,
		"emptied sets":         `{ const set = new Set(Array(2000).keys()); set.forEach(x => set.delete(x)); kept.push(set, ballast()) }`,
		"sources of eval":      `kept.push(eval("({ 0: 0, someKey: 0 })/*" + large() + "*/"))`,
		"small buffers":        `kept.push(new Float64Array(5000).fill(1))`,
		"register code":        `{ const f = Function("o", "return o.a" + "+o.a".repeat(50)); for (let i = 0; i < 30; i++) f(kept); kept.push(f) }`,
		"single numbers":       `kept.push(Array.from({ length: 16 }, (_, i) => i + 0.5)[0])`,
		"timers":               `setTimeout(Boolean, 1e6, large())`,
		"microtasks":           `queueMicrotask(Boolean.bind(large()))`,
		"unhandled rejections": `Promise.reject(large())`,
	} {
		t.Run(name, func(t *testing.T) {
			command := selfAsCommand(t, "-memory", "16MiB", "-timeout", "5m", "-e", tools+"for (;;) "+turn)
			out, _ := command.CombinedOutput()
			if !strings.Contains(string(out), "memory limit") {
				t.Errorf("it ended with: %.300s", out)
			}
			if resident := float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024; resident > maxResident {
				t.Errorf("the process took %.0f MB", resident/1e6)
			}
		})
	}
}
