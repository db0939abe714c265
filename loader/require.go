package loader

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"path"

	"github.com/dop251/goja"
)

// wholeExport is the name of the export that require() returns in place of the namespace, as on Node.js.
const wholeExport = "module.exports"

// registry has the CommonJS modules of one runtime. It lies in a module of that runtime, so that it counts under the
// memory limit, ends with the runtime, and is out of the scripts' reach.
type registry struct {
	*Loader
	rt    *goja.Runtime
	state *goja.Object // has "main" once there is a main script
	cache *goja.Object // require.cache
}

func newRegistryModule(name string) *goja.Module {
	return goja.NewHostModule(name, []string{"state", "cache"}, func(rt *goja.Runtime, exports *goja.ModuleExports) error {
		return errors.Join(exports.Set("state", rt.CreateObject(nil)), exports.Set("cache", rt.CreateObject(nil)))
	})
}

func (l *Loader) registryOf(rt *goja.Runtime) (*registry, error) {
	namespace, err := rt.RequireModule(l.registry)
	if err != nil {
		return nil, err
	}
	return &registry{l, rt, namespace.Get("state").(*goja.Object), namespace.Get("cache").(*goja.Object)}, nil
}

// Require returns the require function that a file of that name would have, for a host that gives one to its scripts.
// An empty name stands for the top of the file system. The Loader must also be the runtime's module loader.
func (l *Loader) Require(rt *goja.Runtime, referrer string) (require *goja.Object, err error) {
	r, err := l.registryOf(rt)
	if err != nil {
		return nil, err
	}
	err = try(rt, func() { require = r.newRequire(referrer, goja.Undefined()) })
	return require, err
}

// AddScript tells require that the host runs the named file as a script, so that it does not run the file again.
// It returns the file's module object, which becomes require.main if isMain is set.
func (l *Loader) AddScript(rt *goja.Runtime, name string, isMain bool) (module *goja.Object, err error) {
	r, err := l.registryOf(rt)
	if err != nil {
		return nil, err
	}
	err = try(rt, func() {
		if module = rt.NewObject(); isMain {
			must(r.state.Set("main", module))
		}
		if r.register(module, l.tree.pathOfReferrer(name), goja.Null()); isMain {
			must(module.Set("id", "."))
		}
	})
	return module, err
}

func (r *registry) newRequire(referrer string, parent goja.Value) *goja.Object {
	resolve := func(call goja.FunctionCall) location {
		specifier := call.Argument(0)
		if !goja.IsString(specifier) || specifier.String() == "" {
			thrown := r.rt.NewTypeError("require needs the name of a module, as a string")
			must(thrown.Set("code", "ERR_INVALID_ARG_TYPE"))
			panic(thrown)
		}
		found, err := r.resolve(specifier.String(), referrer, byRequire)
		if err != nil {
			throw(r.rt, &requireError{specifier.String(), err})
		}
		return found
	}
	require := newFunction(r.rt, "require", func(call goja.FunctionCall) goja.Value {
		exports, err := r.require(resolve(call), parent)
		if err != nil {
			throw(r.rt, err)
		}
		return exports
	})
	main := r.state.Get("main")
	if main == nil {
		main = goja.Undefined()
	}
	must(setAll(require, []property{
		{"resolve", newFunction(r.rt, "resolve", func(call goja.FunctionCall) goja.Value {
			if found := resolve(call); found.host == nil {
				return r.rt.ToValue(r.tree.absolute(found.path))
			}
			return call.Argument(0)
		})},
		{"main", main},
		{"cache", r.cache},
	}))
	return require
}

// requireError starts as Node.js's does, since packages look for those words.
type requireError struct {
	specifier string
	err       error
}

func (e *requireError) Unwrap() error { return e.err }

func (e *requireError) Error() string {
	if errors.Is(e.err, fs.ErrNotExist) {
		return fmt.Sprintf("Cannot find module '%s': %v", e.specifier, e.err)
	}
	return fmt.Sprintf("Cannot require '%s': %v", e.specifier, e.err)
}

func (r *registry) require(found location, parent goja.Value) (goja.Value, error) {
	if found.host != nil {
		return r.requireModule(found.host, nil)
	}
	if module, ok := r.cache.Get(r.tree.absolute(found.path)).(*goja.Object); ok {
		return exportsOf(module), nil
	}
	f, err := r.compiled(found.path, r.rt.Features())
	if err == nil {
		err = r.provideGlobals(r.rt, f)
	}
	switch {
	case err != nil:
		return nil, err
	case f.program != nil:
		return r.run(f, parent)
	}
	return r.requireModule(f.module, f)
}

func exportsOf(module *goja.Object) goja.Value {
	if exports := module.Get("exports"); exports != nil {
		return exports
	}
	return goja.Undefined()
}

// register fills in a module object, and returns its require.
func (r *registry) register(module *goja.Object, file string, parent goja.Value) *goja.Object {
	filename := r.tree.absolute(file)
	require := r.newRequire(r.tree.name(file), module)
	must(setAll(module, []property{
		{"id", r.rt.ToValue(filename)},
		{"path", r.rt.ToValue(r.tree.absolute(path.Dir(file)))},
		{"exports", r.rt.NewObject()},
		{"filename", r.rt.ToValue(filename)},
		{"loaded", r.rt.ToValue(false)},
	}))
	for _, hidden := range []property{{"require", require}, {"parent", parent}} {
		must(module.DefineDataProperty(hidden.name, hidden.value, goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_FALSE))
	}
	must(r.cache.Set(filename, module))
	return require
}

// run evaluates a CommonJS file. One that fails is forgotten, so that the next require tries it again.
func (r *registry) run(f *compiledFile, parent goja.Value) (goja.Value, error) {
	value, err := r.rt.RunProgram(f.program)
	if err != nil {
		return nil, err
	}
	function, _ := goja.AssertFunction(value)
	module := r.rt.NewObject()
	require := r.register(module, f.path, parent)
	exports, filename := module.Get("exports"), module.Get("filename")
	if _, err := function(exports, exports, require, module, filename, module.Get("path")); err != nil {
		_ = r.cache.Delete(filename.String()) // a script may have frozen it
		return nil, err
	}
	_ = module.Set("loaded", true) // or this
	return exportsOf(module), nil
}

// requireModule is for an ES module or JSON. f is nil for a module of the host's.
func (r *registry) requireModule(module *goja.Module, f *compiledFile) (goja.Value, error) {
	namespace, err := r.rt.RequireModule(module)
	switch {
	case err != nil:
		return nil, err
	case f != nil && f.isJSON:
		return namespace.Get("default"), nil
	case namespace.Get(wholeExport) != nil:
		return namespace.Get(wholeExport), nil
	case f == nil || namespace.Get("default") == nil || namespace.Get("__esModule") != nil:
		return namespace, nil
	}
	// Code that was compiled from import to require takes the default export only from an object with this mark.
	marked, err := f.facades.get("", func() (*goja.Module, error) {
		const source = "export * from %[1]q; export { default } from %[1]q; export const __esModule = true;"
		return goja.CompileModule(f.name+"?required", fmt.Sprintf(source, "./"+url.PathEscape(path.Base(f.path))))
	})
	if err != nil {
		return nil, err
	}
	return r.rt.RequireModule(marked)
}
