package intltest

import (
	"cmp"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/intl"
)

var checkout = flag.String("test262", "", "a checkout of test262, as 'scripts/test262 locate' prints it")

// absent are the directories of the constructors that package intl does not have.
var absent = []string{"DisplayNames", "DurationFormat", "Temporal"}

// expectedFailures reads testdata/failures.txt, in which each cause is followed by its files, indented.
func expectedFailures(t *testing.T) map[string]string {
	text, err := os.ReadFile("testdata/failures.txt")
	if err != nil {
		t.Fatal(err)
	}
	causes, cause := map[string]string{}, ""
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "\t") {
			causes[strings.TrimSpace(line)] = cause
		} else {
			cause = strings.TrimSpace(line)
		}
	}
	return causes
}

func loadIntl402(t *testing.T) []jstest.File {
	files, err := jstest.Load(filepath.Join(*checkout, "test", "intl402"))
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(files, func(file jstest.File) bool {
		directory, _, _ := strings.Cut(file.Name, "/")
		return slices.Contains(absent, directory) || slices.Contains(file.Features, "Temporal")
	})
}

// harness compiles each file of test262's harness once.
type harness map[string]*goja.Program

func (h harness) run(file jstest.File, strict bool) error {
	rt := goja.New()
	intl.Enable(rt, intl.WithTimeZone(time.UTC))
	defer time.AfterFunc(5*time.Minute, func() { rt.Interrupt("it does not end") }).Stop()
	for _, name := range append([]string{"assert.js", "sta.js"}, file.Includes...) {
		if h[name] == nil {
			source, err := os.ReadFile(filepath.Join(*checkout, "harness", name))
			if err != nil {
				return err
			}
			h[name] = goja.MustCompile(name, string(source), false)
		}
		if _, err := rt.RunProgram(h[name]); err != nil {
			return err
		}
	}
	program, err := goja.Compile(file.Name, file.Source, strict)
	if err == nil {
		_, err = rt.RunProgram(program)
	}
	return err
}

func (h harness) runInBothModes(file jstest.File) error {
	var sloppy, strict error
	if !slices.Contains(file.Flags, "onlyStrict") {
		sloppy = h.run(file, false)
	}
	if !slices.Contains(file.Flags, "noStrict") {
		strict = h.run(file, true)
	}
	return cmp.Or(sloppy, strict)
}

func TestIntl402(t *testing.T) {
	if *checkout == "" {
		t.Skip("needs a checkout of test262: 'make test262' runs it")
	}
	files, expected, h := loadIntl402(t), expectedFailures(t), harness{}
	passed := 0
	for _, file := range files {
		err := h.runInBothModes(file)
		cause, isExpected := expected[file.Name]
		delete(expected, file.Name)
		switch {
		case err != nil && !isExpected:
			t.Errorf("%s: %.300v", file.Name, err)
		case err == nil && isExpected:
			t.Errorf("%s passes, but is listed under %q", file.Name, cause)
		case err == nil:
			passed++
		}
	}
	for name := range expected {
		t.Errorf("%s is listed, but did not run", name)
	}
	t.Logf("intl402: %d of %d files passed", passed, len(files))
	if passed == 0 || passed*10 < len(files)*9 {
		t.Error("under 90% passed")
	}
}
