package overlay

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"example.com/goja-accessors/internal/fork/filetree"
)

const replacesKey = "Replaces: "

// Adaptation is how one patch differs on sobek: some of its hunks are left out, and Diff follows the rest.
type Adaptation struct {
	Reason   string
	Replaced []HunkID
	Diff     []byte
}

func parseAdaptation(text []byte) (Adaptation, error) {
	text = filetree.WithLF(text)
	if _, _, err := gitdiff.Parse(bytes.NewReader(text)); err != nil {
		return Adaptation{}, err
	}
	var a Adaptation
	if start := bytes.Index(append([]byte("\n"), text...), []byte("\ndiff --git ")); start >= 0 {
		text, a.Diff = text[:start], text[start:]
	}
	for line := range strings.Lines(string(text)) {
		value, found := strings.CutPrefix(line, replacesKey)
		fields := strings.Fields(value)
		switch {
		case !found:
			a.Reason += line
		case len(fields) == 2:
			a.Replaced = append(a.Replaced, HunkID{File: fields[0], Hash: fields[1]})
		default:
			return Adaptation{}, fmt.Errorf("%q must name a file and the hash of a hunk", strings.TrimSpace(line))
		}
	}
	a.Reason = strings.TrimSpace(a.Reason)
	return a, nil
}

// Text returns the adaptation's file, which is empty if the patch needs none.
func (a Adaptation) Text() []byte {
	if len(a.Replaced) == 0 && len(a.Diff) == 0 {
		return nil
	}
	var replaced string
	for _, id := range a.Replaced {
		replaced += replacesKey + id.File + " " + id.Hash + "\n"
	}
	sections := []string{a.Reason + "\n", replaced, string(a.Diff)}
	return []byte(strings.Join(slices.DeleteFunc(sections, func(s string) bool { return strings.TrimSpace(s) == "" }), "\n"))
}

func (a Adaptation) replaces(h hunk) bool {
	return slices.Contains(a.Replaced, h.id())
}

// staleFiles lists the files in which the adaptation replaces a hunk that the patch no longer has.
func (a Adaptation) staleFiles(hunks []hunk) (files []string) {
	for _, id := range a.Replaced {
		if !slices.ContainsFunc(hunks, func(h hunk) bool { return h.id() == id }) {
			files = append(files, id.File)
		}
	}
	return slices.Compact(files)
}
