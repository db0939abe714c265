package lowertest

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"example.com/goja-accessors/lower"
	"example.com/goja-accessors/proposal"
)

var (
	test262Dir     = flag.String("test262", "", "a checkout of test262")
	decoratorTests = flag.String("decorator-tests", "", "the file decorator-tests.js of evanw/decorator-tests")
)

func TestDecoratorTestsOnNode(t *testing.T) {
	if *decoratorTests == "" {
		t.Skip("needs evanw/decorator-tests: run 'make test-lower'")
	}
	source, err := os.ReadFile(*decoratorTests)
	if err != nil {
		t.Fatal(err)
	}
	lowered, err := lower.Source(*decoratorTests, string(source), lower.Options{})
	if err != nil {
		t.Fatal(err)
	}
	reply := startNode(t).run(Request{Sources: []string{"globalThis.console = { log: print }", lowered.Code}})
	if reply.Error != "" || len(reply.Printed) != 1 || !strings.Contains(reply.Printed[0], "All checks passed") {
		t.Errorf("%s\n%s", reply.Error, strings.Join(reply.Printed, "\n"))
	}
}

var usesDecorators = regexp.MustCompile(`(?m)^features:.*decorators`)

func TestOnlyTheNewSyntaxChangesTest262(t *testing.T) {
	if *test262Dir == "" {
		t.Skip("needs test262: run 'make test-lower'")
	}
	var unchanged, changed, rejected int
	err := filepath.WalkDir(filepath.Join(*test262Dir, "test"), func(name string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) != ".js" {
			return err
		}
		data, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		source := string(data)
		switch lowered, err := lower.Source(name, source, lower.Options{}); {
		case err != nil:
			if rejected++; isValid(source, proposal.All) {
				t.Errorf("the engine accepts it: %v", err)
			}
		case lowered.Code == source:
			if unchanged++; usesDecorators.MatchString(source) && !isValid(source, proposal.None) {
				t.Errorf("%s has not been lowered", name)
			}
		default:
			if changed++; isValid(source, proposal.None) || !isValid(lowered.Code, proposal.None) {
				t.Errorf("%s has changed, and had no new syntax or still has some", name)
			}
		}
		return nil
	})
	if t.Logf("%d files are unchanged, %d are lowered and %d have a syntax error", unchanged, changed, rejected); err != nil || changed == 0 {
		t.Errorf("nothing was lowered: %v", err)
	}
}

func isValid(source string, features proposal.Features) bool {
	if _, err := proposal.Compile("", source, false, features); err == nil {
		return true
	}
	_, err := goja.CompileModule("", source, proposal.ParserOption(features))
	return err == nil
}
