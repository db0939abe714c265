package conformance

import (
	"fmt"
	"path"

	"github.com/grafana/sobek"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/proposal"
)

// runModule takes the place of goja's, as sobek has an API of its own for modules.
func runModule(file jstest.File, features proposal.Features) error {
	var module *sobek.SourceTextModuleRecord
	resolve := func(_ any, specifier string) (sobek.ModuleRecord, error) {
		if specifier != "./"+path.Base(file.Name) {
			return nil, fmt.Errorf("a test can import only itself, and not %q", specifier)
		}
		return module, nil
	}
	module, err := sobek.ParseModule(file.Name, file.Source, resolve, proposal.ParserOption(features))
	if err == nil {
		err = module.Link()
	}
	if file.Negative.Type != "" {
		return checkEarlyError(file, err)
	} else if err != nil {
		return err
	}

	rt := sobek.New()
	proposal.Enable(rt, features)
	if err := runHarness(rt, file); err != nil {
		return err
	}
	if promise := module.Evaluate(rt); promise.State() != sobek.PromiseStateFulfilled {
		return fmt.Errorf("the module did not finish: %v", promise.Result())
	}
	return nil
}
