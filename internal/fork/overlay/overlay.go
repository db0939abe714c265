// Package overlay turns the series, which is written for goja, into one for sobek. It renames the package, and
// swaps the few hunks that do not fit for those in overlay/.
package overlay

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

const (
	// Dir holds an adaptation for each patch that needs one, as PART/TOPIC.patch.
	Dir = "overlay"
	// PinFile holds sobek's version and checksums.
	PinFile = Dir + "/sobek.sum"
	// LastPart is the last one that sobek gets. The next rewrites the object model, which no small overlay could follow.
	LastPart = series.ProposalPart
)

// Overlay is all that sobek needs besides the series.
type Overlay struct {
	Pin         upstream.Pin
	adaptations map[string]Adaptation // by FileName
}

// FileName is the place in the project of a patch's adaptation.
func FileName(id series.ID) string {
	return Dir + "/" + id.String() + ".patch"
}

// Load reads the overlay of the project.
func Load(project fs.FS) (*Overlay, error) {
	pin, err := upstream.ReadSumPin(project, PinFile, upstream.Sobek)
	if err != nil {
		return nil, err
	}
	names, err := fs.Glob(project, Dir+"/*/*.patch")
	if err != nil {
		return nil, err
	}
	o := &Overlay{Pin: pin, adaptations: map[string]Adaptation{}}
	for _, name := range names {
		text, err := fs.ReadFile(project, name)
		if err != nil {
			return nil, err
		}
		if o.adaptations[name], err = parseAdaptation(text); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return o, nil
}

// Patches returns those of s that sobek gets, not yet adapted.
func (o *Overlay) Patches(s series.Series) (series.Series, error) {
	s, err := s.Through(LastPart)
	if err != nil {
		return nil, err
	}
	unused := maps.Clone(o.adaptations)
	for _, patch := range s {
		delete(unused, FileName(patch.ID))
	}
	if len(unused) > 0 {
		return nil, fmt.Errorf("the series has no patch for %s: rename it after its patch, or delete it",
			strings.Join(slices.Sorted(maps.Keys(unused)), ", "))
	}
	return s, nil
}

// Adapt returns the series for sobek.
func (o *Overlay) Adapt(s series.Series) (series.Series, error) {
	patches, err := o.Patches(s)
	if err != nil {
		return nil, err
	}
	var adapted series.Series
	for _, patch := range patches {
		one, err := o.adaptations[FileName(patch.ID)].Fold(patch)
		if err != nil {
			return nil, err
		}
		adapted = append(adapted, one...)
	}
	return adapted, nil
}

// Adaptation returns that of a patch, which is empty if it needs none.
func (o *Overlay) Adaptation(id series.ID) Adaptation {
	return o.adaptations[FileName(id)]
}

// Fold returns the patch as it is for sobek, or no patch if nothing of it is left.
func (a Adaptation) Fold(patch series.Patch) (series.Series, error) {
	head, hunks, err := splitHunks(upstream.Sobek.Rename(patch.Text))
	if err != nil {
		return nil, fmt.Errorf("patch %s: %w", patch.Path, err)
	}
	if stale := a.staleFiles(hunks); len(stale) > 0 {
		return nil, fmt.Errorf("patch %s has changed in %s since %s was written: run 'make sobek-overlay'",
			patch.Path, strings.Join(stale, ", "), FileName(patch.ID))
	}
	diff := append(joinHunks(slices.DeleteFunc(hunks, a.replaces)), a.Diff...)
	if len(diff) == 0 {
		return nil, nil
	}
	message, _, _ := bytes.Cut([]byte(head), []byte("\n---\n"))
	if a.Reason != "" {
		message = append(bytes.TrimRight(message, "\n"), "\n\n"+a.Reason...)
	}
	patch.Text = slices.Concat(message, []byte("\n---\n"), diff)
	return series.Series{patch}, nil
}
