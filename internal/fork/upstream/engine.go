package upstream

import (
	"fmt"
	"regexp"
)

// Path is goja's module path.
const Path = "github.com/dop251/goja"

// Engine is goja, or a fork of it that the series also serves.
type Engine struct {
	Name string // of its root package
	Path string // of its module
}

// The engines. The series is written for Goja.
var (
	Goja    = Engine{"goja", Path}
	Sobek   = Engine{"sobek", "github.com/grafana/sobek"}
	Engines = []Engine{Goja, Sobek}
)

// EngineNamed finds an engine by its name.
func EngineNamed(name string) (Engine, error) {
	for _, engine := range Engines {
		if engine.Name == name {
			return engine, nil
		}
	}
	return Engine{}, fmt.Errorf("there is no engine %q: choose %s or %s", name, Goja.Name, Sobek.Name)
}

var (
	gojaPath    = regexp.MustCompile(regexp.QuoteMeta(Path) + `\b`)
	gojaPackage = regexp.MustCompile(`(?m)^([-+ ]?package )goja`)
	// gojaQualifier also matches in a regexp, since tests look for Go's type names in messages.
	gojaQualifier = regexp.MustCompile(`\bgoja(\.[A-Z]|\\\.)`)
)

// Rename turns Go source, or a patch, that is written for goja into the same for e.
func (e Engine) Rename(text []byte) []byte {
	text = gojaPath.ReplaceAllLiteral(text, []byte(e.Path))
	text = gojaPackage.ReplaceAll(text, []byte("${1}"+e.Name))
	return gojaQualifier.ReplaceAll(text, []byte(e.Name+"${1}"))
}
