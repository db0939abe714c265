package examples

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/proposal"
)

// checkOutput runs a script that ends in an "// Output:" comment.
func checkOutput(t *testing.T, name, source string) {
	t.Helper()
	_, comment, found := strings.Cut(source, "// Output:\n")
	if !found {
		t.Fatalf("%s does not say what it prints:\n%s", name, source)
	}
	want := regexp.MustCompile(`(?m)^// ?`).ReplaceAllString(comment, "")

	var got strings.Builder
	err := runner.Run([]runner.Script{{Name: name, Source: source}}, runner.Options{Features: proposal.All, Stdout: &got, Stderr: &got})
	if err != nil || got.String() != want {
		t.Errorf("%s: %v\ngot:\n%swant:\n%s", name, err, &got, want)
	}
}

func readAll(t *testing.T, patterns ...string) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, pattern := range patterns {
		names, err := filepath.Glob(pattern)
		if err != nil || len(names) == 0 {
			t.Fatalf("nothing matches %s: %v", pattern, err)
		}
		for _, name := range names {
			data, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			files[name] = string(data)
		}
	}
	return files
}

func TestScripts(t *testing.T) {
	for name, source := range readAll(t, "*.js") {
		checkOutput(t, name, source)
	}
}

// TestManualSamples runs each JavaScript sample. A Go sample must be an excerpt of the examples of a public
// package or of this one, which go test runs. The tests of goja-fork run the samples that are whole programs.
func TestManualSamples(t *testing.T) {
	flatten := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	const goExamples = "../*/example_test.go"
	var tested string
	for _, source := range readAll(t, goExamples, "limits_test.go", "modules/main.go") {
		tested += flatten(source)
	}

	for name, page := range readAll(t, "../README.md", "../docs/*.md", "../patches/*/*.md") {
		for _, block := range regexp.MustCompile("(?s)```(js|go)\n(.*?)```").FindAllStringSubmatch(page, -1) {
			if block[1] == "js" {
				checkOutput(t, name, block[2])
			} else if !strings.HasPrefix(block[2], "package main") && !strings.Contains(tested, flatten(block[2])) {
				t.Errorf("%s has a sample that is not in %s:\n%s", name, goExamples, block[2])
			}
		}
	}
}
