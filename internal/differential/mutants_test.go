package differential

import (
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/filetree"
	"example.com/goja-accessors/internal/gotool"
)

var runMutants = flag.Bool("mutants", false, "build broken engines, and check that the differential test fails on each")

var mutants = []struct{ name, file, right, wrong string }{
	{"enumerable in a class", "vm_accessor.go", "key, getter, setter, FLAG_FALSE)", "key, getter, setter, FLAG_TRUE)"},
	{"private setter is public", "vm_accessor.go", "key, getter, nil, FLAG_FALSE)", "key, getter, setter, FLAG_FALSE)"},
	{"missing half erases", "vm_accessor.go", "PropertyDescriptor{Configurable", "PropertyDescriptor{Setter: _undefined, Configurable"},
	{"stubs share storage", "compiler_accessor.go", "a.storage.idx,", "0,"},
	{"key converted twice", "compiler_accessor.go", "c.emit(_toPropertyKey{})", "c.emit(dup, _toPropertyKey{}, pop, _toPropertyKey{})"},
	{"computed name not given", "compiler_accessor.go", "a.computed && initializer != nil", "false"},
	{"wrong home object", "compiler_accessor.go", "keyOffset+homeOffset)", "keyOffset+1)"},
	{"fast write is lost", "vm_property.go", "*field = vm.stack[vm.sp-1]\n\t\t\tvm.finishSet", "vm.finishSet"},
}

// TestMutantsAreCaught shows that the short differential test can fail.
func TestMutantsAreCaught(t *testing.T) {
	if !*runMutants {
		t.Skip("builds the engine once for each mutant: run 'make test-mutants'")
	}
	for _, m := range mutants {
		t.Run(m.name, func(t *testing.T) {
			original, err := filepath.Abs("../../goja/" + m.file)
			if err != nil {
				t.Fatal(err)
			}
			source, err := os.ReadFile(original)
			if err != nil || strings.Count(string(source), m.right) != 1 {
				t.Fatalf("%s must have %q once: %v", m.file, m.right, err)
			}
			dir := t.TempDir()
			overlay, err := json.Marshal(map[string]map[string]string{"Replace": {original: filepath.Join(dir, "mutant.go")}})
			if err != nil {
				t.Fatal(err)
			}
			files := filetree.Tree{"overlay.json": overlay, "mutant.go": []byte(strings.Replace(string(source), m.right, m.wrong, 1))}
			if err := files.Write(dir); err != nil {
				t.Fatal(err)
			}

			out, err := gotool.Go{}.Run(t.Context(), "test", "-overlay", filepath.Join(dir, "overlay.json"), "-run", "^TestAccessorsEqualPlainForm$", ".",
				"-rapid.seed=1", "-rapid.nofailfile", "-rapid.shrinktime=0")
			if err == nil || !strings.Contains(out, "the traces differ") {
				t.Errorf("not caught: %v\n%.2000s", err, out)
			}
		})
	}
}
