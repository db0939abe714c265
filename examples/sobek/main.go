// Command sobek runs an ES module, and those that it imports, on the fork of sobek.
// It builds after "goja-fork install -engine sobek", which "make example-sobek" does in a copy. It runs
// the scripts of examples/modules.
package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/grafana/sobek"

	"example.com/goja-accessors/proposal"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: sobek FILE")
		os.Exit(2)
	}
	proposal.SetDefault(proposal.All)
	if err := run(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(file string) error {
	l := loader{modules: map[string]sobek.ModuleRecord{}, files: map[sobek.ModuleRecord]string{}}
	module, err := l.load(filepath.Clean(file))
	if err != nil {
		return err
	}
	if err := module.Link(); err != nil {
		return err
	}
	rt := sobek.New()
	if err := rt.Set("print", func(line string) { fmt.Println(line) }); err != nil {
		return err
	}
	switch promise := module.Evaluate(rt); promise.State() {
	case sobek.PromiseStateRejected:
		return fmt.Errorf("%s: %v", file, promise.Result())
	case sobek.PromiseStatePending:
		return fmt.Errorf("%s awaits a promise that nothing settles", file)
	}
	return nil
}

// loader parses each file once, since sobek tells modules apart by their records.
type loader struct {
	modules map[string]sobek.ModuleRecord
	files   map[sobek.ModuleRecord]string
}

func (l loader) load(file string) (sobek.ModuleRecord, error) {
	if module, loaded := l.modules[file]; loaded {
		return module, nil
	}
	source, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	module, err := sobek.ParseModule(file, string(source), l.resolve)
	if err != nil {
		return nil, err
	}
	l.modules[file], l.files[module] = module, file
	return module, nil
}

func (l loader) resolve(importer any, specifier string) (sobek.ModuleRecord, error) {
	module, _ := importer.(sobek.ModuleRecord)
	return l.load(filepath.Join(filepath.Dir(l.files[module]), specifier))
}
