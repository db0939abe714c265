package loader

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dop251/goja"
)

// asModule is a CommonJS file as an import sees it. Its default export is module.exports, and its other exports are
// the properties of that which its source shows.
//
// An import may also name a property that only running the file reveals, as in a minified bundle. Node.js refuses that,
// but it may have been given another build. Such an import gets a module of its own, which checks the names when it runs.
func (l *Loader) asModule(f *compiledFile, request goja.ModuleRequest) *goja.Module {
	shown := l.exportNames(f)
	unseen := slices.DeleteFunc(slices.Clone(request.Names), func(name string) bool { return shown[name] })
	name := f.name
	if len(unseen) > 0 {
		name += "?" + strings.Join(unseen, ",") + "@" + request.Referrer
	}
	module, _ := f.facades.get(name, func() (*goja.Module, error) {
		names := append(slices.Sorted(maps.Keys(shown)), unseen...)
		return goja.NewHostModule(name, names, func(rt *goja.Runtime, exports *goja.ModuleExports) error {
			r, err := l.registryOf(rt)
			if err != nil {
				return err
			}
			whole, err := r.require(location{path: f.path}, goja.Undefined())
			if err != nil {
				return err
			}
			for _, name := range names {
				if value := exportOf(rt, whole, name); value != nil {
					must(exports.Set(name, value))
				} else if !shown[name] {
					return missingExport(f, name, request)
				}
			}
			return nil
		}), nil
	})
	return module
}

// exportOf returns nil if there is no such property. A getter that throws gives undefined, as on Node.js.
func exportOf(rt *goja.Runtime, whole goja.Value, name string) goja.Value {
	if name == "default" {
		return whole
	}
	object, ok := whole.(*goja.Object)
	if !ok {
		return nil
	}
	value := goja.Undefined()
	_ = rt.Try(func() { value = object.Get(name) })
	return value
}

func missingExport(f *compiledFile, name string, request goja.ModuleRequest) error {
	return &goja.CompilerSyntaxError{CompilerError: goja.CompilerError{Message: fmt.Sprintf(
		"The CommonJS module '%s' does not provide an export named '%s', which is imported at %s. Its default export is its module.exports",
		f.name, name, request.Position())}}
}

// exportNames also has those of the files whose exports f passes on. What cannot be loaded adds none.
func (l *Loader) exportNames(f *compiledFile) map[string]bool {
	names, _ := f.names.get(struct{}{}, func() (map[string]bool, error) {
		names, seen := map[string]bool{"default": true}, map[*compiledFile]bool{f: true}
		for todo := []*compiledFile{f}; len(todo) > 0; todo = todo[1:] {
			found := scanExports(todo[0])
			for _, name := range found.names {
				names[name] = true
			}
			for _, specifier := range found.passedOn() {
				at, err := l.resolve(specifier, todo[0].name, byRequire)
				if err != nil || at.host != nil {
					continue
				}
				if next, err := l.compiled(at.path, f.features); err == nil && next.program != nil && !seen[next] {
					seen[next], todo = true, append(todo, next)
				}
			}
		}
		return names, nil
	})
	return names
}
