// Package filetree holds a directory's files in memory.
package filetree

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// Tree maps slash-separated paths to file contents.
type Tree map[string][]byte

// Read loads every file of fsys.
func Read(fsys fs.FS) (Tree, error) {
	tree := Tree{}
	err := fs.WalkDir(fsys, ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			tree[path], err = fs.ReadFile(fsys, path)
		}
		return err
	})
	return tree, err
}

// Paths returns the tree's paths in order.
func (t Tree) Paths() []string {
	return slices.Sorted(maps.Keys(t))
}

// Write stores the files under dir, which it creates if need be.
func (t Tree) Write(dir string) error {
	for path, data := range t {
		name := filepath.Join(dir, filepath.FromSlash(path))
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(name, data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

// CheckVacant fails unless dir is empty or missing.
func CheckVacant(dir string) error {
	if entries, err := os.ReadDir(dir); len(entries) > 0 || err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s exists and is not an empty directory: name a new one", dir)
	}
	return nil
}

// Hashes returns the Hash of each file.
func (t Tree) Hashes() map[string]string {
	hashes := make(map[string]string, len(t))
	for path, data := range t {
		hashes[path] = Hash(data)
	}
	return hashes
}

// Digest identifies the tree's paths and contents.
func (t Tree) Digest() string {
	var listing []byte
	for _, path := range t.Paths() {
		listing = append(listing, Hash(t[path])+" "+path+"\n"...)
	}
	return Hash(listing)
}

// Hash identifies a file's content, whichever line endings a checkout gave it.
func Hash(data []byte) string {
	sum := sha256.Sum256(WithLF(data))
	return hex.EncodeToString(sum[:])
}

// WithLF undoes git's core.autocrlf.
func WithLF(data []byte) []byte {
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
}
