package runner

import (
	"errors"
	"fmt"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/require"

	"example.com/goja-accessors/internal/sourcefile"
)

// unreadableModule is a problem with a file rather than with code, so its report needs no excerpt or stack.
type unreadableModule struct {
	error
}

// enableRequire is registry.Enable with an error that says which module is missing.
func enableRequire(rt *goja.Runtime, registry *require.Registry) error {
	modules := registry.Enable(rt)
	return rt.Set("require", func(name string) (goja.Value, error) {
		exports, err := modules.Require(name)
		if err == require.InvalidModuleError {
			err = unreadableModule{fmt.Errorf("cannot find module %q: there is no such file, and no such directory with an index.js", name)}
		}
		return exports, err
	})
}

func (s *session) loadModule(path string) ([]byte, error) {
	data, err := require.DefaultSourceLoader(path)
	if errors.Is(err, require.ModuleFileDoesNotExistError) {
		return nil, err
	} else if err != nil {
		return nil, unreadableModule{err}
	}
	text, err := sourcefile.Decode(path, data)
	if err != nil {
		return nil, unreadableModule{err}
	}
	s.sources[path] = source{text: text, isModule: true}
	return []byte(text), nil
}
