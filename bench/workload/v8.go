package workload

import (
	"example.com/goja-accessors/bench/npm"
	"example.com/goja-accessors/bench/protocol"
)

// v8Suite takes the programs from Octane, the suite's successor. They throw if a result is wrong.
func v8Suite() []Workload {
	program := func(name, file string, minCalls int) Workload {
		const dir = "benchmark-octane/lib/octane/"
		return Workload{
			Name: name, Mode: protocol.Call, Ops: 1, Want: name, MinCalls: minCalls, Plain: script("v8"),
			Prelude: func(p npm.Packages) (string, error) { return p.Read(dir+"base.js", dir+file+".js") },
		}
	}
	return []Workload{
		program("Richards", "richards", 1),
		program("DeltaBlue", "deltablue", 1),
		program("Crypto", "crypto", 1),
		program("RayTrace", "raytrace", 1),
		program("EarleyBoyer", "earley-boyer", 1),
		program("RegExp", "regexp", 1),
		// A call replaces 1% of the tree, so these calls span at least three collections of it.
		program("Splay", "splay", 300),
		// It checks itself only in its fifteenth call, and the first is the warm-up.
		program("NavierStokes", "navier-stokes", 14),
	}
}
