package web

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/dop251/goja"
)

func newRuntime() *goja.Runtime {
	rt := goja.New()
	Enable(rt)
	return rt
}

func Example() {
	rt := goja.New()
	Enable(rt)
	fmt.Println(rt.RunString(`new TextDecoder().decode(structuredClone(new TextEncoder().encode(atob("QWRh"))))`))
	// Output: Ada <nil>
}

// TestCases runs testdata/cases.js, in which each case has the result that Node.js gives too.
func TestCases(t *testing.T) {
	const script = "testdata/cases.js"
	source, err := os.ReadFile(script)
	if err != nil {
		t.Fatal(err)
	}
	rt, printed := newRuntime(), ""
	rt.Set("console", map[string]any{"log": func(line string) { printed += line + "\n" }})
	if _, err := rt.RunScript(script, string(source)); err != nil || printed != "all passed\n" {
		t.Errorf("%v\n%s", err, printed)
	}
	if version, _ := exec.Command("node", "--version").Output(); strings.HasPrefix(string(version), "v20.") {
		if printed, err := exec.Command("node", script).CombinedOutput(); string(printed) != "all passed\n" {
			t.Errorf("on Node.js: %v\n%s", err, printed)
		}
	}
}

func TestGlobalsCanBeReplaced(t *testing.T) {
	rt := goja.New()
	rt.Set("atob", "earlier")
	Enable(rt)
	rt.Set("btoa", "later")
	got, err := rt.RunString(`crypto = 1; let Event = 2; var structuredClone = 3; delete globalThis.TextEncoder;
		[atob, btoa, crypto, Event, structuredClone, typeof TextEncoder, self === globalThis, Object.keys(globalThis).includes("TextDecoder")].join()`)
	if err != nil || got.String() != "earlier,later,1,2,3,undefined,true,false" {
		t.Error(got, err)
	}
	if got, err := newRuntime().RunString(`Object.freeze(globalThis); new AbortController().signal instanceof EventTarget && Event === Event`); err != nil || !got.ToBoolean() {
		t.Error("with the global object frozen:", got, err)
	}
}

func TestMessageChannel(t *testing.T) {
	rt := newRuntime()
	log, err := rt.RunString(`const log = [], sent = { n: 1 }, { port1, port2 } = new MessageChannel();
		port1.postMessage(sent);
		sent.n++;
		port2.onmessage = ({ data }) => { log.push(data.n); port2.close(); port1.postMessage({ n: "closed" }); };
		port1.postMessage(sent);
		log.push("posted");
		log`)
	if err != nil || log.String() != "posted,1,2" {
		t.Error(log, err)
	}
}

func TestWhatHasNoCallerIsARejection(t *testing.T) {
	rt := newRuntime()
	var reasons []string
	rt.SetPromiseRejectionTracker(func(p *goja.Promise, _ goja.PromiseRejectionOperation) {
		reasons = append(reasons, p.Result().String())
	})
	_, err := rt.RunString(`queueMicrotask(() => { throw "task"; });
		const target = new EventTarget();
		for (const name of ["first", "second"]) target.addEventListener("a", () => { throw name; });
		target.dispatchEvent(new Event("a"));`)
	if got := strings.Join(reasons, " "); err != nil || got != "first second task" {
		t.Error(got, err)
	}
}

func TestMemoryLimitCountsWhatTheyAllocate(t *testing.T) {
	for _, turn := range []string{
		`kept.push(new TextEncoder().encode(text))`, `kept.push(new TextDecoder().decode(bytes))`, `kept.push(new TextDecoder("utf-16le").decode(bytes))`,
		`kept.push(btoa(text))`, `kept.push(atob(text))`, `kept.push(structuredClone(bytes))`, `queueMicrotask(Boolean.bind(bytes.slice()))`,
		`(kept.target ??= new EventTarget()).addEventListener("a", Boolean.bind(bytes.slice()))`, `kept.push(AbortSignal.abort(bytes.slice()))`,
	} {
		rt := newRuntime()
		rt.SetMemoryLimit(4 << 20)
		_, err := rt.RunString(`const kept = [], text = "x".repeat(4e4), bytes = new TextEncoder().encode(text); for (let i = 0; i < 1000; i++) ` + turn)
		if !errors.As(err, new(*goja.MemoryLimitError)) {
			t.Errorf("%s: %v", turn, err)
		}
	}
}

func TestCloneOfDeepDataAndOfGoValues(t *testing.T) {
	rt := newRuntime()
	rt.SetMaxCallStackSize(50)
	rt.Set("order", &struct{ Items []any }{[]any{1, map[string]any{"a": 2}}})
	got, err := rt.RunString(`let list = null, depth = 0; for (let i = 0; i < 1e4; i++) list = { list };
		for (list = structuredClone(list); list; list = list.list) depth++;
		depth + JSON.stringify(structuredClone(order))`)
	if err != nil || got.String() != `10000{"Items":[1,{"a":2}]}` {
		t.Error(got, err)
	}
}

func BenchmarkNewRuntime(b *testing.B) {
	for name, newRuntime := range map[string]func() *goja.Runtime{"Plain": goja.New, "Enabled": newRuntime} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				newRuntime()
			}
		})
	}
}
