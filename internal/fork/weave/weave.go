// Package weave holds all versions of one file as a single list of lines, so that a change can be moved to an
// earlier version without a merge, and so without a conflict.
package weave

import (
	"math"
	"slices"
	"strings"
)

// Hunk replaces Removed lines of a version, after the first Skipped, by Added.
type Hunk struct {
	Skipped, Removed int
	Added            []string
}

// line is in the versions from born on, and before died.
type line struct {
	text       string
	born, died int
}

const never = math.MaxInt

// Weave is a file's history. The zero value is a file that does not exist in any version.
type Weave struct {
	lines []line
}

// Apply makes a new version from the latest. The hunks are in the order of the file.
func (w *Weave) Apply(version int, hunks []Hunk) {
	for _, h := range slices.Backward(hunks) {
		w.change(version, h)
	}
}

// Owner returns the earliest version that a change to the latest can be moved to: the last that wrote a line which it
// removes or, if it only adds lines, the first that has one of their neighbours.
func (w *Weave) Owner(h Hunk) int {
	live := w.live()
	if h.Removed > 0 {
		owner := 0
		for _, i := range live[h.Skipped:][:h.Removed] {
			owner = max(owner, w.lines[i].born)
		}
		return owner
	}
	neighbours := live[max(h.Skipped-1, 0):min(h.Skipped+1, len(live))]
	if len(neighbours) == 0 {
		return 0
	}
	return min(w.lines[neighbours[0]].born, w.lines[neighbours[len(neighbours)-1]].born)
}

// Backdate is Apply for changes that are to have been made in earlier versions, one for each hunk.
func (w *Weave) Backdate(versions []int, hunks []Hunk) {
	for i, h := range slices.Backward(hunks) {
		w.change(versions[i], h)
	}
}

// Text returns a version, which is empty if it does not have the file.
func (w *Weave) Text(version int) string {
	var text strings.Builder
	for _, l := range w.lines {
		if l.born <= version && version < l.died {
			text.WriteString(l.text)
		}
	}
	return text.String()
}

// live returns where the lines of the latest version are.
func (w *Weave) live() (places []int) {
	for i, l := range w.lines {
		if l.died == never {
			places = append(places, i)
		}
	}
	return places
}

func (w *Weave) change(version int, h Hunk) {
	live, at := w.live()[:h.Skipped+h.Removed], 0
	for _, i := range live[h.Skipped:] {
		w.lines[i].died = version
	}
	if len(live) > 0 {
		at = live[len(live)-1] + 1
	}
	added := make([]line, len(h.Added))
	for i, text := range h.Added {
		added[i] = line{text, version, never}
	}
	w.lines = slices.Insert(w.lines, at, added...)
}
