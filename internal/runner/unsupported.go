package runner

import (
	"path/filepath"
	"regexp"
	"slices"
)

const awaitHint = "await works only in an async function, and top-level await is not supported: wrap the code in (async () => { ... })()"

// unsupported has the syntax that goja lacks, by the text on each side of the parser's error.
var unsupported = []struct {
	before, after *regexp.Regexp
	hint          string
}{
	{anything, regexp.MustCompile(`^import\s*\(`), `import() is not supported: use require("...")`},
	{anything, regexp.MustCompile(`^import\s*\.`), "import.meta is not supported: use __filename or __dirname"},
	{anything, regexp.MustCompile(`^import\b`), `ES modules are not supported: instead of import, write const { name } = require("...")`},
	{anything, regexp.MustCompile(`^export\b`), "ES modules are not supported: instead of export, write module.exports = { name }"},
	{regexp.MustCompile(`(^|[^.\w$])await\s*$`), anything, awaitHint},
	{regexp.MustCompile(`\bfor\s*$`), regexp.MustCompile(`^await\b`), awaitHint},
}

var anything = regexp.MustCompile("")

// explain replaces the parser's message if the cause is a feature that is missing, and says what to do instead.
func explain(message string, at place) string {
	if slices.Contains([]string{".ts", ".mts", ".cts", ".tsx"}, filepath.Ext(at.Filename)) {
		return "TypeScript is not supported: compile the file to JavaScript first, with tsc --target esnext --module commonjs (" + message + ")"
	}
	for _, syntax := range unsupported {
		if syntax.before.MatchString(at.before) && syntax.after.MatchString(at.after) {
			return syntax.hint
		}
	}
	return message
}
