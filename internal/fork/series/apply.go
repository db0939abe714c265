package series

import (
	"bytes"
	"errors"
	"fmt"
	"maps"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"example.com/goja-accessors/internal/fork/filetree"
)

// ConflictError says where the series does not fit the files that it was applied to.
type ConflictError struct {
	Patch Patch
	File  string // empty if Err names it
	Err   error
}

func (e *ConflictError) Error() string {
	if e.File == "" {
		return fmt.Sprintf("patch %s does not apply: %v", e.Patch.Path, e.Err)
	}
	return fmt.Sprintf("patch %s does not apply to %s: %v", e.Patch.Path, e.File, e.Err)
}

// Apply returns base with every patch applied.
func (s Series) Apply(base filetree.Tree) (filetree.Tree, error) {
	tree := maps.Clone(base)
	for _, patch := range s {
		diffs, _, err := gitdiff.Parse(bytes.NewReader(patch.Text))
		if err != nil {
			return nil, fmt.Errorf("patch %s: %w", patch.Path, err)
		}
		for _, diff := range diffs {
			if err := applyDiff(tree, diff); err != nil {
				file := diff.OldName
				if diff.IsNew {
					file = diff.NewName
				}
				return nil, &ConflictError{Patch: patch, File: file, Err: err}
			}
		}
	}
	return tree, nil
}

func applyDiff(tree filetree.Tree, diff *gitdiff.File) error {
	old, exists := tree[diff.OldName]
	if _, taken := tree[diff.NewName]; taken && diff.IsNew {
		return errors.New("the file exists already")
	}
	if !exists && !diff.IsNew {
		return errors.New("there is no such file")
	}
	if err := relocate(diff.TextFragments, old); err != nil {
		return err
	}
	var patched bytes.Buffer
	if err := gitdiff.Apply(&patched, bytes.NewReader(old), diff); err != nil {
		return err
	}
	delete(tree, diff.OldName)
	if !diff.IsDelete {
		tree[diff.NewName] = patched.Bytes()
	}
	return nil
}
