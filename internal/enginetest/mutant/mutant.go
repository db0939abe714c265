// Package mutant breaks the engine on purpose, to show that a test notices.
package mutant

import (
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/filetree"
)

var requested = flag.Bool("mutants", false, "build broken engines, and check that the differential test fails on each")

// SkipUnlessRequested skips the test unless it was given -mutants.
func SkipUnlessRequested(t *testing.T) {
	t.Helper()
	if !*requested {
		t.Skip("builds the engine for each mutant: run 'make test-mutants'")
	}
}

// Mutant is the engine with the text Right, which File must have once, replaced by Wrong.
type Mutant struct {
	Name, File, Right, Wrong string
}

// Overlay returns the flag that makes the go command build the mutant in place of the engine in engineDir.
func (m Mutant) Overlay(t *testing.T, engineDir string) string {
	t.Helper()
	original, err := filepath.Abs(filepath.Join(engineDir, m.File))
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile(original)
	if err != nil || strings.Count(string(source), m.Right) != 1 {
		t.Fatalf("%s must have %q once: %v", m.File, m.Right, err)
	}
	dir := t.TempDir()
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": {original: filepath.Join(dir, "mutant.go")}})
	if err != nil {
		t.Fatal(err)
	}
	files := filetree.Tree{"overlay.json": overlay, "mutant.go": []byte(strings.Replace(string(source), m.Right, m.Wrong, 1))}
	if err := files.Write(dir); err != nil {
		t.Fatal(err)
	}
	return "-overlay=" + filepath.Join(dir, "overlay.json")
}
