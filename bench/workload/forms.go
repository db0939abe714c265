package workload

import (
	"strconv"

	"example.com/goja-accessors/bench/protocol"
)

// accessForms has each way to reach a property twice: with a field, and with an auto-accessor.
func accessForms() (workloads []Workload) {
	type pair struct{ field, auto spelling }
	instance := pair{spelling{plain: "class C { x0 = 7; }\n"}, autoClass(1)}
	instance.auto.lowerable = false // esbuild's output is the hand-written form, which AutoRead shows
	static := pair{
		spelling{plain: "class C { static x0 = 7; }\n"},
		classOf("static accessor x0 = 7;",
			"static #x0 = 7; static get x0() { return C.#x0; } static set x0(v) { C.#x0 = v; }", false),
	}
	// super.x0 does not see an instance's field.
	inherited := pair{spelling{plain: "class C {}\nC.prototype.x0 = 7;\n"}, instance.auto}

	on := func(object, body string) string {
		return "CLASS const c = " + object + `, name = "x0"; function run() { const o = c, key = name; let v; ` + body + " }"
	}
	lastTurn := strconv.Itoa(turns - 1)
	for _, form := range []struct {
		prefix, suffix string
		classes        pair
		want, template string
	}{
		{"Static", "Read", static, "7", on("C", loop("v = o.x0;")+" return v;")},
		{"Static", "Write", static, lastTurn, on("C", loop("o.x0 = i;")+" return o.x0;")},
		{"Keyed", "Read", instance, "7", on("new C()", loop("v = o[key];")+" return v;")},
		{"Keyed", "Write", instance, lastTurn, on("new C()", loop("o[key] = i;")+" return o.x0;")},
		{"Super", "Read", inherited, "7",
			on("new class extends C { read() { let v; "+loop("v = super.x0;")+" return v; } }()", "return o.read();")},
		{"Increment", "", instance, strconv.Itoa(turns * unroll), on("new C()", "o.x0 = 0; "+loop("o.x0++;")+" return o.x0;")},
	} {
		workloads = append(workloads,
			form.classes.field.in(form.prefix+"Field"+form.suffix, protocol.Call, turns*unroll, form.want, form.template),
			form.classes.auto.in(form.prefix+"Auto"+form.suffix, protocol.Call, turns*unroll, form.want, form.template))
	}
	return workloads
}
