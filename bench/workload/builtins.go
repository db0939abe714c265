package workload

import (
	"time"

	"example.com/goja-accessors/bench/protocol"
)

func builtins() []Workload {
	const keys = 100_000
	keyed := func(name, collection, file string) Workload {
		return Workload{
			Name: name, Mode: protocol.Call, Ops: 2 * keys, Size: keys, Timeout: 4 * time.Second,
			Plain: "const Collection = " + collection + ";\n" + script(file),
		}
	}
	return []Workload{
		{Name: "JSONParse", Mode: protocol.Call, Ops: 1, Plain: script("request", "json-parse")},
		{Name: "JSONStringify", Mode: protocol.Call, Ops: 1, Plain: script("request", "json-stringify")},
		keyed("MapKeysLive", "Map", "keys-live"),
		keyed("WeakMapKeysLive", "WeakMap", "keys-live"),
		keyed("MapKeysDie", "Map", "keys-die"),
		keyed("WeakMapKeysDie", "WeakMap", "keys-die"),
	}
}
