package runaway

import (
	_ "embed"
	"testing"
	"time"

	"github.com/dop251/goja"
)

//go:embed testdata/hostile.js
var hostileSource string

var hostileProgram = goja.MustCompile("hostile.js", hostileSource, false)

type goStruct struct {
	Name  string
	Next  *goStruct
	Items []int
}

// hostileRuntime has the names that hostile.js declares.
func hostileRuntime(t testing.TB, memoryLimit int64) *goja.Runtime {
	rt := goja.New()
	rt.SetMemoryLimit(memoryLimit)
	err := rt.Set("go", map[string]any{
		"map":        func() map[string]any { return map[string]any{} },
		"slice":      func() *[]any { return &[]any{1, 2} },
		"struct":     func() *goStruct { return &goStruct{Items: []int{1}} },
		"array":      func() *[3]int32 { return &[3]int32{} },
		"typedMap":   func() map[int]string { return map[int]string{1: "a"} },
		"typedSlice": func() *[]float64 { return &[]float64{2, 1} },
		"take":       func(any, []int, goStruct) {},
	})
	if err == nil {
		_, err = rt.RunProgram(hostileProgram)
	}
	if err != nil {
		t.Fatal(err)
	}
	return rt
}

// interrupting calls run, interrupts it after the timeout, and returns how much longer it took.
func interrupting(rt *goja.Runtime, timeout time.Duration, run func()) time.Duration {
	sent := make(chan time.Time, 1)
	timer := time.AfterFunc(timeout, func() {
		rt.Interrupt("timeout")
		sent <- time.Now()
	})
	run()
	if timer.Stop() {
		return 0
	}
	defer rt.ClearInterrupt()
	return time.Since(<-sent)
}

func function(t testing.TB, rt *goja.Runtime, source string) goja.Callable {
	value, err := rt.RunString(source)
	f, ok := goja.AssertFunction(value)
	if !ok {
		t.Fatalf("%s: %v", source, err)
	}
	return f
}
