package workload

import (
	"strconv"

	"example.com/goja-accessors/bench/protocol"
)

// boundary has the script's half of each crossing. Go's half is in the goja worker.
func boundary() []Workload {
	fromScript := func(name, statement, want string) Workload {
		return Workload{Name: name, Mode: protocol.UseGo, Ops: turns * unroll, Want: want,
			Plain: "function run() { const { addTyped, addNative, order, prices } = globalThis; let v; " + loop(statement) + " return v; }"}
	}
	fromGo := func(name string, mode protocol.Mode, run, want string) Workload {
		return Workload{Name: name, Mode: mode, Ops: protocol.Crossings, Want: want, Plain: script("boundary") + run}
	}
	const echo = "function run(text) { return text; }"
	return []Workload{
		fromScript("CallGoTyped", "v = addTyped(i, 1);", strconv.Itoa(turns)),
		fromScript("CallGoNative", "v = addNative(i, 1);", strconv.Itoa(turns)),
		fromScript("ReadGoStruct", "v = order.Customer;", "Ada"),
		fromScript("ReadGoMap", "v = prices.cup;", "900"),
		fromGo("CallScript", protocol.CallScript, echo, strconv.Itoa(protocol.Crossings)),
		fromGo("ToValue", protocol.ToValue,
			"function run(id, name, order, prices, lines) { return [id, name, order.ID, prices.tea, lines[2].SKU].join(); }",
			"1000,Ada,7,450,pot"),
		fromGo("Export", protocol.Export, echo,
			"map[Customer:Ada ID:7 Lines:[map[Count:2 Price:4.5 SKU:tea] map[Count:4 Price:9 SKU:cup] map[Count:1 Price:32 SKU:pot]] Paid:true]"),
		fromGo("ExportTo", protocol.ExportTo, echo, "{7 Ada true [{tea 2 4.5} {cup 4 9} {pot 1 32}]}"),
	}
}
