// Package web gives a runtime the small globals of the web platform that npm packages take for granted.
//
//	rt := goja.New()
//	web.Enable(rt)
//	rt.RunString(`btoa(crypto.randomUUID())`)
//
// They are TextEncoder, TextDecoder, atob, btoa, structuredClone, AbortController, AbortSignal, Event, CustomEvent,
// EventTarget, MessageChannel, Blob, DOMException, crypto (getRandomValues and randomUUID), queueMicrotask and self.
// None of them reaches a file, the network or another runtime.
//
// What an event listener or a microtask throws has no caller to go to. It becomes a rejected promise, which the host
// sees through SetPromiseRejectionTracker.
package web

import (
	"embed"
	"maps"
	"slices"
	"sync"

	"github.com/dop251/goja"
)

// The globals are written in JavaScript, so the time and memory limits cover them as they do any script. Each file is a
// function that takes the Go helpers and a way to load another file, and returns its globals.
//
//go:embed *.js
var scripts embed.FS

// scriptOf has the file that defines each global.
var scriptOf = map[string]string{
	"DOMException": "exception",
	"TextEncoder":  "text", "TextDecoder": "text",
	"atob": "base64", "btoa": "base64",
	"structuredClone": "clone",
	"Event":           "events", "CustomEvent": "events", "EventTarget": "events",
	"AbortController": "abort", "AbortSignal": "abort",
	"MessageChannel": "channel",
	"Blob":           "blob",
	"crypto":         "crypto",
	"queueMicrotask": "microtask",
}

// programs are compiled once in a process, when a script first uses one of their globals.
var programs = func() map[string]func() *goja.Program {
	programs := map[string]func() *goja.Program{}
	for _, script := range scriptOf {
		programs[script] = sync.OnceValue(func() *goja.Program {
			source, err := scripts.ReadFile(script + ".js")
			must(err)
			return goja.MustCompile("web:"+script, string(source), true)
		})
	}
	return programs
}()

var globals = goja.NewLazyGlobals(append(slices.Sorted(maps.Keys(scriptOf)), "self"), func(rt *goja.Runtime, name string) goja.Value {
	if name == "self" {
		return rt.GlobalObject()
	}
	return load(rt, scriptOf[name]).Get(name)
})

// Enable defines the globals that the runtime does not have yet. Each is made when a script first uses it, and a script
// or the host can replace it like any other global.
func Enable(rt *goja.Runtime) {
	rt.AddLazyGlobals(globals)
}

// registry gives each runtime an object for what its files have returned. As a module's export, that is out of the
// scripts' reach and counts under the memory limit.
var registry = goja.NewHostModule("web:registry", []string{"loaded"}, func(rt *goja.Runtime, exports *goja.ModuleExports) error {
	return exports.Set("loaded", rt.CreateObject(nil))
})

func load(rt *goja.Runtime, script string) *goja.Object {
	namespace, err := rt.RequireModule(registry)
	must(err)
	loaded := namespace.Get("loaded").(*goja.Object)
	if exports, ok := loaded.Get(script).(*goja.Object); ok {
		return exports
	}
	value, err := rt.RunProgram(programs[script]())
	must(err)
	function, _ := goja.AssertFunction(value)
	exports, err := function(nil, rt.ToValue(helpers), rt.ToValue(func(script string) *goja.Object { return load(rt, script) }))
	must(err)
	must(loaded.Set(script, exports))
	return exports.(*goja.Object)
}

// must passes on what a call into the runtime has thrown.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
