// Package series reads and names the patches of the series, and applies them without git.
package series

import (
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
)

// Patch is one file of the series.
type Patch struct {
	ID
	Path string // within patches/
	Text []byte // in git format-patch form
}

// Series holds patches in the order in which they apply.
type Series []Patch

// Load reads the patches from the parts' directories in fsys.
func Load(fsys fs.FS) (Series, error) {
	var found Series
	err := fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path.Ext(name) != ".patch" {
			return err
		}
		id, ok := parseID(pathSyntax, name)
		if !ok {
			return fmt.Errorf("patch %s: its path must be like 1-fixes/0001-some-topic.patch, in lower case", name)
		}
		text, err := fs.ReadFile(fsys, name)
		found = append(found, Patch{id, name, filetree.WithLF(text)})
		return err
	})
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(found, func(a, b Patch) int { return cmp.Compare(a.Part.Number, b.Part.Number) })
	for i, patch := range found {
		if err := found[:i].checkNext(patch.ID); err != nil {
			return nil, fmt.Errorf("patch %s: %w", patch.Path, err)
		}
	}
	return found, nil
}

// checkNext fails if a patch with that id cannot follow s.
func (s Series) checkNext(id ID) error {
	if id.Part.Name == AllParts {
		return fmt.Errorf("a part cannot be named %q, which stands for the whole series", AllParts)
	}
	for _, earlier := range slices.Backward(s) {
		switch a, b := earlier.Part, id.Part; {
		case earlier.ID == id:
			return fmt.Errorf("the name %s is taken by %s", id, earlier.Path)
		case a != b && (a.Number == b.Number || a.Name == b.Name):
			return fmt.Errorf("the parts %s and %s must differ in both number and name", a, b)
		case a.Number > b.Number:
			return fmt.Errorf("the parts are out of order: it is in %s, but comes after %s", b, earlier.Path)
		}
	}
	return nil
}

// Files returns the patches by their paths.
func (s Series) Files() filetree.Tree {
	files := filetree.Tree{}
	for _, patch := range s {
		files[patch.Path] = patch.Text
	}
	return files
}

// Parts returns the parts in order.
func (s Series) Parts() []Part {
	var parts []Part
	for _, patch := range s {
		parts = append(parts, patch.Part)
	}
	return slices.Compact(parts)
}

// In returns the patches of one part.
func (s Series) In(part Part) Series {
	return slices.DeleteFunc(slices.Clone(s), func(patch Patch) bool { return patch.Part != part })
}

// Through cuts the series after the part with that name or directory. AllParts cuts nothing.
func (s Series) Through(name string) (Series, error) {
	if name == AllParts {
		return s, nil
	}
	for i, patch := range slices.Backward(s) {
		if name == patch.Part.Name || name == patch.Part.String() {
			return slices.Clip(s[:i+1]), nil
		}
	}
	var names []string
	for _, part := range s.Parts() {
		names = append(names, part.Name)
	}
	return nil, fmt.Errorf("there is no part %q: choose %s or %s", name, strings.Join(names, ", "), AllParts)
}
