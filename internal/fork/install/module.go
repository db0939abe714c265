package install

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/fork/gotool"
	"example.com/goja-accessors/internal/fork/upstream"
)

// Module is the user's module, as it was when it was opened.
type Module struct {
	gojaRelease *Release // as it was loaded
	release     *Release // for the chosen engine and parts
	root        string
	files       moduleFiles
	mod         *modfile.File
	workspace   *workspace // nil if the module is not in one

	toolchain []string // the environment that selects one, if the go command would not by itself

	// Force lets Install and Remove lose edits to the install and to vendor/, and Install break the build.
	Force bool
}

var modFileFlag = regexp.MustCompile(`-modfile=\S+`)

// Open finds the module that dir is in.
func Open(ctx context.Context, release *Release, dir string) (*Module, error) {
	out, err := gotool.In(dir).Run(ctx, "env", "GOMOD", "GOFLAGS")
	if err != nil {
		return nil, err
	}
	goMod, goFlags, _ := strings.Cut(out, "\n")
	if flag := modFileFlag.FindString(goFlags); flag != "" {
		return nil, fmt.Errorf("GOFLAGS has %s, but goja-fork only works on go.mod: run it without that flag, and then make the same changes to the other file", flag)
	}
	if goMod == "" || goMod == os.DevNull {
		return nil, errors.New("there is no go.mod here or above: run goja-fork in your module, or make one with 'go mod init'")
	}
	m := &Module{gojaRelease: release, release: release, root: filepath.Dir(goMod)}
	if m.files, err = readModuleFiles(m.root); err != nil {
		return nil, err
	}
	if m.mod, err = modfile.Parse(goMod, []byte(m.files.GoMod), nil); err != nil {
		return nil, err
	}
	if m.mod.Module != nil && (m.replaces(m.mod.Module.Mod.Path) || m.mod.Module.Mod.Path == upstream.Sobek.Path) {
		return nil, fmt.Errorf("this is the module %s itself: run goja-fork in the module that uses it", m.mod.Module.Mod.Path)
	}
	m.workspace, err = openWorkspace(ctx, m.root)
	return m, err
}

// replaces reports whether an install replaces the module with that path.
func (m *Module) replaces(modulePath string) bool {
	return modulePath == m.engine().Path || modulePath == m.release.modulePath
}

// path turns a slash-separated path within the module into a file name.
func (m *Module) path(name string) string {
	return filepath.Join(m.root, filepath.FromSlash(name))
}

// existing is what the module has of an earlier install.
type existing struct {
	dir    string  // within the module
	wired  bool    // whether go.mod points to dir
	record *record // nil if there is none in dir
	engine upstream.Engine
}

func (e existing) exists() bool {
	return e.wired || e.record != nil
}

// installNamedBy returns the directory of the install that the line points into, if it is one of ours.
func (r *Release) installNamedBy(replace *modfile.Replace) string {
	target := path.Clean(filepath.ToSlash(replace.New.Path))
	dir, leaf := path.Dir(target), path.Base(target)
	engine, err := upstream.EngineNamed(leaf)
	isOurs := err == nil && replace.Old.Path == engine.Path || leaf == flagsDir && replace.Old.Path == r.modulePath
	if !isOurs || replace.Old.Version != "" || replace.New.Version != "" || !filepath.IsLocal(dir) || path.Base(dir) != dirName {
		return ""
	}
	return dir
}

// locateInstall follows go.mod to the install. If go.mod names none, it looks in fallback.
func (m *Module) locateInstall(fallback string) (found existing, err error) {
	found = existing{dir: fallback, engine: upstream.Goja}
	for _, replace := range m.mod.Replace {
		if dir := m.release.installNamedBy(replace); dir != "" && (!found.wired || dir == found.dir) {
			found.dir, found.wired = dir, true
			if replace.Old.Path == upstream.Sobek.Path {
				found.engine = upstream.Sobek
			}
		}
	}
	if found.record, err = readRecord(m.path(found.dir)); found.record != nil {
		found.engine, err = upstream.EngineNamed(found.record.engineName())
	}
	return found, err
}

// findInstall returns the install, and the module with the release for its engine.
func (m *Module) findInstall() (*Module, existing, error) {
	found, err := m.locateInstall(defaultDir)
	if err != nil {
		return nil, found, err
	}
	engine, err := m.chooseEngine("", found)
	if errors.Is(err, errBothEngines) {
		return m, found, nil // only an install has to choose
	}
	m, err = m.withEngine(engine, found)
	return m, found, err
}

// cutTo returns the module with its release cut after the named part, or else where the install was cut.
func (m *Module) cutTo(part string, install existing) (*Module, error) {
	remembered := part == "" && install.record != nil
	if remembered {
		part = install.record.Through
	}
	release, err := m.release.Through(part)
	if err != nil && remembered {
		err = fmt.Errorf("%s was installed with '-through %s': update goja-fork, or run 'install -through' anew, since %w", install.dir, part, err)
	}
	cut := *m
	cut.release = release
	return &cut, err
}

// checkDisposable fails if deleting the install's directory would lose anything.
func (m *Module) checkDisposable(install existing) error {
	if install.record == nil {
		return checkVacant(m.path(install.dir), install.dir)
	}
	if m.Force {
		return nil
	}
	edits, err := install.record.edits(m.path(install.dir))
	if err == nil && len(edits) > 0 {
		err = fmt.Errorf("%s has local edits, which would be lost:%s\nUndo them, or copy them elsewhere and use -force", install.dir, bulleted(edits))
	}
	return err
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}

func checkVacant(dir, shown string) error {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(entries) == 0 {
		return nil
	} else if err != nil {
		return err
	}
	return fmt.Errorf("%s exists and was not made by goja-fork: move it away, or choose another place with -dir", shown)
}

// installDir returns the directory of an install under parent.
func (m *Module) installDir(parent string) (string, error) {
	relative := parent
	if filepath.IsAbs(parent) {
		relative, _ = filepath.Rel(m.root, parent)
	}
	dir := path.Join(filepath.ToSlash(relative), dirName)
	if !filepath.IsLocal(relative) || strings.HasPrefix(dir, "vendor/") || strings.HasPrefix(dir, ".git/") {
		return "", fmt.Errorf("-dir %s must be inside the module, and outside vendor/, so that the fork is committed with it", parent)
	}
	return dir, nil
}
