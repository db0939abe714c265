// Package modules is goja_nodejs's require, with the paths, the decoding and the errors of Node.js's.
package modules

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/require"

	"example.com/goja-accessors/internal/native"
	"example.com/goja-accessors/internal/sourcefile"
)

// Wrapper is what goja_nodejs puts before the first line of a module.
const Wrapper = "(function(exports,require,module,__filename,__dirname){"

// Host is told of the files that are loaded, and words their faults.
type Host interface {
	// Loaded receives the text of a module before it is compiled.
	Loaded(path, text string)
	// DisplayName returns the name that messages give to a file.
	DisplayName(path string) string
	// LoadError returns what require throws for a *goja.CompilerSyntaxError or an *UnreadableError.
	LoadError(err error) *goja.Object
}

// UnreadableError is a problem with a file rather than with code. Its message names the file.
type UnreadableError struct {
	error
}

// runningEntry is how the loader says that a file needs no loading.
type runningEntry struct {
	module *goja.Object
}

func (runningEntry) Error() string { return "the file has been run as a script" }

// Loader gives a runtime its require.
type Loader struct {
	rt       *goja.Runtime
	host     Host
	registry *require.Registry
	required *require.RequireModule
	function *goja.Object
	builtIn  map[string]bool
	entries  map[string]*goja.Object
}

// Enable defines require.
func Enable(rt *goja.Runtime, host Host) *Loader {
	l := &Loader{rt: rt, host: host, builtIn: map[string]bool{}, entries: map[string]*goja.Object{}}
	l.registry = require.NewRegistry(require.WithLoader(l.load), require.WithPathResolver(resolve))
	l.required = l.registry.Enable(rt)
	l.function = native.Function(rt, "require", l.require)
	native.SetGlobal(rt, "require", l.function)
	return l
}

// AddBuiltIn makes exports the module of that name, with and without "node:".
func (l *Loader) AddBuiltIn(name string, exports goja.Value) {
	l.builtIn[name] = true
	for _, prefix := range []string{"", require.NodePrefix} {
		l.registry.RegisterNativeModule(prefix+name, func(_ *goja.Runtime, module *goja.Object) {
			native.Must(module.Set("exports", exports))
		})
	}
}

// AddEntry records that a file runs as a script, so that requiring it does not run it again. The main file
// also gets the variables of a module. The others do not, or a UMD library would stop defining its global.
func (l *Loader) AddEntry(path string, isMain bool) {
	module, exports := l.rt.NewObject(), l.rt.NewObject()
	native.Must(module.Set("exports", exports))
	l.entries[path] = module
	if !isMain {
		return
	}
	native.Must(l.function.Set("main", module))
	variables := map[string]goja.Value{
		"module": module, "exports": exports, "__filename": l.rt.ToValue(path), "__dirname": l.rt.ToValue(filepath.Dir(path)),
	}
	for name, value := range variables {
		if !slices.Contains(l.rt.GlobalObject().GetOwnPropertyNames(), name) { // an earlier script's own stays
			native.SetGlobal(l.rt, name, value)
		}
	}
}

func (l *Loader) require(call goja.FunctionCall) goja.Value {
	if !goja.IsString(call.Argument(0)) || call.Argument(0).String() == "" {
		panic(native.ArgumentError(l.rt, "require needs the name of a module, as a string"))
	}
	name := call.Argument(0).String()
	exports, err := l.required.Require(name)
	switch err := err.(type) {
	case nil:
		return exports
	case runningEntry:
		return err.module.Get("exports")
	case *goja.CompilerSyntaxError, *goja.CompilerReferenceError, *UnreadableError:
		panic(l.host.LoadError(err))
	}
	switch err {
	case require.InvalidModuleError:
		panic(l.notFound(name, "MODULE_NOT_FOUND"))
	case require.NoSuchBuiltInModuleError:
		panic(l.notFound(name, "ERR_UNKNOWN_BUILTIN_MODULE"))
	}
	panic(err)
}

func (l *Loader) notFound(name, code string) *goja.Object {
	builtIn := "the built-in modules are " + strings.Join(slices.Sorted(maps.Keys(l.builtIn)), ", ")
	reason := "no node_modules directory has it, and " + builtIn
	if strings.HasPrefix(name, require.NodePrefix) {
		reason = builtIn
	} else if strings.HasPrefix(name, ".") || filepath.IsAbs(name) {
		reason = "there is no such file, and no such directory with an index.js"
		if typed := l.besideCaller(name) + ".ts"; isFile(typed) {
			reason = l.host.DisplayName(typed) + " is TypeScript, which is not supported: compile it to JavaScript first"
		}
	}
	thrown := native.NewError(l.rt, "Error", fmt.Sprintf("Cannot find module '%s': %s", name, reason))
	native.Must(thrown.Set("code", code))
	return thrown
}

func (l *Loader) besideCaller(name string) string {
	if frames := l.rt.CaptureCallStack(2, nil); len(frames) > 1 && !filepath.IsAbs(name) {
		return filepath.Join(filepath.Dir(frames[1].SrcName()), name)
	}
	return name
}

func (l *Loader) load(path string) ([]byte, error) {
	if module, found := l.entries[path]; found {
		return nil, runningEntry{module}
	}
	data, err := require.DefaultSourceLoader(path)
	if errors.Is(err, require.ModuleFileDoesNotExistError) || errors.Is(err, syscall.ENOTDIR) {
		return nil, require.ModuleFileDoesNotExistError
	} else if err != nil {
		return nil, &UnreadableError{err}
	}
	name := l.host.DisplayName(path)
	text, err := sourcefile.Decode(name, data)
	if err == nil && strings.EqualFold(filepath.Ext(path), ".json") {
		text, err = jsonSource(name, text)
	} else if err == nil {
		l.host.Loaded(path, text)
	}
	if err != nil {
		return nil, &UnreadableError{err}
	}
	return []byte(text), nil
}
