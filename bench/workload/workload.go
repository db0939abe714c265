// Package workload holds what the benchmarks run.
package workload

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/goja-accessors/bench/npm"
	"example.com/goja-accessors/bench/protocol"
)

// Group is a kind of workload. Its members are measured alike.
type Group string

const (
	// Language is accessors and decorators, beside what they replace.
	Language Group = "language"
	// General is small scripts that use nothing new.
	General Group = "general"
	// V8 is the programs of version 7 of the V8 benchmark suite.
	V8 Group = "v8"
	// Libraries is packages from npm, and a service's JSON.
	Libraries Group = "libraries"
	// Habits is small pieces of code in the style of today.
	Habits Group = "habits"
	// Builtins is JSON and the keyed collections by themselves.
	Builtins Group = "builtins"
	// Boundary is the crossings between Go and JavaScript.
	Boundary Group = "boundary"
	// Requests is what a Go service does for one request.
	Requests Group = "requests"
	// Growth is the two sizes of each GrowthCase.
	Growth Group = "growth"
)

// Workload is one piece of work in up to two spellings. Each defines a function run, and may define
// a function finish, which is called once after the timed calls.
type Workload struct {
	Name      string
	Group     Group
	Mode      protocol.Mode
	Proposal  string // with the new syntax; empty if the work has no use for it
	Plain     string // the best hand-written ES2022 equivalent
	Lowerable bool   // whether esbuild can compile Proposal, which it cannot if there is a group
	Ops       int    // how many of the named operation one call of run performs
	Want      string // what run returns; if empty, the engines must agree on it
	HasJobs   bool   // whether run leaves promise jobs
	MinCalls  int    // the fewest timed calls that make a fair measurement
	Size      int    // if not zero, the value of the script's constant size

	// Timeout, if not zero, gives up on an engine that is quadratic in Size.
	Timeout time.Duration
	// Prelude returns the code from npm that goes before each spelling. It is nil if there is none.
	Prelude func(npm.Packages) (string, error)
}

// All returns the workloads in the order of the report.
func All() []Workload {
	return slices.Concat(
		grouped(Language, access(), accessForms(), construction(), programs(), scaling()),
		grouped(General, general()),
		grouped(V8, v8Suite()),
		grouped(Libraries, libraries()),
		grouped(Habits, habits()),
		grouped(Builtins, builtins()),
		grouped(Boundary, boundary()),
		grouped(Requests, requests()),
		grouped(Growth, growth()),
	)
}

func grouped(group Group, lists ...[]Workload) []Workload {
	workloads := slices.Concat(lists...)
	for i := range workloads {
		workloads[i].Group = group
	}
	return workloads
}

// AddPreludes completes the sources of the workloads that need npm, which installs into npmDir.
func AddPreludes(workloads []Workload, npmDir string) error {
	for i := range workloads {
		w := &workloads[i]
		if w.Prelude == nil {
			continue
		}
		packages, err := npm.Install(npmDir)
		if err != nil {
			return err
		}
		prelude, err := w.Prelude(packages)
		if err != nil {
			return fmt.Errorf("%s: %w", w.Name, err)
		}
		w.Plain = prelude + w.Plain
		if w.Proposal != "" {
			w.Proposal = prelude + w.Proposal
		}
	}
	return nil
}

//go:embed scripts
var scripts embed.FS

func script(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		data, err := scripts.ReadFile("scripts/" + name + ".js")
		if err != nil {
			panic(err)
		}
		text.Write(data)
	}
	return text.String()
}

func programs() []Workload {
	domain := Workload{Name: "DomainModel", Mode: protocol.Call, Ops: 1, Want: "15135 9200",
		Proposal: script("domain.proposal", "domain.run"), Plain: script("domain.plain", "domain.run")}
	store := Workload{Name: "ReactiveStore", Mode: protocol.Call, Ops: 1, Want: "28 153 task 19", Lowerable: true,
		Proposal: script("store.run", "store.proposal"), Plain: script("store.run", "store.plain")}
	handler := Workload{Name: "RequestHandler", Mode: protocol.Fresh, Ops: 1, Want: "[202,11300]", Lowerable: true,
		Proposal: script("handler.proposal", "handler.run"), Plain: script("handler.plain", "handler.run")}
	compile := store
	compile.Name, compile.Mode = "CompileStore", protocol.Compile
	return []Workload{domain, store, handler, compile}
}

// general is code that uses nothing new, and must not get slower.
func general() []Workload {
	plain := func(name string, mode protocol.Mode, file, want string) Workload {
		return Workload{Name: name, Mode: mode, Plain: script(file), Ops: 1, Want: want}
	}
	return []Workload{
		plain("Calls", protocol.Call, "calls", "503110"),
		plain("Objects", protocol.Call, "objects", "80603"),
		plain("Arrays", protocol.Call, "arrays", "83371"),
		plain("Strings", protocol.Call, "strings", "897214"),
		plain("Regexps", protocol.Call, "regexps", "184524"),
		{Name: "CompilePlain", Mode: protocol.Compile, Ops: 1, Want: "15135 9200",
			Plain: script("calls", "objects", "arrays", "strings", "regexps", "domain.plain", "domain.run")},
		plain("NewRuntime", protocol.NewRuntime, "calls", "503110"),
		plain("ShortScript", protocol.Fresh, "short", `{"customer":"ADA","items":"tea, cup, pot","cents":6930}`),
	}
}
