//go:build js && wasm

package main

import (
	"errors"
	"unicode/utf16"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/lower"
	"example.com/goja-accessors/proposal"
)

// inspect runs nothing. It replies with the lowered code, or with a syntax error and its offset in UTF-16 units.
func inspect(code string, features proposal.Features) reply {
	var result lower.Result
	err := runner.Check(scriptName, code, features)
	if err == nil {
		result, err = lower.Source(scriptName, code, lower.Options{})
	}
	if syntax, ok := errors.AsType[*goja.CompilerSyntaxError](err); ok {
		before := code[:min(max(syntax.Offset, 0), len(code))]
		return reply{"done": true, "error": syntax.Message, "offset": len(utf16.Encode([]rune(before)))}
	} else if err != nil {
		return done(err)
	}
	return reply{"done": true, "lowered": result.Code}
}
