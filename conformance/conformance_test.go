package conformance

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/proposal"
)

var harnessDir = flag.String("harness", "harness", "directory to look in first for harness files")

var featureFlags = map[string]proposal.Features{
	"auto-accessors":     proposal.AutoAccessors,
	"grouped-accessors":  proposal.GroupedAccessors,
	"decorators":         proposal.Decorators,
	"decorator-metadata": proposal.Decorators,
}

func load(t *testing.T) []jstest.File {
	t.Helper()
	files, err := jstest.Load(".")
	if err != nil || len(files) == 0 {
		t.Fatalf("%d files: %v", len(files), err)
	}
	return files
}

// isModule reports whether modules_test.go runs the file.
func isModule(file jstest.File) bool {
	return slices.Contains(file.Flags, "module")
}

func listedFeatures(t *testing.T, file jstest.File) proposal.Features {
	listed := proposal.None
	for _, feature := range file.Features {
		if featureFlags[feature] == proposal.None {
			t.Fatalf("unknown feature %q", feature)
		}
		listed |= featureFlags[feature]
	}
	return listed
}

// TestSuite runs each script with only the features that it lists and with all, sloppy and strict.
func TestSuite(t *testing.T) {
	for _, file := range slices.DeleteFunc(load(t), isModule) {
		t.Run(file.Name, func(t *testing.T) {
			t.Parallel()
			for _, features := range []proposal.Features{listedFeatures(t, file), proposal.All} {
				for strict, excludedBy := range map[bool]string{false: "onlyStrict", true: "noStrict"} {
					if slices.Contains(file.Flags, excludedBy) {
						continue
					}
					if err := run(file, features, strict); err != nil {
						t.Fatalf("features %v, strict %v: %v", features, strict, err)
					}
				}
			}
		})
	}
}

func TestEveryRulingHasATest(t *testing.T) {
	manual, err := os.ReadFile("../docs/language.md")
	if err != nil {
		t.Fatal(err)
	}
	ruling := regexp.MustCompile(`\b[GERD]\d+\b`)
	var tested []string
	for _, file := range load(t) {
		tested = append(tested, ruling.FindAllString(file.Info, -1)...)
	}
	documented := ruling.FindAllString(string(manual), -1)
	slices.Sort(tested)
	slices.Sort(documented)
	if tested, documented := slices.Compact(tested), slices.Compact(documented); !slices.Equal(tested, documented) {
		t.Errorf("tested: %v\ndocumented: %v", tested, documented)
	}
}

func TestRunnerNoticesFailures(t *testing.T) {
	negative := func(source string) jstest.File {
		file := jstest.File{Source: source}
		file.Negative.Phase, file.Negative.Type = "parse", "SyntaxError"
		return file
	}
	for name, file := range map[string]jstest.File{
		"assert":        {Source: "assert(1)"},
		"sameValue":     {Source: "assert.sameValue(0, -0)"},
		"throws":        {Source: "assert.throws(TypeError, () => missing)"},
		"compareArray":  {Source: "assert.compareArray([1], ['1'])"},
		"property":      {Source: "verifyProperty({a: 1}, 'a', {enumerable: false})", Includes: []string{"propertyHelper.js"}},
		"message":       {Source: "assertTypeErrorMentions(['other'], () => null.x)", Includes: []string{"errorMessage.js"}},
		"never done":    {Flags: []string{"async"}},
		"no error":      negative("  1\n//^ Unexpected"),
		"other message": negative("  )\n//^ Duplicate"),
		"other place":   negative("   )\n//^ Unexpected"),
		"no caret":      negative(")"),
	} {
		if run(file, proposal.All, false) == nil {
			t.Errorf("%s: passed", name)
		}
	}
}

func run(file jstest.File, features proposal.Features, strict bool) error {
	program, err := proposal.Compile(file.Name, file.Source, strict, features)
	if file.Negative.Type != "" {
		return checkEarlyError(file, err)
	} else if err != nil {
		return err
	}

	rt := goja.New()
	proposal.Enable(rt, features)
	var printed []string
	if err := rt.Set("print", func(line string) { printed = append(printed, line) }); err != nil {
		return err
	}
	if err := runHarness(rt, file); err != nil {
		return err
	}

	if _, err := rt.RunProgram(program); err != nil {
		if exception, ok := errors.AsType[*goja.Exception](err); ok {
			return errors.New(exception.String())
		}
		return err
	}
	if slices.Contains(file.Flags, "async") && !slices.Equal(printed, []string{"Test262:AsyncTestComplete"}) {
		return fmt.Errorf("the asynchronous test printed %q", printed)
	}
	return nil
}

func runHarness(rt *goja.Runtime, file jstest.File) error {
	for _, name := range slices.Concat([]string{"sta.js", "assert.js", "doneprintHandle.js"}, file.Includes) {
		source, err := os.ReadFile(filepath.Join(*harnessDir, name))
		if errors.Is(err, fs.ErrNotExist) {
			source, err = os.ReadFile(filepath.Join("harness", name))
		}
		if err != nil {
			return err
		}
		if _, err := rt.RunScript(name, string(source)); err != nil {
			return err
		}
	}
	return nil
}

// caret matches the comment that stands under an early error and gives a part of its message.
var caret = regexp.MustCompile(`(?m)^(// *)\^ (.+)$`)

func checkEarlyError(file jstest.File, err error) error {
	at := caret.FindStringSubmatchIndex(file.Source)
	if at == nil || file.Negative.Phase != "parse" || file.Negative.Type != "SyntaxError" {
		return errors.New("a negative test must expect a SyntaxError when parsing, and mark it with a caret")
	}
	line, column := strings.Count(file.Source[:at[0]], "\n"), at[3]-at[2]+1
	message := file.Source[at[4]:at[5]]

	if syntax, ok := errors.AsType[*goja.CompilerSyntaxError](err); ok && strings.Contains(syntax.Message, message) {
		if got := syntax.File.Position(syntax.Offset); got.Filename == file.Name && got.Line == line && got.Column == column {
			return nil
		}
	}
	return fmt.Errorf("got %v, want %q at %d:%d", err, message, line, column)
}
