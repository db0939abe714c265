package runner

import (
	"fmt"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/dop251/goja/file"

	"example.com/goja-accessors/internal/run/modules"
	"example.com/goja-accessors/internal/run/sourcefile"
	"example.com/goja-accessors/internal/run/textwidth"
	"example.com/goja-accessors/internal/run/typescript"
)

// excerptReach is how many characters an excerpt shows on each side of the caret.
const excerptReach = 100

var lineBreak = regexp.MustCompile("\r\n|[\r\n\u2028\u2029]")

type source struct {
	text, displayName string
	isMapped          bool     // whether positions come from a source map, and so count UTF-16 code units
	lines             []string // nil until a place is looked up
}

// sources holds what was run, by the name that it was compiled under.
type sources struct {
	byName map[string]*source
	dir    string
}

func newSources() *sources {
	return &sources{byName: map[string]*source{}, dir: modules.Canonical(".")}
}

// unreadableError is a problem with a file rather than with code. Its message names the file.
type unreadableError struct {
	error
}

// load is the loader's Transform.
func (s *sources) load(path string, content []byte) (string, error) {
	name := s.DisplayName(path)
	text, err := sourcefile.Decode(name, content)
	if err != nil {
		return "", &unreadableError{err}
	}
	return s.add(path, name, text)
}

// add remembers a text that is about to be compiled under a name, and returns it as JavaScript.
func (s *sources) add(name, displayName, text string) (string, error) {
	added := &source{text: text, displayName: displayName}
	s.byName[name] = added
	if !typescript.IsFile(name) {
		return text, nil
	}
	stripped, err := typescript.Strip(name, text)
	added.isMapped = err == nil
	return stripped, err
}

// shortenPaths does what DisplayName does, within a message.
func (s *sources) shortenPaths(message string) string {
	if filepath.Dir(s.dir) == s.dir {
		return message
	}
	return strings.ReplaceAll(message, s.dir+string(filepath.Separator), "")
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
	if unescaped, _ := url.PathUnescape(position.Filename); !found && s.byName[unescaped] != nil { // a source map has URLs
		src, found = s.byName[unescaped], true
	}
	if !found {
		// A source map can name a file that was never run.
		text, err := sourcefile.Read(position.Filename)
		src, found = &source{text: text, isMapped: true, displayName: s.DisplayName(position.Filename)}, err == nil
	}
	position.Filename = src.displayName
	if !found || position.Line < 1 {
		return place{Position: position}
	}

	if src.lines == nil {
		src.lines = lineBreak.Split(src.text, -1)
	}
	if position.Line > len(src.lines) { // the file has changed since its source map was made
		return place{Position: position}
	}
	line, offset := src.lines[position.Line-1], position.Column-1
	if src.isMapped {
		units := utf16.Encode([]rune(line))
		offset = len(string(utf16.Decode(units[:min(max(offset, 0), len(units))])))
	}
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
