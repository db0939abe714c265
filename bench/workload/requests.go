package workload

import "example.com/goja-accessors/bench/protocol"

// requests have the script's half of a service's request. Go's half is in the goja worker.
func requests() []Workload {
	request := func(name string, mode protocol.Mode) Workload {
		return Workload{Name: name, Mode: mode, Ops: 1, Want: "Ada 8 322.5", Plain: script("quote")}
	}
	return []Workload{
		request("PooledStruct", protocol.PooledStruct),
		request("PooledMap", protocol.PooledMap),
		request("FreshStruct", protocol.FreshStruct),
		request("FreshMap", protocol.FreshMap),
	}
}
