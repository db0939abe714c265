package conformance

import (
	"fmt"
	"path"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/jstest"
	"example.com/goja-accessors/proposal"
)

// runModule has a twin in _sobek.
func runModule(file jstest.File, features proposal.Features) error {
	module, err := goja.CompileModule(file.Name, file.Source, proposal.ParserOption(features))
	if file.Negative.Type != "" {
		return checkEarlyError(file, err)
	} else if err != nil {
		return err
	}

	rt := goja.New()
	proposal.Enable(rt, features)
	rt.SetModuleLoader(goja.ModuleLoaderFunc(func(_ *goja.Runtime, request goja.ModuleRequest) (*goja.Module, error) {
		if request.Specifier != "./"+path.Base(file.Name) {
			return nil, fmt.Errorf("a test can import only itself, and not %q", request.Specifier)
		}
		return module, nil
	}))
	if err := runHarness(rt, file); err != nil {
		return err
	}
	_, err = rt.RunModule(module)
	return err
}
