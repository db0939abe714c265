package conformance

import (
	"slices"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/proposal"
)

// TestModules runs each module with only the features that it lists and with all.
func TestModules(t *testing.T) {
	modules := slices.DeleteFunc(load(t), func(file jstest.File) bool { return !isModule(file) })
	if len(modules) == 0 {
		t.Fatal("no file has the flag module")
	}
	for _, file := range modules {
		t.Run(file.Name, func(t *testing.T) {
			for _, features := range []proposal.Features{listedFeatures(t, file), proposal.All} {
				if err := runModule(file, features); err != nil {
					t.Fatalf("features %v: %v", features, err)
				}
			}
		})
	}
}

func TestDecoratedExportNeedsItsFeature(t *testing.T) {
	for _, source := range []string{"@d export class C {}", "export @d class C {}", "export default @d class {}"} {
		if err := runModule(jstest.File{Source: source}, proposal.GroupedAccessors); err == nil || !strings.Contains(err.Error(), "Decorators") {
			t.Errorf("%s: %v", source, err)
		}
	}
}

func TestModuleRunnerNoticesFailures(t *testing.T) {
	for _, source := range []string{"assert(1)", "await 0; assert(1)", "await new Promise(() => {})", "import './other.js'"} {
		if runModule(jstest.File{Name: "test.js", Source: source}, proposal.All) == nil {
			t.Errorf("%s: passed", source)
		}
	}
}
