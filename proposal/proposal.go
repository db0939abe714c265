// Package proposal turns on the JavaScript proposals that the goja-accessors fork of goja implements:
// auto-accessors, grouped accessors and decorators. With none turned on, the fork is stock goja.
//
// Features are chosen for one of three scopes:
//
//	proposal.Enable(rt, proposal.All)                // what one runtime compiles
//	proposal.Compile(name, src, false, proposal.All) // one program
//	proposal.SetDefault(proposal.All)                // everything else in the process
//
// An explicit choice, [None] too, beats the default. A compiled program carries its features and runs on
// any runtime; what eval and new Function accept, and whether Symbol.metadata exists, follow the runtime.
//
// Modules loaded by goja_nodejs's require are compiled with options that you cannot change, so they only
// get features from [SetDefault].
package proposal

import (
	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"
)

// Enable gives rt exactly the features f, for RunString, RunScript, eval and new Function.
// A later rt.SetParserOptions does not undo it. Like rt's own methods, it must not be called while another
// goroutine uses rt.
func Enable(rt *goja.Runtime, f Features) {
	rt.SetFeatures(parser.Features(f))
}

// Compile is [goja.Compile] with exactly the features f.
func Compile(name, src string, strict bool, f Features) (*goja.Program, error) {
	parsed, err := goja.Parse(name, src, ParserOption(f))
	if err != nil {
		return nil, err
	}
	return goja.CompileAST(parsed, strict)
}

// ParserOption chooses exactly the features f for [goja.Parse] and [parser.ParseFile].
func ParserOption(f Features) parser.Option {
	return parser.WithFeatures(parser.Features(f))
}

// SetDefault sets the features of all code in the process that names none, in existing runtimes too.
// It is safe for concurrent use.
func SetDefault(f Features) {
	parser.SetDefaultFeatures(parser.Features(f))
}
