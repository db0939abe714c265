package install

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"example.com/goja-accessors/internal/gotool"
)

// workspace is the go.work that the module is a member of. Its methods accept nil, for none.
type workspace struct {
	file string
	work *modfile.WorkFile
	// others holds what the rest of the workspace puts in place of a module: its members and all replace lines.
	others replacements
}

type replacement struct {
	old, new module.Version
	source   string
}

type replacements []replacement

func openWorkspace(ctx context.Context, root string) (*workspace, error) {
	out, err := gotool.Go{Dir: root}.Run(ctx, "env", "GOWORK")
	w := &workspace{file: strings.TrimSpace(out)}
	if err != nil || w.file == "" || w.file == "off" {
		return nil, err
	}
	data, err := os.ReadFile(w.file)
	if err != nil {
		return nil, err
	}
	if w.work, err = modfile.ParseWork(w.file, data, nil); err != nil {
		return nil, err
	}

	w.note(w.file, w.work.Replace)
	isMember := false
	for _, use := range w.work.Use {
		dir := absolute(use.Path, w.file)
		if sameFile(dir, root) {
			isMember = true
			continue
		}
		goMod := filepath.Join(dir, "go.mod")
		data, err := os.ReadFile(goMod)
		if err != nil {
			return nil, err
		}
		member, err := modfile.Parse(goMod, data, nil)
		if err != nil {
			return nil, err
		}
		w.others = append(w.others, replacement{module.Version{Path: modfile.ModulePath(data)}, module.Version{Path: dir}, w.file})
		w.note(goMod, member.Replace)
	}
	if !isMember {
		return nil, nil
	}
	return w, nil
}

func (w *workspace) note(source string, lines []*modfile.Replace) {
	for _, line := range lines {
		r := replacement{line.Old, line.New, source}
		if r.new.Version == "" {
			r.new.Path = absolute(r.new.Path, source)
		}
		w.others = append(w.others, r)
	}
}

// absolute resolves a path that stands in the named file.
func absolute(path, file string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(file), path)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// checkNoOtherGoja fails if the workspace would override the install in dir, or conflict with it.
func (w *workspace) checkNoOtherGoja(m *Module, dir string) error {
	if w == nil {
		return nil
	}
	for _, r := range w.others {
		if m.replaces(r.old.Path) && !sameFile(filepath.Dir(r.new.Path), m.path(dir)) {
			return fmt.Errorf("%s takes %s from %s, and a workspace can only have one: delete that line, or keep using that copy", r.source, r.old.Path, r.new)
		}
	}
	return nil
}

// replacementsFor returns what m needs in its go.mod to see, by itself, the modules that it sees in the workspace.
func (w *workspace) replacementsFor(m *Module) replacements {
	if w == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(w.others), func(r replacement) bool {
		return m.replaces(r.old.Path) || slices.ContainsFunc(m.mod.Replace, func(own *modfile.Replace) bool { return own.Old.Path == r.old.Path })
	})
}

func (rs replacements) add(mod *modfile.File) (err error) {
	for _, r := range rs {
		err = errors.Join(err, mod.AddReplace(r.old.Path, r.old.Version, r.new.Path, r.new.Version))
	}
	return err
}

func (rs replacements) drop(mod *modfile.File) (err error) {
	for _, r := range rs {
		err = errors.Join(err, mod.DropReplace(r.old.Path, r.old.Version))
	}
	return err
}

// goVersion is empty if there is no workspace or no go line.
func (w *workspace) goVersion() string {
	if w == nil || w.work.Go == nil {
		return ""
	}
	return w.work.Go.Version
}

// setGoVersion changes just that word, so that changing it back restores the file.
func (w *workspace) setGoVersion(tx *transaction, version string) error {
	data, err := os.ReadFile(w.file)
	if err != nil {
		return err
	}
	line := w.work.Go.Syntax
	return tx.writeFile(w.file, string(data[:line.Start.Byte])+"go "+version+string(data[line.End.Byte:]))
}
