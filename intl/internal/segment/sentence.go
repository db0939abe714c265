package segment

import (
	"iter"
	"strings"
	"unicode"

	"github.com/clipperhouse/uax29/v2/sentences"

	"example.com/goja-accessors/intl/internal/memo"
)

// firstSentence hides long runs from the library, which takes quadratic time for them and cannot be interrupted.
func firstSentence(text string) string {
	var shortened strings.Builder
	for _, r := range withShortRuns(text) {
		shortened.WriteRune(r)
	}
	left := len(sentences.FromString(shortened.String()).First())
	for i, r := range withShortRuns(text) {
		if left == 0 {
			return text[:i]
		}
		left -= len(string(r))
	}
	return text
}

type runKind uint8

const (
	noRun runKind = iota
	spaces
	brackets
	marks
)

var kinds memo.Table[rune, runKind]

// kindOf asks the library, whose tables are not public and are newer than Go's.
func kindOf(r rune) runKind {
	if unicode.In(r, unicode.Ll, unicode.Lu, unicode.Lo) {
		return noRun
	}
	return kinds.Get(r, func() runKind {
		endsBeforeNext := func(before, after string) bool {
			sentence := before + string(r) + after
			return sentences.FromString(sentence+"B").First() == sentence
		}
		switch {
		case !endsBeforeNext("?", "") || endsBeforeNext("a", " ") || endsBeforeNext("a", ""):
			return noRun
		case !endsBeforeNext("? ", ""):
			return brackets
		case !endsBeforeNext("?", ")"):
			return spaces
		}
		return marks
	})
}

// withShortRuns yields only the start of each run of spaces, of brackets or of marks. Marks also continue the other two.
// No sentence ends within such a run, and no rule asks how long it is.
func withShortRuns(text string) iter.Seq2[int, rune] {
	const longest = 4
	return func(yield func(int, rune) bool) {
		run, length := noRun, 0
		for i, r := range text {
			if kind := kindOf(r); kind == noRun || kind != run && (kind != marks || run == noRun) {
				run, length = kind, 0
			}
			if length++; length <= longest && !yield(i, r) {
				return
			}
		}
	}
}
