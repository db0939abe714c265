package lower

import (
	"errors"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/parser"

	"example.com/goja-accessors/proposal"
)

// A comment that names a source map must not make the parser read files.
var parserOptions = []parser.Option{proposal.ParserOption(proposal.All), parser.WithDisableSourceMaps}

// parse also compiles the text, because some early errors are the compiler's.
func parse(name, text string) (*ast.Program, error) {
	if start := len(text) - len(strings.TrimPrefix(text, "\uFEFF")); strings.HasPrefix(text[start:], "#!") {
		text = text[:start] + "//" + text[start+2:]
	}
	if strings.HasSuffix(name, ".mjs") {
		return parseModule(name, text)
	}
	tree, asScript := compiled(goja.Parse(name, text, parserOptions...))
	if asScript == nil {
		return tree, nil
	}
	if tree, err := compiled(parser.ParseFunctionBody(name, text, nil, parserOptions...)); err == nil {
		return tree, nil
	}
	if strings.HasSuffix(name, ".cjs") {
		return nil, asScript
	}
	tree, asModule := parseModule(name, text)
	if asModule == nil {
		return tree, nil
	}
	return nil, likelier(asScript, asModule)
}

func compiled(tree *ast.Program, err error) (*ast.Program, error) {
	if err == nil {
		_, err = goja.CompileAST(tree, false)
	}
	return tree, err
}

func parseModule(name, text string) (*ast.Program, error) {
	if _, err := goja.CompileModule(name, text, parserOptions...); err != nil {
		return nil, err
	}
	module, err := parser.ParseModule(name, text, parserOptions...)
	if err != nil {
		return nil, err
	}
	return &module.Program, nil
}

// likelier chooses the error of the goal that the author has probably meant.
func likelier(asScript, asModule error) error {
	script, isSyntax := errors.AsType[*goja.CompilerSyntaxError](asScript)
	module, bothAre := errors.AsType[*goja.CompilerSyntaxError](asModule)
	if isSyntax && bothAre && (module.Offset > script.Offset || strings.HasSuffix(script.Message, "outside a module")) {
		return asModule
	}
	return asScript
}
