package install

import (
	"cmp"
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

	"example.com/goja-accessors/internal/fork/filetree"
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

func (f moduleFiles) parse() (*modfile.File, error) {
	return modfile.Parse("go.mod", filetree.WithLF([]byte(f.GoMod)), nil)
}

// sameAs overlooks formatting and line endings.
func (f moduleFiles) sameAs(other moduleFiles) bool {
	format := func(*modfile.File) error { return nil }
	f, err := f.edited(format)
	other, otherErr := other.edited(format)
	return err == nil && otherErr == nil && f.GoMod == other.GoMod && mergeSums(f.GoSum, "") == mergeSums(other.GoSum, "")
}

// withEndingsOf puts back the CRLF that the go command takes out. A new go.sum follows go.mod.
func (f moduleFiles) withEndingsOf(model moduleFiles) moduleFiles {
	return moduleFiles{withEndingsOf(model.GoMod, f.GoMod), withEndingsOf(cmp.Or(model.GoSum, model.GoMod), f.GoSum)}
}

// withEndingsOf ends the lines of text as most lines of model end.
func withEndingsOf(model, text string) string {
	text = string(filetree.WithLF([]byte(text)))
	if 2*strings.Count(model, "\r\n") > strings.Count(model, "\n") {
		return strings.ReplaceAll(text, "\n", "\r\n")
	}
	return text
}

func (f moduleFiles) edited(edit func(*modfile.File) error) (moduleFiles, error) {
	mod, err := f.parse()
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

// goLine returns the module's version of Go, which is 1.16 if it names none.
func goLine(mod *modfile.File) string {
	if mod.Go == nil {
		return "1.16"
	}
	return mod.Go.Version
}

func godebugDefault(godebugs []*modfile.Godebug) string {
	for _, godebug := range slices.Backward(godebugs) {
		if godebug.Key == "default" {
			return godebug.Value
		}
	}
	return ""
}

// godebugToKeep returns the "godebug default" that keeps programs behaving as they do when the go line is raised.
// It is empty if none is needed.
func godebugToKeep(godebugs []*modfile.Godebug, from, to string) string {
	if kept := version.Lang("go" + from); godebugDefault(godebugs) == "" && kept != version.Lang("go"+to) {
		return kept
	}
	return ""
}

// require only ever raises a version: a lower one would be raised again by whatever asked for the higher.
func (m *Module) require(mod *modfile.File, p payload) error {
	if before := goLine(mod); goIsOlder(before, p.goVersion) {
		if err := mod.AddGoStmt(p.goVersion); err != nil {
			return err
		}
		if kept := godebugToKeep(mod.Godebug, before, p.goVersion); kept != "" {
			if err := mod.AddGodebug("default", kept); err != nil {
				return err
			}
		}
	}
	if semver.Compare(required(mod, m.engine().Path), p.version) < 0 {
		if err := mod.AddRequire(m.engine().Path, p.version); err != nil {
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
	if err := mod.AddReplace(m.engine().Path, "", dir+"/"+m.engine().Name, ""); err != nil {
		return err
	}
	if !m.release.HasProposal() {
		return mod.DropReplace(m.release.modulePath, "")
	}
	return mod.AddReplace(m.release.modulePath, "", dir+"/"+flagsDir, "")
}

// withoutInstall returns go.mod and go.sum as they would be had there been no install. If they are not a copy
// of how they were, they may lack entries, which a trial adds.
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
		err := errors.Join(mod.DropReplace(m.engine().Path, ""), mod.DropReplace(m.release.modulePath, ""), mod.DropRequire(m.release.modulePath))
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
// it or come to import it since. It also puts back those that the install made needless.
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
	for _, require := range before.Require {
		if path := require.Mod.Path; required(after, path) == "" && required(mod, path) == "" {
			mod.AddNewRequire(path, require.Mod.Version, require.Indirect)
		}
	}
	return err
}
