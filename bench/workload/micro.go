package workload

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/goja-accessors/bench/protocol"
)

// Ten statements a turn keep the loop's own cost small, and counting to less than 256 keeps goja from
// allocating for the counter.
const turns, unroll = 250, 10

func loop(statement string) string {
	return fmt.Sprintf("for (let i = 0; i < %d; i++) { %s}", turns, strings.Repeat(statement+" ", unroll))
}

func handWritten(name, value string) string {
	return fmt.Sprintf("#%[1]s = %[2]s; get %[1]s() { return this.#%[1]s; } set %[1]s(v) { this.#%[1]s = v; }\n", name, value)
}

func auto(name, value string) string {
	return fmt.Sprintf("accessor %s = %s;\n", name, value)
}

// The decorator wraps both halves and the initial value. The hand-written form has the same checks inline.
const checked = `
function checked({ get, set }) {
  return {
    get() { const v = get.call(this); if (v < 0) throw new RangeError(); return v; },
    set(v) { if (v < 0) throw new RangeError(); set.call(this, v); },
    init(v) { if (v < 0) throw new RangeError(); return v; },
  };
}
function check(v) { if (v < 0) throw new RangeError(); return v; }
`

func decorated(name, value string) string {
	return "@checked " + auto(name, value)
}

func handChecked(name, value string) string {
	return fmt.Sprintf(`#%[1]s = check(%[2]s);
		get %[1]s() { const v = this.#%[1]s; if (v < 0) throw new RangeError(); return v; }
		set %[1]s(v) { if (v < 0) throw new RangeError(); this.#%[1]s = v; }
		`, name, value)
}

// spelling is the source of class C with the new syntax and without.
type spelling struct {
	proposal, plain string
	lowerable       bool
}

func classOf(proposal, plain string, lowerable bool) spelling {
	return spelling{"class C {" + proposal + "}\n", "class C {" + plain + "}\n", lowerable}
}

func repeated(count int, element func(name, value string) string) string {
	var body strings.Builder
	for i := range count {
		body.WriteString(element("x"+strconv.Itoa(i), strconv.Itoa(i%100+7)))
	}
	return body.String()
}

func autoClass(accessors int) spelling {
	return classOf(repeated(accessors, auto), repeated(accessors, handWritten), true)
}

func decoratedClass(accessors int) spelling {
	return classOf(repeated(accessors, decorated), repeated(accessors, handChecked), true)
}

// in makes a workload of template, where CLASS stands for the class.
func (s spelling) in(name string, mode protocol.Mode, ops int, want, template string) Workload {
	w := Workload{Name: name, Mode: mode, Ops: ops, Want: want, Lowerable: s.lowerable}
	w.Plain = checked + strings.Replace(template, "CLASS", s.plain, 1)
	if s.proposal != "" {
		w.Proposal = checked + strings.Replace(template, "CLASS", s.proposal, 1)
	}
	return w
}

func (s spelling) read(name string) Workload {
	return s.in(name, protocol.Call, turns*unroll, "7",
		"CLASS const c = new C(); function run() { const o = c; let v; "+loop("v = o.x0;")+" return v; }")
}

func (s spelling) write(name string) Workload {
	return s.in(name, protocol.Call, turns*unroll, strconv.Itoa(turns-1),
		"CLASS const c = new C(); function run() { const o = c; "+loop("o.x0 = i;")+" return o.x0; }")
}

// construct keeps the instances alive, as a program that makes them would.
func (s spelling) construct(name string, instances int) Workload {
	return s.in(name, protocol.Retain, instances, "7", fmt.Sprintf(`CLASS const kept = Array.from({ length: %d }, () => null);
		function run() { const K = C, all = kept; for (let i = 0; i < %[1]d; i++) all[i] = new K(); return all[0].x0; }`, instances))
}

func (s spelling) define(name string, ops int) Workload {
	return s.in(name, protocol.Call, ops, "7", "function run() { CLASS return new C().x0; }")
}

func access() []Workload {
	field := spelling{plain: "class C { x0 = 7; }\n"}
	group := classOf(
		"#x = 7; accessor x0 { get() { return this.#x; } set(v) { this.#x = v; } }",
		"#x = 7; get x0() { return this.#x; } set x0(v) { this.#x = v; }", false)
	overProperty := spelling{plain: "class C { _x = 7; get x0() { return this._x; } set x0(v) { this._x = v; } }\n"}
	fill := " fill() { " + loop("this.#id = i;") + " return this.id; }"
	privateSet := classOf(
		"accessor id { get; #set; }"+fill,
		"#value; get id() { return this.#value; } set #id(v) { this.#value = v; }"+fill, false)
	checkedGroup := classOf(
		"#x = 7; @checked accessor x0 { get() { return this.#x; } set(v) { this.#x = v; } }", handChecked("x0", "7"), false)
	counted := classOf(
		"@(method => function (...args) { calls ^= 1; return method.apply(this, args); }) add(a, b) { return a + b; }",
		"add(a, b) { calls ^= 1; return a + b; }", true)
	return []Workload{
		field.read("FieldRead"),
		field.write("FieldWrite"),
		autoClass(1).read("AutoRead"),
		autoClass(1).write("AutoWrite"),
		privateSet.in("PrivateSet", protocol.Call, turns*unroll, strconv.Itoa(turns-1), "CLASS const c = new C(); function run() { return c.fill(); }"),
		group.read("GroupRead"),
		group.write("GroupWrite"),
		overProperty.read("GetterRead"),
		overProperty.write("SetterWrite"),
		decoratedClass(1).read("DecoratedRead"),
		decoratedClass(1).write("DecoratedWrite"),
		checkedGroup.read("DecoratedGroupRead"),
		checkedGroup.write("DecoratedGroupWrite"),
		counted.in("DecoratedCall", protocol.Call, turns*unroll, strconv.Itoa(turns),
			"let calls = 0; CLASS const c = new C(); function run() { const o = c; let v; "+loop("v = o.add(i, 1);")+" return v; }"),
	}
}

func construction() []Workload {
	return []Workload{
		autoClass(3).construct("NewAuto", 1000),
		decoratedClass(3).construct("NewDecorated", 1000),
		autoClass(3).define("DefineAuto", 1),
		decoratedClass(3).define("DefineDecorated", 1),
	}
}

// hierarchy has one accessor at each of depth levels. C is the last, and x0 belongs to the first.
func hierarchy(depth int) spelling {
	chain := func(element func(name, value string) string) string {
		text := "class C0 {" + element("x0", "7") + "}\n"
		for i := 1; i < depth; i++ {
			text += fmt.Sprintf("class C%d extends C%d {%s}\n", i, i-1, element("x"+strconv.Itoa(i), "1"))
		}
		return text + fmt.Sprintf("const C = C%d;\n", depth-1)
	}
	return spelling{chain(auto), chain(handWritten), false}
}

// scaling is measured per accessor, level or instance, so linear growth shows as equal figures.
func scaling() (workloads []Workload) {
	for _, accessors := range []int{100, 1000} {
		workloads = append(workloads, autoClass(accessors).define(fmt.Sprintf("DefinePerAccessor%d", accessors), accessors))
	}
	for _, depth := range []int{3, 30} {
		construct := hierarchy(depth).construct(fmt.Sprintf("NewPerLevel%d", depth), 100)
		construct.Ops *= depth
		workloads = append(workloads, construct)
	}
	for _, depth := range []int{3, 30} {
		workloads = append(workloads, hierarchy(depth).read(fmt.Sprintf("InheritedRead%d", depth)))
	}
	return append(workloads, decoratedClass(3).construct("NewDecorated10000", 10_000))
}
