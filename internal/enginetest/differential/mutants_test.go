package differential

import (
	"strings"
	"testing"

	"example.com/goja-accessors/internal/enginetest/mutant"
	"example.com/goja-accessors/internal/fork/gotool"
)

var mutants = []mutant.Mutant{
	{Name: "enumerable in a class", File: "vm_accessor.go", Right: "key, getter, setter, FLAG_FALSE)", Wrong: "key, getter, setter, FLAG_TRUE)"},
	{Name: "private setter is public", File: "vm_accessor.go", Right: "key, getter, nil, FLAG_FALSE)", Wrong: "key, getter, setter, FLAG_FALSE)"},
	{Name: "missing half erases", File: "vm_accessor.go", Right: "PropertyDescriptor{Configurable", Wrong: "PropertyDescriptor{Setter: _undefined, Configurable"},
	{Name: "stubs share storage", File: "compiler_accessor.go", Right: "a.storage.idx,", Wrong: "0,"},
	{Name: "key converted twice", File: "compiler_accessor.go", Right: "c.emit(_toPropertyKey{})", Wrong: "c.emit(dup, _toPropertyKey{}, pop, _toPropertyKey{})"},
	{Name: "computed name not given", File: "compiler_accessor.go", Right: "a.computed && initializer != nil", Wrong: "false"},
	{Name: "wrong home object", File: "compiler_accessor.go", Right: "a.homeSlot = a.place.homeSlot()", Wrong: "a.homeSlot = classSlot"},
	{Name: "fast write is lost", File: "vm_property.go", Right: "*field = unboxed(vm.peek())\n\t\t\tvm.finishSet", Wrong: "vm.finishSet"},
}

func TestMutantsFitTheEngine(t *testing.T) {
	for _, m := range mutants {
		m.Overlay(t, "../../../goja")
	}
}

// TestMutantsAreCaught shows that the short differential test can fail.
func TestMutantsAreCaught(t *testing.T) {
	mutant.SkipUnlessRequested(t)
	for _, m := range mutants {
		t.Run(m.Name, func(t *testing.T) {
			out, err := gotool.Go{}.Run(t.Context(), "test", m.Overlay(t, "../../../goja"), "-run", "^TestAccessorsEqualPlainForm$", ".",
				"-rapid.seed=1", "-rapid.nofailfile", "-rapid.shrinktime=0")
			if err == nil || !strings.Contains(out, "the traces differ") {
				t.Errorf("not caught: %v\n%.2000s", err, out)
			}
		})
	}
}
