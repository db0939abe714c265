package robustness

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"example.com/goja-accessors/proposal"
)

func TestNestingLimit(t *testing.T) {
	const deep = 100_000
	for _, opening := range []string{
		"@(", "@d(", "@(class { ", "(@d class extends ", "(class { @d accessor [", "(class { accessor x = ",
		"(class { accessor x { @(", "(class { accessor x { get() { ", "({ accessor x { set(v = ",
	} {
		_, err := proposal.Compile("test.js", strings.Repeat(opening, deep), false, proposal.All)
		if err == nil || !strings.Contains(err.Error(), "Maximum nesting depth exceeded") {
			t.Errorf("%s: %v", opening, err)
		}
	}
}

func TestNestingWithinTheLimitRuns(t *testing.T) {
	const depth = 1000
	src := "const d = () => {};" + strings.Repeat("new (@d class { @d accessor x = ", depth) + "7" + strings.Repeat("})().x", depth)
	if v, err := newRuntime().RunString(src); err != nil || v.ToInteger() != 7 {
		t.Fatal(v, err)
	}
}

// TestGrowthIsLinear counts memory, which is repeatable. The benchmarks measure the time.
func TestGrowthIsLinear(t *testing.T) {
	numbered := func(n int, format string) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, format, i+1)
		}
		return text.String()
	}
	for name, c := range map[string]struct {
		size   int
		script func(n int) string // evaluates to n
	}{
		"accessors": {100_000, func(n int) string {
			return fmt.Sprintf("new (class { %s })().a%d", numbered(n, "accessor a%d { get; #set; } = %[1]d;"), n)
		}},
		"decorated accessors": {20_000, func(n int) string {
			return fmt.Sprintf("const d = () => {}; (class { %s })[%d]", numbered(n, "@d static accessor [Number(%d)] = %[1]d;"), n)
		}},
		"decorators": {10_000, func(n int) string {
			return "const d = () => ({ init: v => v + 1 }); new (class {" + strings.Repeat("@d ", n) + "accessor x = 0 })().x"
		}},
	} {
		allocated := func(n int) float64 {
			src := c.script(n)
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			v, err := newRuntime().RunString(src)
			runtime.ReadMemStats(&after)
			if err != nil || v.ToInteger() != int64(n) {
				t.Fatalf("%d %s: %v, %v", n, name, v, err)
			}
			return float64(after.TotalAlloc - before.TotalAlloc)
		}
		if ratio := allocated(c.size) / allocated(c.size/10); ratio > 15 {
			t.Errorf("10 times the %s take %.1f times the memory", name, ratio)
		}
	}
}

func TestFileCutOffAtAnyByte(t *testing.T) {
	for _, script := range conformanceScripts(t) {
		// Inside braces, no shorter file is a valid one.
		src := "{" + script + "\n}"
		for end := 1; end < len(src); end++ {
			if compile(t, src[:end]) != nil {
				t.Fatalf("accepted %q", src[:end])
			}
		}
	}
}
