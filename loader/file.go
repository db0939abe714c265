package loader

import (
	"errors"
	"io/fs"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/parser"
)

const byteOrderMark = "\uFEFF"

type format int

const (
	formatBySyntax format = iota
	formatModule
	formatCommonJS
	formatJSON
)

func (l *Loader) declaredFormat(file string) (format, error) {
	switch strings.ToLower(path.Ext(file)) {
	case ".mjs", ".mts":
		return formatModule, nil
	case ".cjs", ".cts":
		return formatCommonJS, nil
	case ".json":
		return formatJSON, nil
	}
	scope, err := l.scopeOf(path.Dir(file))
	switch {
	case scope == nil:
	case scope.typ == "module":
		return formatModule, nil
	case scope.typ == "commonjs" && !l.isForBundlers(file):
		return formatCommonJS, nil
	}
	return formatBySyntax, err
}

func (l *Loader) checkImportable(file string) error {
	extension := strings.ToLower(path.Ext(file))
	if l.transform != nil || isTypeScript(file) || slices.Contains([]string{"", ".js", ".mjs", ".cjs", ".json", ".node"}, extension) {
		return nil
	}
	return newError(codeBadExtension, "a %s file is not JavaScript or JSON. The host can convert it with loader.WithTransform", extension)
}

// fileKey has the features, since they decide what compiles.
type fileKey struct {
	path     string
	features parser.Features
}

// compiledFile is shared by all runtimes.
type compiledFile struct {
	fileKey
	name, source string

	module  *goja.Module  // of an ES module or of JSON
	program *goja.Program // of CommonJS; its value is the file's function
	isJSON  bool

	needsProcess, needsGlobal bool // see provideGlobals

	names   cache[struct{}, map[string]bool] // see exportNames
	facades cache[string, *goja.Module]      // the file as the other system of modules sees it
}

var commonParameters = []string{"exports", "require", "module", "__filename", "__dirname"}

// usesGlobal passes over a test of whether there is one.
var usesGlobal = regexp.MustCompile(`^global\s*[.[),;]`)

func (l *Loader) compiled(file string, features parser.Features) (*compiledFile, error) {
	key := fileKey{file, features}
	return l.files.get(key, func() (*compiledFile, error) {
		f := &compiledFile{fileKey: key, name: l.tree.name(file)}
		format, err := l.declaredFormat(file)
		if err == nil {
			f.source, err = l.read(file)
		}
		if err != nil {
			return nil, err
		}
		if format == formatJSON {
			f.isJSON = true
			f.module, err = goja.NewJSONModule(f.name, f.source)
			return f, err
		}
		if packageNameAt(file) != "" {
			f.needsProcess, f.needsGlobal = strings.Contains(f.source, "process.env"), mentionsGlobal(f.source)
		}
		return f, l.compile(f, format)
	})
}

func mentionsGlobal(source string) bool {
	for {
		at := strings.Index(source, "global")
		if at < 0 || usesGlobal.MatchString(source[at:]) {
			return at >= 0
		}
		source = source[at+1:]
	}
}

func (l *Loader) read(file string) (string, error) {
	if path.Ext(file) == ".node" {
		return "", newError(codeBadExtension, "%s is a native addon of Node.js, and this engine runs only JavaScript", l.tree.name(file))
	}
	content, err := fs.ReadFile(l.tree.fsys, file)
	switch {
	case err != nil:
		return "", err
	case l.transform != nil:
		source, err := l.transform(l.tree.name(file), content)
		return strings.TrimPrefix(source, byteOrderMark), err
	case isTypeScript(file):
		return "", newError(codeBadExtension, "%s is TypeScript. The host can strip its types with loader.WithTransform", l.tree.name(file))
	}
	return strings.TrimPrefix(string(content), byteOrderMark), nil
}

func (l *Loader) compile(f *compiledFile, format format) (err error) {
	options := []parser.Option{parser.WithFeatures(f.features), parser.WithSourceMapLoader(l.readSourceMap)}
	if packageNameAt(f.path) != "" && !isTypeScript(f.path) {
		// A package's map can take more time and memory than its code, and names files that are not installed.
		options[1] = parser.WithDisableSourceMaps
	}
	var asScript error
	if format != formatModule {
		var tree *ast.Program
		if tree, asScript = parser.ParseFunctionBody(f.name, f.source, commonParameters, options...); asScript == nil {
			f.program, err = goja.CompileAST(tree, false)
			return err
		}
		if asScript = firstSyntaxError(asScript); format == formatCommonJS {
			return asScript
		}
	}
	if f.module, err = goja.CompileModule(f.name, f.source, options...); err != nil && asScript != nil {
		return likelier(asScript, err)
	}
	return err
}

func firstSyntaxError(err error) error {
	if list, ok := errors.AsType[parser.ErrorList](err); ok {
		return &goja.CompilerSyntaxError{CompilerError: goja.CompilerError{Message: list[0].Message, File: list[0].File, Offset: list[0].Offset}}
	}
	return err
}

// likelier is for a file that is neither CommonJS nor a module. Unless it has the declarations of a module, it was
// probably meant as the one that got further.
func likelier(asScript, asModule error) error {
	script, module := asScript.(*goja.CompilerSyntaxError), asModule.(*goja.CompilerSyntaxError)
	if module.Offset > script.Offset || strings.HasSuffix(script.Message, "outside a module") {
		return module
	}
	return script
}

// readSourceMap keeps the parser from reading outside the tree. The parser goes on without a map that is missing.
func (l *Loader) readSourceMap(reference string) ([]byte, error) {
	name, err := url.PathUnescape(reference)
	if err != nil {
		return nil, err
	}
	if name, err = l.tree.pathOfAbsolute(name); err != nil {
		return nil, err
	}
	file, err := l.tree.find(name)
	if err != nil {
		return nil, err
	}
	return fs.ReadFile(l.tree.fsys, file.path)
}
