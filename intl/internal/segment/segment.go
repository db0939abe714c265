// Package segment finds graphemes, words and sentences in a JavaScript string, without converting all of it.
package segment

import (
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/clipperhouse/uax29/v2/words"
	"github.com/dop251/goja"
)

// Text is a string that is divided at one granularity. Its positions count UTF-16 units.
type Text struct {
	Units       goja.String
	Granularity string

	// CheckLimits is called in long loops, with the bytes that are about to be needed.
	CheckLimits func(bytes int64)
}

func (t Text) first(text string) string {
	switch t.Granularity {
	case "word":
		return words.FromString(text).First()
	case "sentence":
		return firstSentence(text)
	}
	return graphemes.FromString(text).First()
}

// From returns the end of the segment that starts there, and whether it has a letter or a digit.
func (t Text) From(start int) (end int, isWordLike bool) {
	for size := 32; ; size += min(size, t.Units.Length()-start-size) {
		t.CheckLimits(12 * int64(size))
		limit := start + min(size, t.Units.Length()-start)
		window := t.Units.Substring(start, limit).String() // a lone surrogate becomes U+FFFD, which is also one unit
		segment := t.first(window)
		// No rule looks beyond the segment after a boundary. The room that is left may hold half a surrogate pair.
		if rest := window[len(segment):]; limit == t.Units.Length() || rest != "" && len(rest)-len(t.first(rest)) > len("\ufffd") {
			for _, r := range segment {
				start += utf16.RuneLen(r)
			}
			return start, strings.ContainsFunc(segment, func(r rune) bool { return unicode.In(r, unicode.L, unicode.Nl, unicode.Nd) })
		}
	}
}

// Around returns the segment that holds the unit at the index.
func (t Text) Around(index int) (start, end int, isWordLike bool) {
	for end = index; end > 0 && !t.surelyBreaksAt(end); end-- {
		if end%4096 == 0 {
			t.CheckLimits(0)
		}
	}
	for end <= index {
		start = end
		end, isWordLike = t.From(start)
	}
	return start, end, isWordLike
}

// surelyBreaksAt spots boundaries that need no context, from which a search can start.
func (t Text) surelyBreaksAt(index int) bool {
	before, after := t.Units.CharAt(index-1), t.Units.CharAt(index)
	isLetter := after|' ' >= 'a' && after|' ' <= 'z'
	switch t.Granularity {
	case "grapheme":
		return before == '\n' || isLetter && before <= unicode.MaxASCII
	case "word":
		return before == '\n' || isLetter && before == ' '
	}
	return before == '\n'
}
