package loader

import (
	"sync"

	"github.com/dop251/goja"
)

// newProcess has the members that packages read without first testing for them, once they have found a process.
var newProcess = sync.OnceValue(func() *goja.Program {
	return goja.MustCompile("loader:process", `({
		env: {}, argv: [], version: "", versions: {},
		cwd: () => "/",
		nextTick(callback, ...args) { Promise.resolve().then(() => callback(...args)); },
	})`, true)
})

// provideGlobals defines the two globals of Node.js that even builds for browsers use, because bundlers supply them.
// It leaves those of the host alone.
func (l *Loader) provideGlobals(rt *goja.Runtime, f *compiledFile) error {
	if !f.needsProcess && !f.needsGlobal {
		return nil
	}
	return try(rt, func() {
		global := rt.GlobalObject()
		// If the global object is frozen, the package itself will say what it lacks.
		define := func(name string, value goja.Value) {
			_ = global.DefineDataProperty(name, value, goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_FALSE)
		}
		if f.needsGlobal && global.Get("global") == nil {
			define("global", global)
		}
		if f.needsProcess && global.Get("process") == nil {
			process, err := rt.RunProgram(newProcess())
			must(err)
			env := process.(*goja.Object).Get("env").(*goja.Object)
			for name, value := range l.env {
				must(env.Set(name, value))
			}
			define("process", process)
		}
	})
}
