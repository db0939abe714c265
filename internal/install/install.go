package install

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
	"golang.org/x/mod/semver"

	"example.com/goja-accessors/internal/filetree"
	"example.com/goja-accessors/internal/series"
	"example.com/goja-accessors/internal/upstream"
)

// Options are the choices of Install. Empty fields take the defaults.
type Options struct {
	Parent   string // where the install's directory goes; by default where it is, or DefaultParent
	Upstream string // the version of goja; by default the pin
	Through  string // the last part, or series.AllParts; by default as before, or all
}

// Install puts the fork into the module, or brings it up to date. If it fails, the module is unchanged.
func (m *Module) Install(ctx context.Context, options Options, out io.Writer) error {
	old, dir, err := m.choosePlace(options.Parent)
	if err != nil {
		return err
	}
	if m, err = m.cutTo(options.Through, old); err != nil {
		return err
	}
	if !m.release.HasProposal() {
		if users := m.importersOfProposal(old.dir); len(users) > 0 {
			return fmt.Errorf("'-through %s' leaves out %s, which these files import:%s\nTake that out first, or use '-through %s'",
				m.release.lastPart, m.release.ProposalPath(), bulleted(users), series.ProposalPart)
		}
	}
	p, err := m.release.build(ctx, options.Upstream)
	if err != nil {
		return err
	}
	r := m.release.newRecord(p.gojaVersion)
	workGo := m.workspace.goVersion()
	raiseWorkGo := workGo != "" && goIsOlder(workGo, p.goVersion)
	if old.dir == dir && old.record.holdsSameAs(r) && m.usesAllOf(old) && required(m.mod, m.release.entryModule()) != "" && !raiseWorkGo && !m.DiscardEdits {
		fmt.Fprintf(out, "%s is up to date: %s.\n", dir, r.contents())
		m.reportOverriddenGoja(out, r)
		m.reportFeatures(out)
		return nil
	}
	if m.mod.Module == nil || module.CheckImportPath(m.mod.Module.Mod.Path+"/"+dir) != nil {
		delete(p.files, keepName) // the go command would fail on a package there
	}

	files, err := m.planModuleFiles(ctx, p, dir)
	if err != nil {
		return err
	}
	if r.Before, r.BeforeIsCopy, err = m.withoutInstall(old); err != nil {
		return err
	}
	r.GoModAfter, r.GoSumAfter = files.GoMod, filetree.Hash([]byte(files.GoSum))
	r.MadeDirs = m.dirsMadeFor(dir, old)
	if raiseWorkGo {
		r.WorkGo = &change{Before: workGo, After: p.goVersion}
	} else if old.record != nil {
		r.WorkGo = old.record.WorkGo
	}
	if err := r.addTo(p.files); err != nil {
		return err
	}

	err = m.commit(ctx, out, files, func(tx *transaction) error {
		if raiseWorkGo {
			if err := m.workspace.setGoVersion(tx, p.goVersion); err != nil {
				return err
			}
		}
		if err := tx.remove(m.path(old.dir)); err != nil {
			return err
		}
		return tx.replaceDir(m.path(dir), p.files.Write)
	})
	if err != nil {
		return err
	}
	m.removeEmptyParents(old)
	fmt.Fprintf(out, "Installed %s in %s. Commit it with go.mod and go.sum.\n", r.contents(), dir)
	m.reportMoves(out, old, p)
	m.reportFeatures(out)
	return nil
}

// choosePlace returns the earlier install and the directory for the new one, having checked that nothing
// would be lost in either.
func (m *Module) choosePlace(parent string) (old existing, dir string, err error) {
	dir = path.Join(DefaultParent, dirName)
	if parent != "" {
		if dir, err = m.installDir(parent); err != nil {
			return old, "", err
		}
	}
	if old, err = m.findInstall(dir); err != nil {
		return old, "", err
	}
	if parent == "" {
		dir = old.dir
	}
	if err := m.checkDisposable(old); err != nil {
		return old, "", err
	}
	if dir != old.dir {
		if err := checkVacant(m.path(dir), dir); err != nil {
			return old, "", err
		}
	}
	return old, dir, m.workspace.checkNoOtherGoja(m, dir)
}

// usesAllOf reports whether go.mod has each replace line that the release needs.
func (m *Module) usesAllOf(install existing) bool {
	replaced := map[string]bool{}
	for _, replace := range m.mod.Replace {
		replaced[replace.Old.Path] = true
	}
	return install.wired && replaced[upstream.Path] && replaced[m.release.entryModule()]
}

