package intl

import (
	"errors"
	"runtime"
	"testing"

	"github.com/dop251/goja"
)

func TestInterruptStopsLoopsInGo(t *testing.T) {
	for _, source := range []string{
		`Intl.getCanonicalLocales({ get length() { interrupt(); return 2 ** 53; } })`,
		`const text = "a".repeat(1e6), segments = new Intl.Segmenter("en", { granularity: "word" }).segment(text);
		 segments.containing({ valueOf: interrupt })`,
		`new Intl.ListFormat().format({ [Symbol.iterator]: () => (interrupt(), { next: Object.bind(null, { value: "" }) }) })`,
	} {
		rt := newRuntime()
		rt.Set("interrupt", func() { rt.Interrupt("stop") })
		if _, err := rt.RunString("try {" + source + "} catch {}"); !errors.As(err, new(*goja.InterruptedError)) {
			t.Errorf("%s gave %v", source, err)
		}
	}
}

// The interrupt comes from a native getter, so it is first noticed when Intl is being made.
func TestInterruptWhileIntlIsMade(t *testing.T) {
	rt := newRuntime()
	rt.Set("interrupt", func() { rt.Interrupt("stop") })
	_, err := rt.RunString(`Object.assign({}, Object.defineProperty({}, "a", { get: interrupt, enumerable: true }),
		Object.defineProperty(globalThis, "Intl", { enumerable: true }))`)
	if !errors.As(err, new(*goja.InterruptedError)) {
		t.Fatal(err)
	}
	rt.ClearInterrupt()
	expect(t, rt, "new Intl.NumberFormat('de').format(0.5)", "0,5")
}

func TestMemoryLimitRefusesLargeWork(t *testing.T) {
	for _, source := range []string{
		`new Intl.ListFormat().format(Array(1e4).fill("a".repeat(1e5)))`,
		`new Intl.ListFormat().formatToParts(Array(4e4).fill("a"))`,
		`"a".repeat(1e6).localeCompare("b", "de")`,
		`"ß".repeat(1e6).toLocaleUpperCase("de")`,
		`new Intl.NumberFormat().formatToParts(1n << 1000000n)`,
		`let i = 0; Intl.getCanonicalLocales(new Proxy({}, { has: () => true, get: (_, key) => key === "length" ? 1e9 : "en-x-" + i++ }))`,
	} {
		rt := newRuntime()
		rt.SetMemoryLimit(8 << 20)
		if _, err := rt.RunString("try {" + source + "} catch {}"); !errors.As(err, new(*goja.MemoryLimitError)) {
			t.Errorf("%s gave %v", source, err)
		}
		expect(t, rt, "(0.5).toLocaleString('de')", "0,5")
	}
}

func heapBytes() int64 {
	runtime.GC()
	runtime.GC() // which empties the pools
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// A script gathers objects until it holds twice the limit on the real heap. The limit has to notice.
func TestWhatObjectsHoldIsCounted(t *testing.T) {
	const limit = 2 << 20
	for _, create := range []string{
		`new Intl.NumberFormat("en", { minimumIntegerDigits: 1 + i % 21, maximumFractionDigits: i % 101, currency: "EUR", style: "currency" })`,
		`new Intl.DateTimeFormat("en", { timeZone: "+0" + i % 10 }).format`,
		`new Intl.Collator("de").compare`,
		`new Intl.Locale("en-x-" + "abcdefg-".repeat(100) + i)`,
		`new Intl.Segmenter().segment("a".repeat(1e4) + i)[Symbol.iterator]()`,
	} {
		rt := newRuntime()
		expect(t, rt, "var kept = [], i = 0, create = () => "+create+"; for (; i < 2200; i++) create(); i", "2200") // fills the shared tables
		for before := heapBytes(); heapBytes()-before < 2*limit; {
			expect(t, rt, "for (let n = 0; n < 100 + kept.length / 4; n++, i++) kept.push(create()); 0", "0")
		}
		rt.SetMemoryLimit(limit)
		if _, err := rt.RunString("new ArrayBuffer(1 << 18)"); !errors.As(err, new(*goja.MemoryLimitError)) {
			t.Errorf("%s gave %v", create, err)
		}
	}
}

func TestEnableAllocatesOnce(t *testing.T) {
	plain := testing.AllocsPerRun(100, func() { goja.New() })
	if enabled := testing.AllocsPerRun(100, func() { Enable(goja.New()) }); enabled > plain+1 {
		t.Errorf("%v allocations, where goja.New has %v", enabled, plain)
	}
}
