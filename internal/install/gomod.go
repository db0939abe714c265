package install

import (
	"context"
	"errors"
	"go/version"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
	"golang.org/x/mod/semver"

	"example.com/goja-accessors/internal/filetree"
	"example.com/goja-accessors/internal/gotool"
	"example.com/goja-accessors/internal/upstream"
)

// moduleFiles is the text of go.mod and go.sum. An empty GoSum is no file.
type moduleFiles struct {
	GoMod string `json:"goMod"`
	GoSum string `json:"goSum"`
}

func readModuleFiles(dir string) (moduleFiles, error) {
	goMod, err := os.ReadFile(filepath.Join(dir, "go.mod"))
	if err != nil {
		return moduleFiles{}, err
	}
	goSum, err := os.ReadFile(filepath.Join(dir, "go.sum"))
	if errors.Is(err, fs.ErrNotExist) {
		err = nil
	}
	return moduleFiles{string(goMod), string(goSum)}, err
}

func (f moduleFiles) edited(edit func(*modfile.File) error) (moduleFiles, error) {
	mod, err := modfile.Parse("go.mod", []byte(f.GoMod), nil)
	if err == nil {
		err = edit(mod)
	}
	if err != nil {
		return f, err
	}
	mod.Cleanup()
	f.GoMod = string(modfile.Format(mod.Syntax))
	return f, nil
}

func required(mod *modfile.File, path string) string {
	for _, require := range mod.Require {
		if require.Mod.Path == path {
			return require.Mod.Version
		}
	}
	return ""
}

func goIsOlder(a, b string) bool {
	return version.Compare("go"+a, "go"+b) < 0
}

// require only ever raises a version: a lower one would be raised again by whatever asked for the higher.
func (m *Module) require(mod *modfile.File, p payload) error {
	if mod.Go == nil || goIsOlder(mod.Go.Version, p.goVersion) {
		if err := mod.AddGoStmt(p.goVersion); err != nil {
			return err
		}
	}
	if semver.Compare(required(mod, upstream.Path), p.gojaVersion) < 0 {
		if err := mod.AddRequire(upstream.Path, p.gojaVersion); err != nil {
			return err
		}
	}
	if !m.release.HasProposal() {
		return mod.DropRequire(m.release.modulePath)
	}
	if required(mod, m.release.modulePath) == "" {
		own := &modfile.Require{Mod: module.Version{Path: m.release.modulePath, Version: "v0.0.0"}}
		mod.SetRequireSeparateIndirect(append(slices.Clone(mod.Require), own))
	}
	return nil
}

func (m *Module) pointTo(mod *modfile.File, dir string) error {
	if err := mod.AddReplace(upstream.Path, "", dir+"/"+forkDir, ""); err != nil {
		return err
	}
	if !m.release.HasProposal() {
		return mod.DropReplace(m.release.modulePath, "")
	}
	return mod.AddReplace(m.release.modulePath, "", dir+"/"+flagsDir, "")
}

// withoutInstall returns go.mod and go.sum as they would be had there been no install. If they are not a copy
// of how they were, they may lack entries, which resolve adds.
func (m *Module) withoutInstall(install existing) (files moduleFiles, isCopy bool, err error) {
	r := install.record
	switch {
	case !install.wired:
		return m.files, true, nil
	case r != nil && filetree.Hash([]byte(m.files.GoMod)) == filetree.Hash([]byte(r.GoModAfter)):
		if filetree.Hash([]byte(m.files.GoSum)) == r.GoSumAfter {
			return r.Before, r.BeforeIsCopy, nil
		}
		return moduleFiles{r.Before.GoMod, mergeSums(r.Before.GoSum, m.files.GoSum)}, false, nil
	}

	files, err = m.files.edited(func(mod *modfile.File) error {
		err := errors.Join(mod.DropReplace(upstream.Path, ""), mod.DropReplace(m.release.modulePath, ""), mod.DropRequire(m.release.modulePath))
		if err != nil || r == nil {
			return err
		}
		return revertVersions(mod, r)
	})
	if r != nil {
		files.GoSum = mergeSums(r.Before.GoSum, files.GoSum)
	}
	return files, false, err
}

// revertVersions takes back each requirement that the install raised or added, unless the user has changed
// it or come to import it since.
func revertVersions(mod *modfile.File, r *record) error {
	before, err := modfile.Parse(recordName, []byte(r.Before.GoMod), nil)
	if err != nil {
		return err
	}
	after, err := modfile.Parse(recordName, []byte(r.GoModAfter), nil)
	if err != nil {
		return err
	}
	for _, require := range slices.Clone(mod.Require) {
		path, current := require.Mod.Path, require.Mod.Version
		switch old := required(before, path); {
		case path == "" || current != required(after, path):
		case old != "":
			err = errors.Join(err, mod.AddRequire(path, old))
		case require.Indirect:
			err = errors.Join(err, mod.DropRequire(path))
		}
	}
	return err
}

func mergeSums(a, b string) string {
	lines := slices.Sorted(strings.Lines(string(filetree.WithLF([]byte(a + b)))))
	return strings.Join(slices.Compact(lines), "")
}

// listOwnPackages is a command for resolve that covers what the module itself imports, whose versions may
// move along with goja's dependencies. A workspace sees to that by itself.
func (m *Module) listOwnPackages() [][]string {
	if m.workspace != nil {
		return nil
	}
	return [][]string{{"list", "-e", "-deps", "-test", "./..."}}
}

// resolve adds to files what it takes to import pkg, and what the go commands need. It works on copies, and
// unlike "go mod tidy" it removes nothing.
func (m *Module) resolve(ctx context.Context, files moduleFiles, pkg string, commands [][]string) (moduleFiles, error) {
	scratch, err := os.MkdirTemp("", "goja-fork-")
	if err != nil {
		return files, err
	}
	defer os.RemoveAll(scratch)

	borrowed := m.workspace.replacementsFor(m)
	files, err = files.edited(borrowed.add)
	if err != nil {
		return files, err
	}
	if err := (filetree.Tree{"go.mod": []byte(files.GoMod), "go.sum": []byte(files.GoSum)}).Write(scratch); err != nil {
		return files, err
	}
	flags := []string{"-mod=mod", "-modfile=" + filepath.Join(scratch, "go.mod")}
	run := func(command ...string) (string, error) {
		return gotool.In(m.root).Run(ctx, slices.Concat(command[:1], flags, command[1:])...)
	}
	providers, err := run("list", "-deps", "-f", "{{with .Module}}{{.Path}}@{{.Version}}{{end}}", pkg)
	if err != nil {
		return files, err
	}
	for _, command := range commands {
		if _, err := run(command...); err != nil {
			return files, err
		}
	}
	if files, err = readModuleFiles(scratch); err != nil {
		return files, err
	}
	return files.edited(func(mod *modfile.File) error {
		// The go command only lists a module here once the module's own code leads to it.
		requires := slices.Clone(mod.Require)
		for _, provider := range slices.Compact(slices.Sorted(strings.FieldsSeq(providers))) {
			if path, version, _ := strings.Cut(provider, "@"); version != "" && required(mod, path) == "" {
				requires = append(requires, &modfile.Require{Mod: module.Version{Path: path, Version: version}, Indirect: true})
			}
		}
		if len(requires) > len(mod.Require) {
			mod.SetRequireSeparateIndirect(requires)
		}
		return borrowed.drop(mod)
	})
}
