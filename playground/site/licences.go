package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/gotool"
)

// writeLicences collects the notices of all that the site ships.
func writeLicences(path, goRoot, modules string) error {
	tool := gotool.Go{Env: []string{"GOOS=js", "GOARCH=wasm"}}
	listed, err := tool.Run(context.Background(), "list", "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}{{end}}", "./playground/engine")
	if err != nil {
		return err
	}
	parts := append(strings.Split(strings.TrimSpace(listed), "\n"), "Go\t"+goRoot)
	for _, pattern := range []string{"[^@.]*", "@*/*"} {
		dirs, _ := filepath.Glob(filepath.Join(modules, pattern)) // the pattern is well-formed
		for _, dir := range dirs {
			name, _ := filepath.Rel(modules, dir)
			parts = append(parts, filepath.ToSlash(name)+"\t"+dir)
		}
	}
	slices.Sort(parts)

	var text []byte
	for _, part := range slices.Compact(parts) {
		name, dir, found := strings.Cut(part, "\t")
		if !found {
			continue
		}
		files, _ := filepath.Glob(filepath.Join(dir, "LICEN[CS]E*"))
		for _, file := range files {
			notice, err := os.ReadFile(file)
			if err != nil {
				return err
			}
			text = fmt.Appendf(text, "==== %s ====\n\n%s\n", name, notice)
		}
	}
	return os.WriteFile(path, text, 0o644)
}
