// Package modules gives a runtime package loader on the whole disk, and the globals of CommonJS for its scripts.
package modules

import (
	"os"
	"path/filepath"
	"slices"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/native"
	"example.com/goja-accessors/loader"
)

// Modules are those of one runtime.
type Modules struct {
	*loader.Loader
	rt       *goja.Runtime
	requires map[string]*goja.Object // by the name of the code that has read the global
}

// Enable sets the runtime's loader and defines require. builtIn has the exports of the modules that are there with
// and without "node:".
func Enable(rt *goja.Runtime, transform loader.Transform, builtIn map[string]*goja.Object) *Modules {
	m := &Modules{rt: rt, requires: map[string]*goja.Object{}}
	root := filepath.VolumeName(Canonical(".")) + string(filepath.Separator)
	options := []loader.Option{loader.WithRoot(root), loader.WithTransform(transform)}
	builtIn["module"] = m.newModuleModule()
	for name, exports := range builtIn {
		module := asModule("node:"+name, exports)
		options = append(options, loader.WithModule(name, module), loader.WithModule(module.Name(), module))
	}
	m.Loader = loader.New(os.DirFS(root), options...)
	rt.SetModuleLoader(m.Loader)
	m.defineRequire()
	return m
}

func asModule(name string, exports *goja.Object) *goja.Module {
	keys := exports.Keys()
	return goja.NewHostModule(name, append([]string{"default", "module.exports"}, keys...), func(_ *goja.Runtime, to *goja.ModuleExports) error {
		for _, key := range keys {
			if value := exports.Get(key); value != nil {
				native.Must(to.Set(key, value))
			}
		}
		native.Must(to.Set("module.exports", exports))
		return to.Set("default", exports)
	})
}

func (m *Modules) newModuleModule() *goja.Object {
	exports := m.rt.NewObject()
	native.SetMethod(m.rt, exports, "createRequire", func(call goja.FunctionCall) goja.Value {
		return m.requireOf(pathOf(call.Argument(0).String()))
	})
	return exports
}

// defineRequire makes the global a getter, so that each file that reads it gets a function that resolves against
// that file, wherever the function is passed to.
func (m *Modules) defineRequire() {
	access := native.Function(m.rt, "require", func(call goja.FunctionCall) goja.Value {
		if len(call.Arguments) > 0 {
			native.SetGlobal(m.rt, "require", call.Argument(0))
			return goja.Undefined()
		}
		const framesToSearch = 20 // past those of eval() and of built-ins
		for _, frame := range m.rt.CaptureCallStack(framesToSearch, nil) {
			if filepath.IsAbs(frame.SrcName()) {
				return m.requireOf(frame.SrcName())
			} else if name := frame.SrcName(); name != "<native>" && name != "<eval>" {
				break
			}
		}
		return m.requireOf("<no file>") // which is in the current directory
	})
	native.Must(m.rt.GlobalObject().DefineAccessorProperty("require", access, access, goja.FLAG_TRUE, goja.FLAG_FALSE))
}

func (m *Modules) requireOf(name string) *goja.Object {
	if m.requires[name] == nil {
		require, err := m.Require(m.rt, name)
		native.Must(err)
		m.requires[name] = require
		m.rt.Retain(require)
	}
	return m.requires[name]
}

// AddEntry records that a file runs as a script, so that requiring it does not run it again. The main file
// also gets the variables of a module. The others do not, or a UMD library would stop defining its global.
func (m *Modules) AddEntry(path string, isMain bool) {
	module, err := m.AddScript(m.rt, path, isMain)
	native.Must(err)
	if !isMain {
		return
	}
	for _, require := range m.requires {
		native.Must(require.Set("main", module))
	}
	variables := map[string]goja.Value{
		"module": module, "exports": module.Get("exports"), "__filename": module.Get("filename"), "__dirname": module.Get("path"),
	}
	for name, value := range variables {
		if !slices.Contains(m.rt.GlobalObject().GetOwnPropertyNames(), name) { // an earlier script's own stays
			native.SetGlobal(m.rt, name, value)
		}
	}
}
