package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

var scriptExtensions = []string{".js", ".mjs", ".cjs"}

// mirror reports the errors of all files, and then writes none.
func (c command) mirror() error {
	var files, sourceMaps []outputFile
	var failures []error
	err := fs.WalkDir(os.DirFS(c.input), ".", func(relative string, entry fs.DirEntry, err error) error {
		name := filepath.Join(c.input, relative)
		switch {
		case err != nil:
			return fmt.Errorf("%s: %w", c.input, err)
		case entry.IsDir() && relative != "." && (entry.Name() == "node_modules" || entry.Name() == ".git" || isSameFile(name, c.output)):
			return fs.SkipDir
		case entry.IsDir():
			return nil
		}
		if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
			return fmt.Errorf("%s is neither a file nor a link to one", name)
		}
		data, mode, err := readFile(name)
		if err != nil {
			return err
		}
		made := []outputFile{{filepath.Join(c.output, relative), data, mode}}
		if slices.Contains(scriptExtensions, filepath.Ext(name)) {
			if made, err = c.lowerFile(name, made[0]); err != nil {
				failures = append(failures, err)
				return nil
			}
		}
		files, sourceMaps = append(files, made[0]), append(sourceMaps, made[1:]...)
		return nil
	})
	if err != nil {
		failures = append(failures, fmt.Errorf("goja-lower: %w", err))
	}
	if failures != nil {
		return errors.Join(failures...)
	}
	return writeFiles(append(files, sourceMaps...)) // a new map replaces the copy of an old one
}
