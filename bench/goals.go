package main

import (
	"slices"
	"sync"

	"example.com/goja-accessors/bench/workload"
)

// part2Targets are for the series through part 2, whose cover letter shows them.
var part2Targets = []target{
	faster("auto-accessor read", cell{"AutoRead", part2}, handWritten, cell{"AutoRead", stock}, 2.5),
	faster("auto-accessor write", cell{"AutoWrite", part2}, handWritten, cell{"AutoWrite", stock}, 2.5),
	faster("auto-accessor read", cell{"AutoRead", part2}, "plain field, on stock", cell{"FieldRead", stock}, 0.8),
	faster("write through #set;", cell{"PrivateSet", part2}, handWritten, cell{"PrivateSet", stock}, 4),
	faster("group with methods, read", cell{"GroupRead", part2}, handWritten, cell{"GroupRead", stock}, 1.5),
	faster("group with methods, write", cell{"GroupWrite", part2}, handWritten, cell{"GroupWrite", stock}, 1.5),
	faster("new, 3 auto-accessors", cell{"NewAuto", part2}, handWritten, cell{"NewAuto", stock}, 1.3),
	faster("decorated read", cell{"DecoratedRead", part2}, transpiled, cell{"DecoratedRead", esbuild}, 3),
	faster("decorated write", cell{"DecoratedWrite", part2}, transpiled, cell{"DecoratedWrite", esbuild}, 3),
	faster("new, 3 decorated, 1,000 live", cell{"NewDecorated", part2}, transpiled, cell{"NewDecorated", esbuild}, 20),
	faster("new, 3 decorated, 10,000 live", cell{"NewDecorated10000", part2}, transpiled, cell{"NewDecorated10000", esbuild}, 20),
}

const (
	handWritten = "hand-written, on stock"
	transpiled  = "esbuild, on stock"
)

// engineTargets are for shapes, inline caches and the register tier.
var engineTargets = slices.Concat(
	[]target{speedUp("V8 v7 without RegExp, geometric mean", 4,
		filter(namesIn(workload.V8), func(name string) bool { return name != "RegExp" })...)},
	speedUpOfEach(1.5, namesIn(workload.V8)),
	[]target{
		speedUp("field read", 4, "FieldRead"),
		speedUp("field write", 4, "FieldWrite"),
		overHandWritten("auto-accessor read", "AutoRead", 15),
		overHandWritten("auto-accessor write", "AutoWrite", 15),
		overHandWritten("write through #set;", "PrivateSet", 15),
		likeField("read", "AutoRead", "FieldRead"),
		likeField("write", "AutoWrite", "FieldWrite"),
		likeField("write through #set;", "PrivateSet", "FieldWrite"),
		likeField("static read", "StaticAutoRead", "StaticFieldRead"),
		likeField("static write", "StaticAutoWrite", "StaticFieldWrite"),
		likeField("`o[key]` read", "KeyedAutoRead", "KeyedFieldRead"),
		likeField("`o[key]` write", "KeyedAutoWrite", "KeyedFieldWrite"),
		likeField("`super.x`", "SuperAutoRead", "SuperFieldRead"),
		likeField("`o.x++`", "IncrementAuto", "IncrementField"),
		overHandWritten("group with methods, read", "GroupRead", 5),
		overHandWritten("group with methods, write", "GroupWrite", 5),
		faster("getter of a private field", cell{"AutoRead", forkPlain}, "stock", cell{"AutoRead", stock}, 5),
		faster("setter of a private field", cell{"AutoWrite", forkPlain}, "stock", cell{"AutoWrite", stock}, 5),
		speedUp("getter of a property", 5, "GetterRead"),
		speedUp("setter of a property", 5, "SetterWrite"),
		overHandWritten("new, 3 auto-accessors", "NewAuto", 4),
		within("new, 3 auto-accessors: bytes retained", cell{"NewAuto", fork}, "", cell{}, retained, 160),
		overHandWritten("ReactiveStore, decorated", "ReactiveStore", 2),
		overHandWritten("RequestHandler, decorated", "RequestHandler", 1),
	},
	noWorse("`goja.New()`", "NewRuntime"),
	noWorse("compiling", "CompilePlain"),
	noWorse("a short script on a new runtime", "ShortScript"),
)

