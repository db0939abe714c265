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

	"example.com/goja-accessors/internal/fork/gotool"
	"example.com/goja-accessors/internal/fork/upstream"
)

// workspace is the go.work that the module is a member of. Its methods accept nil, for none.
type workspace struct {
	file    string
	text    string
	work    *modfile.WorkFile
	isOff   bool            // by GOWORK=off
	members []*modfile.File // less the module itself and those of an install
	// others holds what the rest of the workspace puts in place of a module: its members and all replace lines.
	others replacements
}

type replacement struct {
	old, new module.Version
	source   string
}

type replacements []replacement

// openWorkspace also finds one that GOWORK=off hides, since an install must not break the builds that use it.
func openWorkspace(ctx context.Context, root string) (*workspace, error) {
	out, err := gotool.Go{Dir: root}.Run(ctx, "env", "GOWORK")
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(out) != "off" {
		return readWorkspace(strings.TrimSpace(out), root)
	}
	// One that cannot be read has no builds to break.
	out, _ = gotool.Go{Dir: root, Env: []string{"GOWORK=auto"}}.Run(ctx, "env", "GOWORK")
	w, _ := readWorkspace(strings.TrimSpace(out), root)
	if w != nil {
		w.isOff = true
	}
	return w, nil
}

// readWorkspace returns nil if there is no file, or if the module in root is not a member.
func readWorkspace(file, root string) (*workspace, error) {
	if file == "" {
		return nil, nil
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	w := &workspace{file: file, text: string(data)}
	if w.work, err = modfile.ParseWork(file, data, nil); err != nil {
		return nil, err
	}

	w.note(file, w.work.Replace)
	isMember := false
	for _, use := range w.work.Use {
		dir := absolute(use.Path, file)
		if sameFile(dir, root) {
			isMember = true
			continue
		} else if isInInstall(dir) && (exists(filepath.Join(dir, "..", recordName)) || !exists(dir)) {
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
		w.members = append(w.members, member)
		w.others = append(w.others, replacement{module.Version{Path: modfile.ModulePath(data)}, module.Version{Path: dir}, file})
		w.note(goMod, member.Replace)
	}
	if !isMember {
		return nil, nil
	}
	return w, nil
}

// isInInstall reports whether dir is named like a module of an install.
func isInInstall(dir string) bool {
	_, err := upstream.EngineNamed(filepath.Base(dir))
	return filepath.Base(filepath.Dir(dir)) == dirName && (err == nil || filepath.Base(dir) == flagsDir)
}

func (w *workspace) hasChanged() bool {
	if w == nil {
		return false
	}
	now, err := os.ReadFile(w.file)
	return err != nil || string(now) != w.text
}

func (w *workspace) memberFiles() []*modfile.File {
	if w == nil {
		return nil
	}
	return w.members
}

// packagePatterns matches the packages of the module in root and of the other members.
func (w *workspace) packagePatterns(root string) []string {
	patterns := []string{filepath.Join(root, "...")}
	for _, member := range w.members {
		patterns = append(patterns, filepath.Join(filepath.Dir(member.Syntax.Name), "..."))
	}
	return patterns
}

// memberWithInstall returns the directory of another member whose install serves the module's builds, if one does.
func (w *workspace) memberWithInstall(r *Release) string {
	for _, member := range w.memberFiles() {
		if !w.isOff && slices.ContainsFunc(member.Replace, func(line *modfile.Replace) bool { return r.installNamedBy(line) != "" }) {
			return filepath.Dir(member.Syntax.Name)
		}
	}
	return ""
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

// checkNoOtherFork fails if the workspace would override the install in dir, or conflict with it.
func (w *workspace) checkNoOtherFork(m *Module, dir string) error {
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
// What its go.sum shows that it can get without the workspace is left to that, or builds with GOWORK=off would suffer.
func (w *workspace) replacementsFor(m *Module) replacements {
	if w == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(w.others), func(r replacement) bool {
		published := module.Version{Path: r.old.Path, Version: required(m.mod, r.old.Path) + "/go.mod"}
		return m.replaces(r.old.Path) || m.files.hasSum(published) || slices.ContainsFunc(m.mod.Replace, func(own *modfile.Replace) bool { return own.Old.Path == r.old.Path })
	})
}

// lendsTo reports whether m requires a module that it only gets through the workspace.
func (w *workspace) lendsTo(m *Module) bool {
	return slices.ContainsFunc(w.replacementsFor(m), func(r replacement) bool { return required(m.mod, r.old.Path) != "" })
}

func (rs replacements) has(path string) bool {
	return slices.ContainsFunc(rs, func(r replacement) bool { return r.old.Path == path })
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
