package examples

import (
	"fmt"
	"time"

	"github.com/dop251/goja"
)

func Example_limits() {
	rt := goja.New()
	rt.SetMaxCallStackSize(1000)                                 // *goja.StackOverflowError
	rt.SetMemoryLimit(64 << 20)                                  // *goja.MemoryLimitError
	time.AfterFunc(time.Second, func() { rt.Interrupt("late") }) // *goja.InterruptedError

	_, err := rt.RunString(`try { "x".repeat(1e9) } catch (e) {}`)
	fmt.Printf("%T\n", err)
	// Output: *goja.MemoryLimitError
}
