// Package loader finds ES modules, CommonJS files, JSON files and npm packages in an [fs.FS], as Node.js does on a disk.
//
//	//go:embed all:scripts
//	var files embed.FS
//	var modules = loader.New(files)
//
//	rt := goja.New()
//	rt.SetModuleLoader(modules)
//	exports, err := rt.Import("./scripts/main.js")
//
// One Loader serves any number of runtimes at once. It reads and compiles each file once, so it does not notice a later
// change to a file. Each runtime evaluates the modules for itself, with the language features that it has turned on.
//
// No specifier and no symbolic link leads outside the file system. Node.js's own modules, such as node:fs, are not
// there unless the host adds them with [WithModule].
package loader

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"sync/atomic"

	"github.com/dop251/goja"
)

// Loader is a [goja.ModuleLoader]. It is safe for concurrent use.
type Loader struct {
	tree       tree
	conditions []string
	modules    map[string]*goja.Module
	transform  Transform
	env        map[string]string

	packages    cache[string, *packageFile]
	resolutions cache[question, location]
	files       cache[fileKey, *compiledFile]
	registry    *goja.Module // see registryOf
}

// Option changes a Loader as it is made.
type Option func(*Loader)

var loaderCount atomic.Int64

// New returns a Loader for the files in fsys. A module's name is its path in fsys.
func New(fsys fs.FS, options ...Option) *Loader {
	l := &Loader{conditions: []string{"worker", "browser"}, modules: map[string]*goja.Module{}}
	l.tree.fsys = fsys
	l.registry = newRegistryModule(fmt.Sprint("loader:registry-", loaderCount.Add(1)))
	for _, option := range options {
		option(l)
	}
	return l
}

// WithConditions chooses among the builds in the "exports" and "imports" of packages. The conditions "default",
// "module-sync", and "import" or "require" always hold. Without this option "worker" and "browser" hold too, which
// picks builds that need neither Node.js's own modules nor a DOM.
//
// With "browser", a package's "browser" field is followed, unless that only trades a build that runs anywhere for one
// that needs a DOM. A file in node_modules may then also leave the extension out
// of an import, as builds for bundlers do.
func WithConditions(conditions ...string) Option {
	return func(l *Loader) { l.conditions = slices.Clone(conditions) }
}

// WithModule gives a specifier to a module of the host's, such as one from [goja.NewHostModule]. It wins over a package
// of that name. require() returns its export named "module.exports" if it has one, and otherwise its namespace.
func WithModule(specifier string, module *goja.Module) Option {
	return func(l *Loader) { l.modules[specifier] = module }
}

// Transform turns the content of a file into JavaScript, or that of a .json file into JSON. The result may end in an
// inline source map. Several goroutines may call it at once.
type Transform func(name string, content []byte) (string, error)

// WithTransform has each file pass through transform before it is compiled. Files may then have any extension, and
// TypeScript files are found as tsc finds them: an import of ./a.js that does not exist gets ./a.ts.
func WithTransform(transform Transform) Option {
	return func(l *Loader) { l.transform = transform }
}

// WithEnv sets process.env, where packages look for NODE_ENV. If a runtime has no global process, the Loader defines a
// small one when it first loads a package that mentions process.env. Its env is empty without this option.
func WithEnv(env map[string]string) Option {
	return func(l *Loader) { l.env = maps.Clone(env) }
}

// WithRoot says which directory of the operating system the file system is, as an absolute path without symbolic links.
// Modules are then named by their absolute paths, and absolute specifiers and links work if they stay in that directory.
func WithRoot(dir string) Option {
	return func(l *Loader) { l.tree.root = dir }
}

// LoadModule implements [goja.ModuleLoader].
func (l *Loader) LoadModule(rt *goja.Runtime, request goja.ModuleRequest) (*goja.Module, error) {
	found, err := l.resolve(request.Specifier, request.Referrer, byImport)
	if err != nil || found.host != nil {
		return found.host, err
	}
	if err := l.checkImportable(found.path); err != nil {
		return nil, err
	}
	file, err := l.compiled(found.path, rt.Features())
	if err != nil {
		return nil, err
	}
	if err := l.provideGlobals(rt, file); err != nil || file.module != nil {
		return file.module, err
	}
	return l.asModule(file, request), nil
}

// InitImportMeta implements [goja.ImportMetaProvider]. It defines url, filename, dirname and resolve.
func (l *Loader) InitImportMeta(rt *goja.Runtime, module *goja.Module, meta *goja.Object) error {
	own := l.tree.pathOfReferrer(module.Name())
	resolve := newFunction(rt, "resolve", func(call goja.FunctionCall) goja.Value {
		url, err := l.resolveURL(call.Argument(0).String(), module.Name())
		if err != nil {
			throw(rt, fmt.Errorf("cannot resolve '%s': %w", call.Argument(0), err))
		}
		return rt.ToValue(url)
	})
	return setAll(meta, []property{
		{"dirname", rt.ToValue(l.tree.absolute(path.Dir(own)))},
		{"filename", rt.ToValue(l.tree.absolute(own))},
		{"resolve", resolve},
		{"url", rt.ToValue(l.tree.url(own))},
	})
}

// Resolve returns the name of the module that an import of specifier would load in the module or script named referrer.
// An empty referrer stands for the top of the file system.
func (l *Loader) Resolve(specifier, referrer string) (string, error) {
	found, err := l.resolve(specifier, referrer, byImport)
	if err != nil {
		return "", err
	} else if found.host != nil {
		return found.host.Name(), nil
	}
	return l.tree.name(found.path), nil
}

// IsModule reports whether the extension of the named file, or the "type" of its package, makes it an ES module.
// If neither decides, the Loader takes a file for a module if it has a module's syntax.
func (l *Loader) IsModule(name string) (bool, error) {
	format, err := l.declaredFormat(l.tree.pathOfReferrer(name))
	return format == formatModule, err
}
