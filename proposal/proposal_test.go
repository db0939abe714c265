package proposal

import (
	"encoding/json"
	"strings"
	"sync"
	"testing"

	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"

	"example.com/goja-accessors/internal/fork/gotool"
)

var samples = map[Features]string{
	AutoAccessors:    "(class { accessor x; })",
	GroupedAccessors: "(class { accessor x { get; } })",
	Decorators:       "(class { @(() => {}) x; })",
}

// accepted returns the features whose sample run takes, and checks that it names the others.
func accepted(t *testing.T, run func(src string) error) (features Features) {
	t.Helper()
	for feature, src := range samples {
		if err := run(src); err == nil {
			features |= feature
		} else if !strings.Contains(err.Error(), "SyntaxError") || !strings.Contains(err.Error(), feature.String()) {
			t.Errorf("%s: %v", src, err)
		}
	}
	return features
}

func checkRuntime(t *testing.T, rt *goja.Runtime, want Features) {
	t.Helper()
	for _, form := range []string{"%", "eval('%')", "(0, eval)('%')", "new Function('%')"} {
		got := accepted(t, func(src string) error {
			_, err := rt.RunString(strings.Replace(form, "%", src, 1))
			return err
		})
		if got != want {
			t.Errorf("%s accepts %v, want %v", form, got, want)
		}
	}
	if v, err := rt.RunString(`"metadata" in Symbol`); err != nil || v.ToBoolean() != (want&Decorators != 0) {
		t.Errorf("with %v, Symbol.metadata exists: %v, %v", want, v, err)
	}
}

func TestExplicitChoiceBeatsDefault(t *testing.T) {
	defer SetDefault(None)
	for _, fallback := range []Features{None, All} {
		SetDefault(fallback)
		checkRuntime(t, goja.New(), fallback)
		for chosen, want := range map[Features]Features{
			None:             None,
			AutoAccessors:    AutoAccessors,
			GroupedAccessors: GroupedAccessors | AutoAccessors,
			Decorators:       Decorators | AutoAccessors,
			All:              All,
		} {
			rt := goja.New()
			Enable(rt, chosen)
			rt.SetParserOptions(parser.WithDisableSourceMaps)
			checkRuntime(t, rt, want)

			got := accepted(t, func(src string) error {
				_, err := Compile("test.js", src, false, chosen)
				return err
			})
			if got != want {
				t.Errorf("Compile with %v accepts %v", chosen, got)
			}
		}
	}
}

func TestProgramCarriesItsFeatures(t *testing.T) {
	program, err := Compile("test.js", `@(c => c) class A { accessor x { get; } = 1; } class B extends A { @(() => {}) y; } new B().x`, false, All)
	if err != nil {
		t.Fatal(err)
	}
	rt := goja.New()
	if v, err := rt.RunProgram(program); err != nil || v.ToInteger() != 1 {
		t.Fatal(v, err)
	}
	checkRuntime(t, rt, None)
}

func TestConcurrentUse(t *testing.T) {
	defer SetDefault(None)
	var wg sync.WaitGroup
	for _, features := range []Features{None, All, None, All} {
		wg.Go(func() {
			for range 20 {
				SetDefault(features)
				rt := goja.New()
				Enable(rt, features)
				checkRuntime(t, rt, features)
			}
		})
	}
	wg.Wait()
}

func TestText(t *testing.T) {
	for features := None; features <= All; features++ {
		data, err := json.Marshal(features)
		back := ^features
		if err != nil || json.Unmarshal(data, &back) != nil || back != features {
			t.Errorf("%d became %s and then %d: %v", features, data, back, err)
		}
	}
	for list, want := range map[string]Features{"": None, "none": None, "ALL": All, " grouped_accessors , Decorators": GroupedAccessors | Decorators} {
		got := AutoAccessors
		if err := got.Set(list); err != nil || got != want {
			t.Errorf("%q: %v, %v", list, got, err)
		}
	}

	kept := Decorators
	if err := kept.Set("all,modules"); err == nil || !strings.Contains(err.Error(), `"modules"`) || kept != Decorators {
		t.Error(kept, err)
	}
	if _, err := Features(9).MarshalText(); err == nil || Features(9).String() != "AutoAccessors,0x8" {
		t.Error(Features(9), err)
	}
}

func TestStockGojaGetsAnExplanation(t *testing.T) {
	_, err := gotool.In(".").Run(t.Context(), "build", ".")
	if err == nil || !strings.Contains(err.Error(), "fork is missing") {
		t.Fatal(err)
	}
}
