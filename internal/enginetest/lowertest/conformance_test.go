package lowertest

import (
	"errors"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/lower"
	"example.com/goja-accessors/proposal"
)

const suiteDir = "../../../conformance"

// lenientMessages takes the place of a harness file, because the messages of TypeErrors are those of each engine.
const lenientMessages = `function assertTypeErrorMentions(parts, action) { assert.throws(TypeError, action, String(action)); return ""; }`

func loadSuite(t *testing.T) []jstest.File {
	files, err := jstest.Load(suiteDir)
	if err != nil || len(files) == 0 {
		t.Fatalf("%d files: %v", len(files), err)
	}
	return files
}

// exceptions returns the files that testdata/exceptions.txt lists for an engine.
func exceptions(t *testing.T, engine string) map[string]bool {
	text, err := os.ReadFile("testdata/exceptions.txt")
	if err != nil {
		t.Fatal(err)
	}
	listed := make(map[string]bool)
	for line := range strings.Lines(string(text)) {
		if words := strings.Fields(line); len(words) == 2 && (words[0] == engine || words[0] == "both") {
			listed[words[1]] = true
		}
	}
	return listed
}

func TestSuiteOnNode(t *testing.T) {
	runSuite(t, startNode(t), loadSuite(t), exceptions(t, "node"))
}

func TestSuiteOnStockGoja(t *testing.T) {
	scripts := slices.DeleteFunc(loadSuite(t), func(file jstest.File) bool { return slices.Contains(file.Flags, "module") })
	runSuite(t, startStock(t), scripts, exceptions(t, "stock"))
}

func runSuite(t *testing.T, e engine, files []jstest.File, exceptions map[string]bool) {
	passed := 0
	for _, file := range files {
		if file.Negative.Type != "" {
			continue
		}
		switch err := runFile(e, file); {
		case err != nil && !exceptions[file.Name]:
			t.Errorf("%s: %v", file.Name, err)
		case err == nil && exceptions[file.Name]:
			t.Errorf("%s passes, and is no exception", file.Name)
		case err == nil:
			passed++
		}
		delete(exceptions, file.Name)
	}
	if t.Logf("%d files pass", passed); len(exceptions) > 0 {
		t.Errorf("there are no such files: %v", exceptions)
	}
}

func runFile(e engine, file jstest.File) error {
	var request Request
	for _, name := range slices.Concat([]string{"sta.js", "assert.js", "doneprintHandle.js"}, file.Includes) {
		source, err := os.ReadFile(path.Join(suiteDir, "harness", name))
		if err != nil {
			return err
		} else if name == "errorMessage.js" {
			source = []byte(lenientMessages)
		}
		request.Sources = append(request.Sources, string(source))
	}
	if slices.Contains(file.Flags, "module") {
		request.Module = "./" + path.Base(file.Name)
	}
	for directive, excludedBy := range map[string]string{"": "onlyStrict", `"use strict"; `: "noStrict"} {
		if slices.Contains(file.Flags, excludedBy) {
			continue
		}
		lowered, err := lower.Source(file.Name, directive+file.Source, lower.Options{})
		if err != nil {
			return err
		}
		reply := e.run(Request{append(slices.Clip(request.Sources), lowered.Code), request.Module})
		if reply.Error != "" {
			return errors.New(reply.Error)
		}
		if slices.Contains(file.Flags, "async") && !slices.Equal(reply.Printed, []string{"Test262:AsyncTestComplete"}) {
			return errors.New("it printed: " + strings.Join(reply.Printed, "; "))
		}
	}
	return nil
}

func TestEarlyErrorsAreTheEngines(t *testing.T) {
	for _, file := range loadSuite(t) {
		if file.Negative.Type == "" {
			continue
		}
		name, source := file.Name, file.Source
		var want error
		if slices.Contains(file.Flags, "module") {
			name = strings.TrimSuffix(name, ".js") + ".mjs"
			_, want = goja.CompileModule(name, source, proposal.ParserOption(proposal.All))
		} else {
			if slices.Contains(file.Flags, "onlyStrict") {
				source = `"use strict"; ` + source
			}
			name = strings.TrimSuffix(name, ".js") + ".cjs"
			_, want = proposal.Compile(name, source, false, proposal.All)
		}
		if _, got := lower.Source(name, source, lower.Options{}); got == nil || want == nil || got.Error() != want.Error() {
			t.Errorf("%s: got %v, want %v", file.Name, got, want)
		}
	}
}
