package loader

import (
	"io/fs"
	"net/url"
	"path"
	"path/filepath"
	"strings"
)

// tree is the file system. A "path" is one that it takes, and a "name" is what the engine and people call that file.
type tree struct {
	fsys    fs.FS
	root    string // empty unless it is a directory of the operating system
	entries cache[string, entry]
}

// entry is what a path leads to, past any symbolic links.
type entry struct {
	path  string
	isDir bool
}

// maxLinks ends a loop of symbolic links.
const maxLinks = 40

// find follows each link itself, since the file system would follow one that leads out of it.
func (t *tree) find(name string) (entry, error) {
	links := 0
	return t.walk(".", name, &links)
}

func (t *tree) walk(dir, relative string, links *int) (at entry, err error) {
	at = entry{dir, true}
	for step := range strings.SplitSeq(relative, "/") {
		if !at.isDir {
			return entry{}, fs.ErrNotExist
		}
		next, err := within(at.path, step)
		if err == nil && next != at.path {
			at, err = t.step(next, links)
		}
		if err != nil {
			return entry{}, err
		}
	}
	return at, nil
}

// step is for a path whose directory has no links.
func (t *tree) step(name string, links *int) (entry, error) {
	plain, err := t.entries.get(name, func() (entry, error) {
		info, err := fs.Lstat(t.fsys, name)
		if err != nil {
			return entry{}, err
		} else if info.Mode()&fs.ModeSymlink == 0 {
			return entry{name, info.IsDir()}, nil
		}
		return entry{}, nil
	})
	if err != nil || plain.path != "" {
		return plain, err
	}
	target, err := fs.ReadLink(t.fsys, name)
	if *links++; err != nil || *links > maxLinks {
		return entry{}, fs.ErrNotExist
	}
	if !filepath.IsAbs(target) {
		return t.walk(path.Dir(name), filepath.ToSlash(target), links)
	}
	if t.root == "" {
		return entry{}, errOutside
	}
	if target, err = t.pathOfAbsolute(target); err != nil {
		return entry{}, err
	}
	return t.walk(".", target, links)
}

// within joins a relative path to a directory.
func within(dir, relative string) (string, error) {
	joined := path.Join(dir, relative)
	if joined == ".." || strings.HasPrefix(joined, "../") {
		return "", errOutside
	}
	return joined, nil
}

func (t *tree) name(file string) string {
	if t.root == "" {
		return file
	}
	return t.absolute(file)
}

// absolute is the name that scripts get, as in __filename.
func (t *tree) absolute(file string) string {
	if t.root == "" {
		return path.Join("/", file)
	}
	return filepath.Join(t.root, filepath.FromSlash(file))
}

func (t *tree) url(file string) string {
	return (&url.URL{Scheme: "file", Path: path.Join("/", filepath.ToSlash(t.absolute(file)))}).String()
}

func isAbsolute(name string) bool {
	return strings.HasPrefix(name, "/") || filepath.IsAbs(name)
}

func (t *tree) pathOfAbsolute(name string) (string, error) {
	if t.root == "" {
		return within(".", strings.TrimLeft(filepath.ToSlash(name), "/"))
	}
	if bare := strings.TrimPrefix(name, "/"); filepath.VolumeName(bare) != "" { // as in file:///C:/
		name = bare
	}
	relative, err := filepath.Rel(t.root, name)
	if err != nil {
		return "", errOutside
	}
	return within(".", filepath.ToSlash(relative))
}

// pathOfReferrer takes code whose name is no path in the tree for a file at its top.
func (t *tree) pathOfReferrer(name string) string {
	if t.root != "" && name != "" && !filepath.IsAbs(name) {
		name, _ = filepath.Abs(name)
	}
	if file, err := t.pathOfAbsolute(name); err == nil && file != "." {
		return file
	}
	return "[host]"
}
