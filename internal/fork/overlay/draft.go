package overlay

import (
	"fmt"
	"maps"
	"slices"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

// RejectSuffix ends the name of a file with the hunks that someone has to place.
const RejectSuffix = ".rej"

// Draft is a first try at a patch's adaptation, whose diff leads from Base to Files.
type Draft struct {
	Base     filetree.Tree // sobek with the hunks that fit as they are
	Files    filetree.Tree // that with all else that could be placed, and the rest in reject files
	Replaced []HunkID
	Doubts   []string // why someone has to look at it
}

// Redraft works out anew what the patch needs on tree, keeping all of the adaptation that still fits.
func (a Adaptation) Redraft(tree filetree.Tree, patch series.Patch) (Draft, error) {
	_, hunks, err := splitHunks(upstream.Sobek.Rename(patch.Text))
	if err != nil {
		return Draft{}, fmt.Errorf("patch %s: %w", patch.Path, err)
	}
	_, own, err := splitHunks(a.Diff)
	if err != nil {
		return Draft{}, fmt.Errorf("%s: %w", FileName(patch.ID), err)
	}
	base, misfits := applyFitting(tree, slices.DeleteFunc(slices.Clone(hunks), a.replaces))
	files, ownMisfits := applyFitting(base, own)
	d := Draft{Base: base, Files: maps.Clone(files)}
	for _, h := range hunks {
		if a.replaces(h) || slices.Contains(misfits, h) {
			d.Replaced = append(d.Replaced, h.id())
		}
	}

	stale := a.staleFiles(hunks)
	for _, file := range stale {
		d.Doubts = append(d.Doubts, file+" has the adaptation of a hunk that has changed since")
	}
	for _, h := range slices.Concat(ownMisfits, misfits) {
		name := h.fileName()
		// Next to the adaptation of its earlier form, a hunk would be there twice.
		if content, placed := placeWithLessContext(d.Files, h); placed && !slices.Contains(stale, name) {
			d.Files[name] = content
			continue
		}
		d.Files[name+RejectSuffix] = append(d.Files[name+RejectSuffix], joinHunks([]hunk{h})...)
		d.Doubts = append(d.Doubts, name+RejectSuffix+" has what could not be placed")
	}
	d.Doubts = slices.Compact(d.Doubts)
	return d, nil
}
