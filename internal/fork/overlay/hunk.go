package overlay

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/series"
)

// HunkID names a hunk by its lines, so that a change to them is noticed and a change to their position is not.
type HunkID struct {
	File, Hash string
}

type hunk struct {
	file *gitdiff.File
	text *gitdiff.TextFragment // nil if the file's diff has no lines, as for an empty or a binary file
}

func (h hunk) fileName() string {
	return cmp.Or(h.file.NewName, h.file.OldName)
}

func (h hunk) id() HunkID {
	var lines []byte
	if h.text != nil {
		for _, line := range h.text.Lines {
			lines = append(lines, line.String()...)
		}
	}
	return HunkID{h.fileName(), filetree.Hash(lines)[:12]}
}

// splitHunks also returns the text before the first diff.
func splitHunks(patch []byte) (head string, hunks []hunk, err error) {
	files, head, err := gitdiff.Parse(bytes.NewReader(patch))
	for _, file := range files {
		if len(file.TextFragments) == 0 {
			hunks = append(hunks, hunk{file, nil})
		}
		for _, text := range file.TextFragments {
			hunks = append(hunks, hunk{file, text})
		}
	}
	return head, hunks, err
}

func joinHunks(hunks []hunk) (diff []byte) {
	for i, h := range hunks {
		if i == 0 || h.file != hunks[i-1].file {
			header := *h.file
			header.TextFragments = nil
			if h.text != nil {
				header.TextFragments = []*gitdiff.TextFragment{h.text}
			}
			diff = append(diff, header.String()...)
		} else {
			diff = append(diff, h.text.String()...)
		}
	}
	return diff
}

// applyFitting applies as many of the hunks as it can, and returns the others.
func applyFitting(base filetree.Tree, hunks []hunk) (tree filetree.Tree, misfits []hunk) {
	tree = base
	var fitting []hunk
	for _, h := range hunks {
		patched, err := series.Series{{Text: joinHunks(append(slices.Clip(fitting), h))}}.Apply(base)
		if err != nil {
			misfits = append(misfits, h)
		} else {
			tree, fitting = patched, append(fitting, h)
		}
	}
	return tree, misfits
}

// placeWithLessContext returns the hunk's file with the hunk applied, if dropping lines of its context leaves
// exactly one place for it.
func placeWithLessContext(tree filetree.Tree, h hunk) (content []byte, placed bool) {
	if h.text == nil || h.file.IsNew || h.file.IsDelete {
		return nil, false
	}
	old := "\n" + string(tree[h.fileName()])
	leading, trailing := int(h.text.LeadingContext), int(h.text.TrailingContext)
	for dropped := range leading + trailing {
		for above := max(0, dropped-trailing); above <= min(dropped, leading); above++ {
			before, after := "\n", "\n"
			for _, line := range h.text.Lines[above : len(h.text.Lines)-(dropped-above)] {
				if line.Old() {
					before += line.Line
				}
				if line.New() {
					after += line.Line
				}
			}
			if strings.Count(old, before) == 1 {
				return []byte(strings.Replace(old, before, after, 1)[1:]), true
			}
		}
	}
	return nil, false
}
