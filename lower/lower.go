// Package lower rewrites grouped accessors, auto-accessors and decorators as ES2022, which runs on Node.js, in browsers
// and on stock goja.
//
// Only the new syntax is rewritten. All other text stays as it is, and a source without that syntax is returned unchanged.
// An accessor without decorators becomes a private field, a getter and a setter. If there is a decorator, one helper
// function is added at the end of the file.
package lower

import (
	"strings"

	"github.com/dop251/goja/ast"
)

// Options has a useful zero value.
type Options struct {
	// KeepStandard leaves decorators and 'accessor x' for a later tool, and rewrites only groups. A class is still
	// rewritten whole if one of its groups cannot be written without a decorator's help.
	KeepStandard bool

	// SourceMap asks for Result.SourceMap.
	SourceMap bool
}

// Result is a source as ES2022.
type Result struct {
	Code string

	// SourceMap is JSON that leads from Code to the source, which it includes under the name that Source was given.
	// Code has no comment that points to it.
	SourceMap []byte
}

// Source rewrites a script, a CommonJS file or an ES module, which it tells apart by their syntax. If the engine would
// not compile the text, the error is its *goja.CompilerSyntaxError, which has the name and the place.
func Source(name, text string, options Options) (Result, error) {
	tree, err := parse(name, text)
	if err != nil {
		return Result{}, err
	}
	l := &lowering{source: source(text), keepStandard: options.KeepStandard, wrapped: make(map[ast.Node]*wrapper)}
	if strings.Contains(text, "accessor") || strings.Contains(text, "@") {
		l.names = newNames(text, tree)
		l.walk(tree)
	}

	out := output{source: l.source, edits: sorted(l.edits)}
	if options.SourceMap {
		out.mappings = newMappings(text)
	}
	out.copy(0, len(text))
	out.append(l.declarations())
	result := Result{Code: out.String()}
	if options.SourceMap {
		result.SourceMap, err = out.mappings.encode(name, text)
	}
	return result, err
}

// lowering collects the edits of one file.
type lowering struct {
	source
	keepStandard bool
	names        *names
	edits        []edit

	function *function
	wrapped  map[ast.Node]*wrapper // by the class

	// These name what the end of the file has to declare, once it is needed.
	helper, sharedKey string
}
