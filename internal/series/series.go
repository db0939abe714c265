// Package series reads the patch series and applies it without git.
package series

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"example.com/goja-accessors/internal/filetree"
)

// Series holds the patches, in git format-patch form, by file name. The names give the order.
type Series struct {
	filetree.Tree
}

// Load reads the patches at the root of fsys.
func Load(fsys fs.FS) (Series, error) {
	names, err := fs.Glob(fsys, "*.patch")
	if err != nil {
		return Series{}, err
	}
	s := Series{filetree.Tree{}}
	for _, name := range names {
		data, err := fs.ReadFile(fsys, name)
		if err != nil {
			return Series{}, err
		}
		s.Tree[name] = filetree.WithLF(data)
	}
	return s, nil
}

// ConflictError says where the series does not fit the files that it was applied to.
type ConflictError struct {
	Patch, File string
	Err         error
}

func (e *ConflictError) Error() string {
	return fmt.Sprintf("patch %s does not apply to %s: %v", e.Patch, e.File, e.Err)
}

// Apply returns base with every patch applied.
func (s Series) Apply(base filetree.Tree) (filetree.Tree, error) {
	tree := maps.Clone(base)
	for _, name := range s.Paths() {
		diffs, _, err := gitdiff.Parse(bytes.NewReader(s.Tree[name]))
		if err != nil {
			return nil, fmt.Errorf("patch %s: %w", name, err)
		}
		for _, diff := range diffs {
			if err := applyDiff(tree, diff); err != nil {
				file := diff.OldName
				if diff.IsNew {
					file = diff.NewName
				}
				return nil, &ConflictError{Patch: name, File: file, Err: err}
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
