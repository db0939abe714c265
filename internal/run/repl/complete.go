package repl

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/internal/run/textwidth"
)

const (
	indentation  = "  "
	defaultWidth = 80
)

// reference matches "a.b.c", "a.b." or "a" at the end of a text, unless it is a member of something else.
var reference = regexp.MustCompile(`(?:^|[^\pL\pN_$.#]|\.\.\.)((?:` + runner.Identifier + `\??\.)*)(` + runner.Identifier + `)?$`)

// completionRequest asks the goroutine that has the session for its names.
type completionRequest struct {
	path   []string
	prefix string
	reply  chan []string
}

// complete returns what Tab inserts after the text. If the names agree on nothing more, it lists them.
func (e *editor) complete(text string) string {
	match := reference.FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	owner, prefix := match[1], match[2]
	if owner+prefix == "" {
		return indentation
	}
	path := strings.FieldsFunc(owner, func(r rune) bool { return r == '.' || r == '?' })
	request := completionRequest{path, prefix, make(chan []string)}
	e.completions <- request
	names := <-request.reply
	if len(names) == 0 {
		return ""
	}

	shared := names[0]
	for !strings.HasPrefix(names[len(names)-1], shared) {
		_, size := utf8.DecodeLastRuneInString(shared)
		shared = shared[:len(shared)-size]
	}
	if shared == prefix && len(names) > 1 {
		fmt.Fprint(e.terminal, inColumns(names, cmp.Or(e.width(), defaultWidth)))
	}
	return shared[len(prefix):]
}

func inColumns(names []string, width int) string {
	cell := 0
	for _, name := range names {
		cell = max(cell, textwidth.Of(name)+len(indentation))
	}
	var table strings.Builder
	for row := range slices.Chunk(names, max(width/cell, 1)) {
		for _, name := range row {
			table.WriteString(name + strings.Repeat(" ", cell-textwidth.Of(name)))
		}
		table.WriteByte('\n')
	}
	return table.String()
}
