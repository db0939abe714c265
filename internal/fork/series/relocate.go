package series

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"
)

// relocate points each hunk at the nearest place where its lines stand in content, as git does.
// gitdiff only tries the recorded line, which is rarely right on another version of goja.
func relocate(hunks []*gitdiff.TextFragment, content []byte) error {
	lines := slices.Collect(strings.Lines(string(content)))
	firstFree, shift := 0, 0
	for _, hunk := range hunks {
		var want []string
		for _, line := range hunk.Lines {
			if line.Old() {
				want = append(want, line.Line)
			}
		}
		if len(want) == 0 {
			continue
		}
		recorded := int(hunk.OldPosition) - 1
		at := nearest(lines, want, firstFree, recorded+shift)
		if at < 0 {
			return fmt.Errorf("the lines that it expects near line %d are different", hunk.OldPosition)
		}
		hunk.OldPosition = int64(at + 1)
		firstFree, shift = at+len(want), at-recorded
	}
	return nil
}

// nearest returns the index of want in lines, from first on, that is closest to guess, or -1.
func nearest(lines, want []string, first, guess int) int {
	for distance := range max(guess, len(lines)) + 1 {
		for _, at := range []int{guess - distance, guess + distance} {
			if at >= first && at+len(want) <= len(lines) && slices.Equal(lines[at:at+len(want)], want) {
				return at
			}
		}
	}
	return -1
}
