// Package typescript strips the types from TypeScript, and leaves decorators and accessors for the engine to run.
package typescript

import (
	"path/filepath"
	"slices"
	"strings"
)

// IsFile reports whether the name is that of a TypeScript file.
func IsFile(name string) bool {
	return slices.Contains([]string{".ts", ".mts", ".cts"}, strings.ToLower(filepath.Ext(name)))
}
