package runner

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/dop251/goja/file"

	"example.com/goja-accessors/internal/modules"
	"example.com/goja-accessors/internal/sourcefile"
	"example.com/goja-accessors/internal/textwidth"
)

// excerptReach is how many characters an excerpt shows on each side of the caret.
const excerptReach = 100

var lineBreak = regexp.MustCompile("\r\n|[\r\n\u2028\u2029]")

type source struct {
	text, displayName string
	isModule          bool
	lines             []string // nil until a place is looked up
}

// sources holds what was run, by the name that it was compiled under.
type sources struct {
	byName          map[string]*source
	dir             string
	lastLoadFailure loadFailure
}

func newSources() *sources {
	return &sources{byName: map[string]*source{}, dir: modules.Canonical(".")}
}

func (s *sources) Loaded(path, text string) {
	s.byName[path] = &source{text: text, displayName: s.DisplayName(path), isModule: true}
}

// DisplayName shortens the name of a file under the current directory.
func (s *sources) DisplayName(path string) string {
	if relative, err := filepath.Rel(s.dir, path); err == nil && filepath.IsLocal(relative) {
		return relative
	}
	return path
}

// place is a position whose column counts characters, where goja counts bytes.
type place struct {
	file.Position
	known         bool // whether the source line is at hand
	before, after string
}

func (s *sources) describe(position file.Position) string {
	return s.locate(position).String()
}

func (s *sources) locate(position file.Position) place {
	src, found := s.byName[position.Filename]
	if !found {
		// A source map can name a file that was never run.
		text, err := sourcefile.Read(position.Filename)
		src, found = &source{text: text, displayName: s.DisplayName(position.Filename)}, err == nil
	}
	position.Filename = src.displayName
	if !found || position.Line < 1 {
		return place{Position: position}
	}

	if src.lines == nil {
		src.lines = lineBreak.Split(src.text, -1)
	}
	lines := src.lines
	offset := position.Column - 1
	if position.Line > len(lines) { // in the end of the module wrapper
		position.Line, offset = len(lines), len(src.text)
	} else if src.isModule && position.Line == 1 {
		offset -= len(modules.Wrapper)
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
		if r == '\t' {
			indent.WriteByte('\t')
		} else {
			indent.WriteString(strings.Repeat(" ", textwidth.Of(string(r))))
		}
	}
	return fmt.Sprintf("%s%s\n%s^", string(before), string(after), &indent)
}
