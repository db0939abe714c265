package robustness

import (
	"errors"
	"runtime"
	"strings"
	"sync"
	"testing"
	"weak"

	"github.com/dop251/goja"

	"example.com/goja-accessors/proposal"
)

// placesThatRunCode each call f from one place in a class.
var placesThatRunCode = map[string]string{
	"getter":                "new (class { accessor x { get() { f(); } } })().x",
	"setter":                "new (class { accessor x { set(v) { f(); } } })().x = 1",
	"private setter":        "new (class { accessor x { #set(v) { f(); } } y = this.#x = 1; })()",
	"static getter":         "(class { static accessor x { get() { f(); } } }).x",
	"literal's getter":      "({ accessor x { get() { f(); } } }).x",
	"initializer":           "new (class { accessor x = f(); })()",
	"static initializer":    "(class { static accessor #x = f(); })",
	"key":                   "(class { accessor [f()]; })",
	"decorator expression":  "(class { #p; accessor x { @(f()) get; } })",
	"decorator":             "(class { #p; @f m() {} })",
	"class decorator":       "(@f class { static #p; })",
	"returned getter":       "new (class { @(() => ({ get: f })) accessor x; })().x",
	"init":                  "new (class { @(() => f) x; })()",
	"added initializer":     "new (class { @((_, c) => c.addInitializer(f)) m() {} })()",
	"class initializer":     "(@((_, c) => c.addInitializer(f)) class {})",
	"decorator in a try":    "(() => { try { @f class C {} } catch { escaped = true; } finally { escaped = true; } })()",
	"decorator in async fn": "(async () => { @f class C {} })()",
}

func checkUsable(t *testing.T, rt *goja.Runtime) {
	t.Helper()
	v, err := rt.RunString(`new (@(c => c) class { accessor x { get; #set; } y = this.#x = typeof escaped; })().x`)
	if err != nil || v.String() != "undefined" {
		t.Fatal(v, err)
	}
}

func TestInterruptStopsALoop(t *testing.T) {
	for name, script := range placesThatRunCode {
		t.Run(name, func(t *testing.T) {
			rt, stop := newRuntime(), errors.New("stop")
			if err := rt.Set("started", func() { go rt.Interrupt(stop) }); err != nil {
				t.Fatal(err)
			}
			if _, err := rt.RunString("function f() { started(); for (;;); }" + script); !errors.Is(err, stop) {
				t.Fatal(err)
			}
			checkUsable(t, rt)
		})
	}
}

func TestCallStackLimitStopsARecursion(t *testing.T) {
	for name, script := range placesThatRunCode {
		t.Run(name, func(t *testing.T) {
			rt := newRuntime()
			rt.SetMaxCallStackSize(500)
			_, err := rt.RunString("function f() { " + script + " } f()")
			if _, ok := errors.AsType[*goja.StackOverflowError](err); !ok {
				t.Fatal(err)
			}
			checkUsable(t, rt)
		})
	}
}

func TestSharedProgram(t *testing.T) {
	var all strings.Builder
	for _, script := range placesThatRunCode {
		all.WriteString("try { " + script + " } catch {}\n")
	}
	program, err := proposal.Compile("shared.js", "var calls = 0; function f() { calls++; }\n"+all.String()+"calls", false, proposal.All)
	if err != nil {
		t.Fatal(err)
	}
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for range 20 {
				if v, err := goja.New().RunProgram(program); err != nil || v.ToInteger() != int64(len(placesThatRunCode)) {
					t.Error(v, err)
				}
			}
		})
	}
	wg.Wait()
}

func TestDiscardedObjectsAreCollected(t *testing.T) {
	rt := newRuntime()
	var watched []weak.Pointer[goja.Object]
	watch := func(o *goja.Object) *goja.Object {
		watched = append(watched, weak.Make(o))
		return o
	}
	if err := rt.Set("watch", watch); err != nil {
		t.Fatal(err)
	}
	_, err := rt.RunString(`
		const d = (_, { addInitializer }) => { addInitializer(() => {}); };
		const make = () => @d class { @d accessor x { get; #set; } = watch({}); @d static accessor y = watch({}); z = this.#x = watch({}); };
		const Kept = @d class { @d accessor x = watch({}); };
		for (let i = 0; i < 100; i++) watch(new (watch(make()))()).x, watch(new Kept()).x;`)
	if err != nil {
		t.Fatal(err)
	}
	runtime.GC()
	runtime.GC()
	alive := 0
	for _, pointer := range watched {
		if pointer.Value() != nil {
			alive++
		}
	}
	// As in stock goja, the last turn's objects can linger in unused stack slots.
	const perTurn = 7
	if len(watched) != 100*perTurn || alive > perTurn {
		t.Errorf("%d of %d objects are alive", alive, len(watched))
	}
	runtime.KeepAlive(rt)
}
