package lower

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dop251/goja/file"
)

// source is the text of a file. Its methods read the few tokens that the tree has no place for.
type source string

const lineBreaks = "\n\r\u2028\u2029"

func offsetOf(idx file.Idx) int {
	return int(idx) - 1
}

func (s source) slice(from, to int) string {
	return string(s[from:to])
}

func (s source) hasAt(at int, prefix string) bool {
	return strings.HasPrefix(string(s[at:]), prefix)
}

// nextToken skips white space and comments.
func (s source) nextToken(at int) int {
	for at < len(s) {
		rest := string(s[at:])
		switch r, size := utf8.DecodeRuneInString(rest); {
		case unicode.IsSpace(r) || r == '\uFEFF':
			at += size
		case strings.HasPrefix(rest, "/*"):
			at += 2 + strings.Index(rest[2:], "*/") + 2
		case strings.HasPrefix(rest, "//"):
			length := strings.IndexAny(rest, lineBreaks)
			if length < 0 {
				return len(s)
			}
			at += length
		default:
			return at
		}
	}
	return at
}

// nameEnd skips a name, which may be private or have escapes.
func (s source) nameEnd(at int) int {
	for at < len(s) {
		switch r, size := utf8.DecodeRuneInString(string(s[at:])); {
		case s.hasAt(at, `\u{`):
			at += strings.IndexByte(string(s[at:]), '}') + 1
		case r == '#' || r == '\\' || isNamePart(r):
			at += size
		default:
			return at
		}
	}
	return at
}

func isNamePart(r rune) bool {
	if r >= utf8.RuneSelf {
		return !unicode.IsSpace(r) && r != '\uFEFF'
	}
	return r == '$' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r)
}

// afterSemicolon skips a semicolon if that is the next token.
func (s source) afterSemicolon(at int) int {
	if next := s.nextToken(at); s.hasAt(next, ";") {
		return next + 1
	}
	return at
}

// closingParentheses counts those that come next, and returns the token after them.
func (s source) closingParentheses(at, limit int) (count, next int) {
	for next = s.nextToken(at); next < limit && s[next] == ')'; next = s.nextToken(next + 1) {
		count++
	}
	return count, next
}

// lineBefore returns the line break and the indentation before a token that starts its line, and otherwise nothing.
func (s source) lineBefore(at int) string {
	before := strings.TrimRight(s.slice(0, at), " \t")
	if rest, found := strings.CutSuffix(before, "\n"); found {
		return s.slice(len(strings.TrimSuffix(rest, "\r")), at)
	}
	return ""
}
