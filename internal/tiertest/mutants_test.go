package tiertest

import (
	"errors"
	"testing"

	"example.com/goja-accessors/internal/mutant"
)

// Only the builds with the tier get a mutant, so it may also be in code that the stack machine shares.
var mutants = []mutant.Mutant{
	{Name: "accessor write is lost", File: "vm_property.go", Right: "*field = vm.stack[vm.sp-1]\n\t\t\tvm.finishSet", Wrong: "vm.finishSet"},
	{Name: "zero times a negative is positive", File: "vm.go", Right: "if (left < 0) != (right < 0) {\n\t\t\t\t\tresult = _negativeZero", Wrong: "if false {\nresult = _negativeZero"},
}

// TestMutantsAreCaught shows that as many programs as the short test draws find each mutant.
func TestMutantsAreCaught(t *testing.T) {
	mutant.SkipUnlessRequested(t)
	stackMachine, generator := buildStackMachine(t), programs(forForkAlone)
	for _, m := range mutants {
		t.Run(m.Name, func(t *testing.T) {
			broken := buildTiers(t, m.Overlay(t, "../../goja"))
			for seed := range shortChecks {
				if err := compareEngines(generator.Example(seed), stackMachine, broken...); errors.Is(err, errBadProgram) {
					t.Fatalf("%v\n\n%s", err, generator.Example(seed))
				} else if err != nil {
					t.Logf("caught by program %d: %.300v", seed+1, err)
					return
				}
			}
			t.Errorf("not caught by %d programs", shortChecks)
		})
	}
}
