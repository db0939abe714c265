package modules

import (
	"os"
	"path/filepath"
)

const packagesDir = "node_modules"

// Canonical returns the one name of a file: absolute, and without symbolic links. goja_nodejs needs a script to
// be compiled under it.
func Canonical(path string) string {
	if !filepath.IsAbs(path) {
		// Not filepath.Abs: it would apply ".." to a link's name, where the system applies it to the target.
		if dir, err := os.Getwd(); err == nil {
			path = dir + string(filepath.Separator) + path
		}
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return filepath.Clean(path)
}

// resolve is a require.PathResolver.
func resolve(base, name string) string {
	name = filepath.FromSlash(name)
	if base == packagesDir {
		base = nearestPackages(name)
	}
	if base != "" {
		name = filepath.Join(Canonical(base), name)
	}
	// goja_nodejs adds these endings too, but then follows no link, and so can load one file twice.
	for _, ending := range []string{"", ".js", ".json"} {
		if isFile(name + ending) {
			return Canonical(name + ending)
		}
	}
	return Canonical(name)
}

// nearestPackages searches for code that has no file, where goja_nodejs tries the current directory alone.
func nearestPackages(name string) string {
	for dir := Canonical("."); ; dir = filepath.Dir(dir) {
		candidate := filepath.Join(dir, packagesDir, name)
		_, err := os.Stat(candidate)
		if err == nil || isFile(candidate+".js") || isFile(candidate+".json") || dir == filepath.Dir(dir) {
			return filepath.Join(dir, packagesDir)
		}
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}
