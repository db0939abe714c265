package runner

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/dop251/goja/file"
	"golang.org/x/text/width"

	"example.com/goja-accessors/internal/sourcefile"
)

// moduleWrapper is what goja_nodejs puts before the first line of a module.
const moduleWrapper = "(function(exports,require,module,__filename,__dirname){"

// excerptReach is how many characters an excerpt shows on each side of the caret.
const excerptReach = 100

var lineBreak = regexp.MustCompile("\r\n|[\r\n\u2028\u2029]")

type source struct {
	text     string
	isModule bool
}

// sources holds what was run, by name.
type sources map[string]source

// place is a position whose column counts characters, where goja counts bytes.
type place struct {
	file.Position
	known         bool // whether the source line is at hand
	before, after string
}

func (s sources) locate(position file.Position) place {
	src, found := s[position.Filename]
	if !found {
		// A source map can name a file that was never run.
		text, err := sourcefile.Read(position.Filename)
		src, found = source{text: text}, err == nil
	}
	if !found || position.Line < 1 {
		return place{Position: position}
	}

	lines := lineBreak.Split(src.text, -1)
	offset := position.Column - 1
	if position.Line > len(lines) { // in the end of the module wrapper
		position.Line, offset = len(lines), len(src.text)
	} else if src.isModule && position.Line == 1 {
		offset -= len(moduleWrapper)
	}
	line := lines[position.Line-1]
	offset = min(max(offset, 0), len(line))
	position.Column = utf8.RuneCountInString(line[:offset]) + 1
	return place{Position: position, known: true, before: line[:offset], after: line[offset:]}
}

func (p place) String() string {
	if p.Line == 0 {
		return "native"
	}
	return p.Position.String()
}

// excerpt returns the source line, and under it a caret.
func (p place) excerpt() string {
	before, after := []rune(p.before), []rune(p.after)
	if len(before) > excerptReach {
		before = append([]rune("..."), before[len(before)-excerptReach:]...)
	}
	if len(after) > excerptReach {
		after = append(after[:excerptReach], []rune("...")...)
	}
	var indent strings.Builder
	for _, r := range before {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			indent.WriteByte('\t')
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			indent.WriteString("  ")
		default:
			indent.WriteByte(' ')
		}
	}
	return fmt.Sprintf("%s%s\n%s^", string(before), string(after), &indent)
}
