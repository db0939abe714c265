//go:build !wasm

package typescript

import (
	"path/filepath"
	"regexp"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/file"
	"github.com/evanw/esbuild/pkg/api"
)

// Strip returns JavaScript that ends in a source map, so that errors point at the TypeScript. It checks no types.
// A fault in the source is a *goja.CompilerSyntaxError.
func Strip(name, source string) (string, error) {
	result := api.Transform(source, api.TransformOptions{
		Loader: api.LoaderTS, Target: api.ESNext, Charset: api.CharsetUTF8,
		Sourcefile: filepath.Base(name), Sourcemap: api.SourceMapInline, SourcesContent: api.SourcesContentExclude,
	})
	if len(result.Errors) == 0 {
		return string(result.Code), nil
	}
	fault := goja.CompilerError{Message: result.Errors[0].Text, File: file.NewFile(name, source, 1)}
	if at := result.Errors[0].Location; at != nil {
		fault.Offset = min(lineStart(source, at.Line)+at.Column, len(source))
	}
	if strings.HasPrefix(source[fault.Offset:], "{") && beforeGroup.MatchString(source[:fault.Offset]) {
		fault.Message = "No TypeScript tool can parse an accessor group yet: move this class into a .js file and import it, " +
			"or write a getter and a setter"
	}
	return "", &goja.CompilerSyntaxError{CompilerError: fault}
}

var (
	lineBreak = regexp.MustCompile("\r\n|[\r\n\u2028\u2029]")

	// beforeGroup ends with the name of an accessor, and perhaps its type.
	beforeGroup = regexp.MustCompile(`\baccessor\s+(#?[\pL\pN_$]+|"[^"]*"|'[^']*'|\[[^\]]*\])\s*([?!]?\s*:[^;=]*)?$`)
)

func lineStart(source string, line int) int {
	if breaks := lineBreak.FindAllStringIndex(source, line-1); len(breaks) > 0 {
		return breaks[len(breaks)-1][1]
	}
	return 0
}
