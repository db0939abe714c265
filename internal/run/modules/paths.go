package modules

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
)

// Canonical returns the one name of a file: absolute, and without symbolic links. The loader gives a file that name too.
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

// pathOf takes a path or a file URL. One that ends in a slash stands for a file in that directory.
func pathOf(reference string) string {
	if parsed, err := url.Parse(reference); err == nil && parsed.Scheme == "file" {
		reference = parsed.Path
	}
	if strings.HasSuffix(reference, "/") {
		return reference + "<no file>"
	}
	return reference
}
