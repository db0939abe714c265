package robustness

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"

	"github.com/dop251/goja"
)

func TestGoSeesWhatItSeesOfHandWrittenAccessors(t *testing.T) {
	observe := func(class string) string {
		rt := newRuntime()
		v, err := rt.RunString("new (class {" + class + "})()")
		if err != nil {
			t.Fatal(err)
		}
		o := v.ToObject(rt)
		// The messages differ from there on, as only a group knows of its private setter.
		refusal, _, _ := strings.Cut(fmt.Sprint(o.Set("ID", 2)), " to ")
		results := []string{fmt.Sprint(o.Set("Name", "new")), refusal}
		var exported struct {
			ID   int
			Name string
		}
		err = rt.ExportTo(o, &exported)
		return fmt.Sprint(results, o.Get("ID"), o.Get("Name"), exported, err, o.Export(), o.Keys())
	}
	got := observe("accessor ID { get; #set; } = 1; accessor Name;")
	want := observe("#id = 1; #name; get ID() { return this.#id; } get Name() { return this.#name; } set Name(v) { this.#name = v; }")
	if got != want || !strings.Contains(got, "{1 new}") || !strings.Contains(got, "TypeError: Cannot assign]") {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestStackTraceThroughSourceMap(t *testing.T) {
	// Each generated line comes from the line after the previous one's, starting at 41.
	sourceMap := `{"version":3,"sources":["model.ts"],"names":[],"mappings":"AAwCA` + strings.Repeat(";AACA", 8) + `"}`
	_, err := newRuntime().RunScript("model.js", `class C {
		accessor total {
			get() { throw new Error(); }
		}
		@(() => ({ init: () => new D().x }))
		accessor first;
	}
	class D { accessor x = Reflect.get(C.prototype, "total"); } new C();
//# sourceMappingURL=data:application/json;base64,`+base64.StdEncoding.EncodeToString([]byte(sourceMap)))

	exception, ok := err.(*goja.Exception)
	if !ok {
		t.Fatal(err)
	}
	var frames []string
	for _, frame := range exception.Stack() {
		if at := frame.Position(); at.Line > 0 {
			frames = append(frames, fmt.Sprintf("%s %s:%d", frame.FuncName(), at.Filename, at.Line))
		}
	}
	const want = "get total model.ts:43, <instance_members_initializer> model.ts:48, init model.ts:45, " +
		"<instance_members_initializer> model.ts:46, <anonymous> model.ts:48"
	if got := strings.Join(frames, ", "); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
