// Package jstest reads test files in test262's format.
package jstest

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"

	"github.com/goccy/go-yaml"
)

// File is a test with its front matter.
type File struct {
	Name   string `yaml:"-"`
	Source string `yaml:"-"`

	Description, Info         string
	Features, Flags, Includes []string
	Negative                  struct{ Phase, Type string }
}

// Script returns the source without its front matter, and without the call that stops a negative test.
func (f File) Script() string {
	_, script, _ := strings.Cut(f.Source, "---*/")
	return strings.Replace(script, "$DONOTEVALUATE();", "", 1)
}

// Load reads the tests under dir, in order of their names. It leaves out harness files.
func Load(dir string) ([]File, error) {
	var files []File
	fsys := os.DirFS(dir)
	err := fs.WalkDir(fsys, ".", func(name string, _ fs.DirEntry, err error) error {
		if name == "harness" {
			return fs.SkipDir
		}
		if err != nil || path.Ext(name) != ".js" {
			return err
		}
		data, err := fs.ReadFile(fsys, name)
		if err != nil {
			return err
		}
		var file File
		_, rest, _ := strings.Cut(string(data), "/*---")
		frontMatter, _, found := strings.Cut(rest, "---*/")
		if !found {
			return fmt.Errorf("%s has no front matter", name)
		}
		if err := yaml.Unmarshal([]byte(frontMatter), &file); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		file.Name, file.Source = name, string(data)
		files = append(files, file)
		return nil
	})
	return files, err
}