// libraryTargets are for what services run: libraries, built-ins and the Go boundary.
var libraryTargets = slices.Concat(
	[]target{speedUp("libraries, geometric mean", 2.5, namesIn(workload.Libraries)...)},
	speedUpOfEach(1.5, namesIn(workload.Libraries)),
	levelWithQuickJS(namesIn(workload.Libraries)),
	[]target{
		speedUp("V8 v7, geometric mean", 4, namesIn(workload.V8)...),
		speedUp("RegExp", 2, "RegExp"),
		speedUp("`JSON.parse`", 3, "JSONParse"),
		speedUp("`JSON.stringify`", 2, "JSONStringify"),
		speedUp("the Go boundary, geometric mean", 1.5, namesIn(workload.Boundary)...),
	},
	speedUpOfEach(1, namesIn(workload.Boundary)),
	[]target{
		within("WeakMap, keys that live: time", cell{"WeakMapKeysLive", fork}, "Map, on the fork", cell{"MapKeysLive", fork}, nanos, 3),
		within("WeakMap, keys that die: time", cell{"WeakMapKeysDie", fork}, "Map, on the fork", cell{"MapKeysDie", fork}, nanos, 3),
	},
)

// quickjsTargets have Bellard's QuickJS in C for their yardstick, where it can do the work.
var quickjsTargets = slices.Concat(
	[]target{
		overQuickJSInC("V8 v7, geometric mean", 1.15, workload.V8),
		overQuickJSInC("libraries, geometric mean", 1.2, workload.Libraries),
		overQuickJSInC("habits, geometric mean", 0.8, workload.Habits),
		speedUp("the Go boundary, geometric mean", 2.2, namesIn(workload.Boundary)...),
		speedUp("a request on a pooled runtime", 2.3, "PooledStruct", "PooledMap"),
		speedUp("a request on a new runtime", 1.5, "FreshStruct", "FreshMap"),
		overHandWritten("ReactiveStore, decorated", "ReactiveStore", 4),
		overHandWritten("RequestHandler, decorated", "RequestHandler", 1.5),
		likeHandWritten("decorated accessor, read", "DecoratedRead", 1.3),
		likeHandWritten("decorated accessor, write", "DecoratedWrite", 1.3),
		likeHandWritten("decorated group, read", "DecoratedGroupRead", 1.5),
		likeHandWritten("decorated group, write", "DecoratedGroupWrite", 1.5),
		likeHandWritten("decorated method, call", "DecoratedCall", 2),
		likeHandWritten("new, 3 decorated accessors", "NewDecorated", 1.5),
		within("group with methods, read: time", cell{"GroupRead", fork}, "a field, on the fork", cell{"FieldRead", fork}, nanos, 2),
		within("group with methods, write: time", cell{"GroupWrite", fork}, "a field, on the fork", cell{"FieldWrite", fork}, nanos, 2),
	},
	speedUpOfEach(4, namesIn(workload.V8)),
	speedUpOfEach(2.5, namesIn(workload.Libraries)),
	speedUpOfEach(1.5, namesIn(workload.Habits)),
)

func likeHandWritten(work, name string, atMost float64) target {
	return within(work+": time", cell{name, fork}, "hand-written, on the fork", cell{name, forkPlain}, nanos, atMost)
}

func overQuickJSInC(work string, atLeast float64, group workload.Group) target {
	t := target{work: work, against: "QuickJS in C", metric: nanos, bound: atLeast}
	for _, name := range namesIn(group) {
		t.ratios = append(t.ratios, ratio{cell{name, quickjsC}, cell{name, fork}})
	}
	return t
}

// targetCells are those that some verdict rests on.
var targetCells = sync.OnceValue(func() (cells []cell) {
	for _, t := range slices.Concat(part2Targets, engineTargets, libraryTargets, quickjsTargets) {
		for _, r := range t.ratios {
			cells = append(cells, r.over)
			if !t.inBytes() {
				cells = append(cells, r.under)
			}
		}
	}
	return cells
})

func namesIn(group workload.Group) (names []string) {
	for _, w := range workload.All() {
		if w.Group == group {
			names = append(names, w.Name)
		}
	}
	return names
}

func speedUpOfEach(atLeast float64, workloads []string) (targets []target) {
	for _, name := range workloads {
		targets = append(targets, speedUp(name, atLeast, name))
	}
	return targets
}

func levelWithQuickJS(workloads []string) (targets []target) {
	for _, name := range workloads {
		t := faster(name, cell{name, fork}, "QuickJS", cell{name, quickjs}, 1)
		t.parity = true
		targets = append(targets, t)
	}
	return targets
}

func overHandWritten(work, name string, atLeast float64) target {
	return faster(work, cell{name, fork}, handWritten, cell{name, stock}, atLeast)
}

func likeField(access, accessor, field string) target {
	return within("auto-accessor, "+access+": time", cell{accessor, fork}, "a field, on the fork", cell{field, fork}, nanos, 1.25)
}

func noWorse(work, name string) []target {
	return []target{
		speedUp(work, 1, name),
		within(work+": bytes allocated", cell{name, fork}, "stock", cell{name, stock}, allocated, 1),
		within(work+": bytes retained", cell{name, fork}, "stock", cell{name, stock}, retained, 1),
	}
}