// planModuleFiles tries the fork out in a temporary directory, so that all that is slow or likely to fail
// happens before the module is touched.
func (m *Module) planModuleFiles(ctx context.Context, p payload, dir string) (moduleFiles, error) {
	trial, err := os.MkdirTemp("", "goja-fork-")
	if err != nil {
		return moduleFiles{}, err
	}
	defer os.RemoveAll(trial)
	if err := p.files.Write(trial); err != nil {
		return moduleFiles{}, err
	}
	files, err := m.files.edited(func(mod *modfile.File) error {
		return errors.Join(m.require(mod, p), m.pointTo(mod, filepath.ToSlash(trial)))
	})
	if err != nil {
		return files, err
	}
	commands := m.listOwnPackages()
	if p.gojaVersion != m.release.Pin.Version {
		commands = append(commands, []string{"build", m.release.entryPackage()}) // patches can apply and still not compile
	}
	if files, err = m.resolve(ctx, files, m.release.entryPackage(), commands); err != nil {
		return files, fmt.Errorf("the fork of goja %s does not build in this module: %w", p.gojaVersion, err)
	}
	return files.edited(func(mod *modfile.File) error { return m.pointTo(mod, "./"+dir) })
}

// commit makes all changes to the module, or none: first those of apply, then go.sum, go.mod and vendor/.
func (m *Module) commit(ctx context.Context, out io.Writer, files moduleFiles, apply func(*transaction) error) error {
	return inTransaction(ctx, m.root, out, func(tx *transaction) error {
		vendor := m.vendoring()
		if vendor != nil && !m.DiscardEdits {
			if err := vendor.checkUnedited(ctx, tx.newName()); err != nil {
				return err
			}
		}
		if now, err := readModuleFiles(m.root); err != nil {
			return err
		} else if now != m.files {
			return errors.New("go.mod or go.sum changed while goja-fork was running: run it again")
		}
		if err := apply(tx); err != nil {
			return err
		}
		if err := tx.writeFile(m.path("go.sum"), files.GoSum); err != nil {
			return err
		}
		if err := tx.writeFile(m.path("go.mod"), files.GoMod); err != nil || vendor == nil {
			return err
		}
		return tx.replaceDir(vendor.dir, func(staged string) error { return vendor.generate(ctx, staged) })
	})
}

// dirsMadeFor lists the directories above dir that exist, or are about to, only for an install.
func (m *Module) dirsMadeFor(dir string, old existing) (made []string) {
	for dir = path.Dir(dir); dir != "."; dir = path.Dir(dir) {
		if _, err := os.Lstat(m.path(dir)); err != nil || old.record != nil && slices.Contains(old.record.MadeDirs, dir) {
			made = append(made, dir)
		}
	}
	return made
}

func (m *Module) removeEmptyParents(old existing) {
	for _, dir := range m.dirsMadeFor(old.dir, old) {
		os.Remove(m.path(dir)) // fails, as it should, if the directory is in use
	}
}

func (m *Module) reportOverriddenGoja(out io.Writer, r *record) {
	if asked := required(m.mod, upstream.Path); semver.Compare(asked, r.Goja) > 0 {
		fmt.Fprintf(out, "go.mod asks for the newer goja %s, but the fork is what gets built. 'install -upstream' tries the patches on it.\n", asked)
	}
}

const featuresAdvice = `
The features are off until you turn them on, before compiling any script:

	import %q

	proposal.SetDefault(proposal.All)
`

func (m *Module) reportFeatures(out io.Writer) {
	if m.release.HasProposal() {
		fmt.Fprintf(out, featuresAdvice, m.release.ProposalPath())
	} else {
		fmt.Fprintf(out, "It has no decorators or accessors: 'install -through %s' adds them.\n", series.ProposalPart)
	}
}

func (m *Module) reportMoves(out io.Writer, old existing, p payload) {
	had := required(m.mod, upstream.Path)
	if old.wired && old.record != nil {
		had = old.record.Goja
	}
	if had != "" && had != p.gojaVersion {
		direction := "a newer"
		if semver.Compare(p.gojaVersion, had) < 0 {
			direction = "an older"
		}
		fmt.Fprintf(out, "This moves the module to %s goja: it had %s.\n", direction, had)
	}
	if m.mod.Go != nil && goIsOlder(m.mod.Go.Version, p.goVersion) {
		fmt.Fprintf(out, "That goja needs Go %s, so the go line was raised from %s.\n", p.goVersion, m.mod.Go.Version)
	}
}
