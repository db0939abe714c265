package install

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/fork/upstream"
)

var errBothEngines = errors.New("the module requires both goja and sobek, and only one can have the fork: choose with -engine goja or -engine sobek")

// ForModuleIn returns the release for the named engine, or else for that of the module that dir is in.
// Outside a module, that is goja.
func (r *Release) ForModuleIn(ctx context.Context, dir, engineName string) (*Release, error) {
	engine := upstream.Goja
	var err error
	if engineName != "" {
		engine, err = upstream.EngineNamed(engineName)
	} else if m, openErr := Open(ctx, r, dir); openErr == nil {
		install, _ := m.locateInstall(defaultDir) // a damaged record says nothing of the engine
		engine, err = m.chooseEngine("", install)
	}
	if err != nil {
		return nil, err
	}
	return r.For(engine)
}

// chooseEngine returns the named engine, or else the installed one, or else the one that the module requires.
func (m *Module) chooseEngine(name string, install existing) (upstream.Engine, error) {
	if name != "" {
		engine, err := upstream.EngineNamed(name)
		if err == nil && install.exists() && install.engine != engine {
			err = fmt.Errorf("%s holds the fork of %s, and a module can only have one: run 'goja-fork remove' first", install.dir, install.engine.Name)
		}
		return engine, err
	}
	if install.exists() {
		return install.engine, nil
	}
	engines := requiredEngines(m.mod)
	if len(engines) == 0 {
		engines = requiredEngines(m.workspace.memberFiles()...)
	}
	switch len(engines) {
	case 0:
		return upstream.Goja, nil
	case 1:
		return engines[0], nil
	}
	return upstream.Goja, errBothEngines
}

func requiredEngines(mods ...*modfile.File) []upstream.Engine {
	return slices.DeleteFunc(slices.Clone(upstream.Engines), func(engine upstream.Engine) bool {
		return !slices.ContainsFunc(mods, func(mod *modfile.File) bool { return required(mod, engine.Path) != "" })
	})
}

// withEngine returns the module with the release for that engine, having checked that go.mod leaves it to us.
func (m *Module) withEngine(engine upstream.Engine, install existing) (*Module, error) {
	chosen := *m
	var err error
	if chosen.release, err = m.release.For(engine); err != nil {
		return nil, err
	}
	for _, replace := range m.mod.Replace {
		if chosen.replaces(replace.Old.Path) && m.release.installNamedBy(replace) != install.dir {
			return nil, fmt.Errorf("go.mod:%d replaces %s with %s, which is not goja-fork's doing: to use the fork, delete that line",
				replace.Syntax.Start.Line, replace.Old, replace.New)
		}
	}
	return &chosen, nil
}

func (m *Module) engine() upstream.Engine {
	return m.release.Pin.Engine
}

// reportEngine says what the choice of engine leaves out.
func (m *Module) reportEngine(out io.Writer) {
	m.release.ReportParts(out)
	for _, other := range requiredEngines(m.mod) {
		if other != m.engine() {
			fmt.Fprintf(out, "The module also requires %s, which stays stock. To patch it instead, run 'remove' and then 'install -engine %[1]s'.\n", other.Name)
		}
	}
}
