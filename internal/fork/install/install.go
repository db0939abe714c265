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

	"example.com/goja-accessors/internal/fork/filetree"
)

// Options are the choices of Install. Empty fields take the defaults.
type Options struct {
	Parent   string // where the install's directory goes; by default where it is, or DefaultParent
	Engine   string // its name; by default the installed one, or the one that the module requires, or goja
	Upstream string // the version of the engine; by default the pin
	Through  string // the last part, or series.AllParts; by default as before, or all
}

// Install puts the fork into the module, or brings it up to date. If it fails, the module is unchanged.
func (m *Module) Install(ctx context.Context, options Options, out io.Writer) error {
	m, old, dir, err := m.choosePlace(options)
	if err != nil {
		return err
	}
	if m, err = m.cutTo(options.Through, old); err != nil {
		return err
	}
	if missing := m.release.uncarried(); len(missing) > 0 && m.release.lastPart != "" {
		for _, p := range slices.Backward(missing) {
			if users, imported := m.importersOf([]publicPackage{p}, old.dir); len(users) > 0 {
				return fmt.Errorf("'-through %s' leaves out %s, which these files import:%s\nTake that out first, or use '-through %s'",
					m.release.lastPart, imported[0], bulleted(users), p.part)
			}
		}
	}
	p, err := m.release.build(ctx, options.Upstream)
	if err != nil {
		return err
	}
	r := m.release.newRecord(p.version)
	hasProposalIfAny := !m.release.HasProposal() || required(m.mod, m.release.modulePath) != ""
	if old.dir == dir && old.record.holdsSameAs(r) && m.usesAllOf(old) && hasProposalIfAny && !m.workspace.needsRaising(p.goVersion) && !m.Force {
		fmt.Fprintf(out, "%s is up to date: %s.\n", dir, r.contents())
		m.reportEngine(out)
		m.reportOverriddenEngine(out, r)
		m.reportFeatures(out)
		return nil
	}
	return m.write(ctx, out, old, dir, p, r)
}

// write puts p into dir, in place of the old install.
func (m *Module) write(ctx context.Context, out io.Writer, old existing, dir string, p payload, r *record) error {
	if m.mod.Module == nil || module.CheckImportPath(m.mod.Module.Mod.Path+"/"+dir) != nil {
		delete(p.files, keepName) // the go command would fail on a package there
	}

	if err := m.useGo(ctx, p.goVersion); err != nil {
		return err
	}
	files, err := m.planModuleFiles(ctx, p, old, dir)
	if err != nil {
		return err
	}
	after, err := files.parse()
	if err != nil {
		return err
	}
	if r.Before, r.BeforeIsCopy, err = m.withoutInstall(old); err != nil {
		return err
	}
	r.GoModAfter, r.GoSumAfter = files.GoMod, filetree.Hash([]byte(files.GoSum))
	r.MadeDirs = m.dirsMadeFor(dir, old)
	workText := m.workspace.planInstall(r, old.record, p.goVersion)
	if err := r.addTo(p.files); err != nil {
		return err
	}

	err = m.commitUnlessBroken(ctx, out, func(check func() error) error {
		return m.commit(ctx, out, outcome{files: files, workText: workText, check: check}, func(tx *transaction) error {
			if err := tx.remove(m.path(old.dir)); err != nil {
				return err
			}
			return tx.replaceDir(m.path(dir), p.files.Write)
		})
	})
	if err != nil {
		return err
	}
	m.removeEmptyParents(old)
	fmt.Fprintf(out, "Installed %s in %s. Commit it with go.mod and go.sum.\n", r.contents(), dir)
	m.reportEngine(out)
	m.reportMoves(out, old, p, after)
	m.reportGoLines(out, p)
	m.reportDependents(out)
	m.reportFeatures(out)
	return nil
}

// choosePlace returns the module with its engine chosen, the earlier install and the directory for the new one,
// having checked that nothing would be lost in either.
func (m *Module) choosePlace(options Options) (_ *Module, old existing, dir string, err error) {
	dir = defaultDir
	if options.Parent != "" {
		if dir, err = m.installDir(options.Parent); err != nil {
			return nil, old, "", err
		}
	}
	if old, err = m.locateInstall(dir); err != nil {
		return nil, old, "", err
	}
	engine, err := m.chooseEngine(options.Engine, old)
	if err != nil {
		return nil, old, "", err
	}
	if m, err = m.withEngine(engine, old); err != nil {
		return nil, old, "", err
	}
	if options.Parent == "" {
		dir = old.dir
	}
	if err := m.checkDisposable(old); err != nil {
		return nil, old, "", err
	}
	if dir != old.dir {
		if err := checkVacant(m.path(dir), dir); err != nil {
			return nil, old, "", err
		}
	}
	return m, old, dir, m.workspace.checkNoOtherFork(m, old.dir)
}

// usesAllOf reports whether go.mod has each replace line that the release needs.
func (m *Module) usesAllOf(install existing) bool {
	replaced := map[string]bool{}
	for _, replace := range m.mod.Replace {
		replaced[replace.Old.Path] = true
	}
	return install.wired && replaced[m.engine().Path] && replaced[m.release.entryModule()]
}

// planModuleFiles tries the fork out in a temporary directory.
func (m *Module) planModuleFiles(ctx context.Context, p payload, old existing, dir string) (files moduleFiles, err error) {
	err = inScratch(func(scratch string) error {
		t, err := m.newTrial(scratch, old, m.release.HasProposal())
		if err != nil {
			return err
		}
		staged := filepath.Join(scratch, dirName)
		if err := p.files.Write(staged); err != nil {
			return err
		}
		files, err = m.files.edited(func(mod *modfile.File) error {
			return errors.Join(m.require(mod, p), m.pointTo(mod, filepath.ToSlash(staged)))
		})
		if err != nil {
			return err
		}
		if files, err = t.addImport(ctx, files, m.release.entryPackage()); err != nil {
			return err
		}
		if p.version != m.release.Pin.Version { // patches can apply and still not compile
			if files, _, err = t.run(ctx, files, "build", "-mod=mod", m.release.entryPackage()); err != nil {
				return err
			}
		}
		files, err = t.complete(ctx, files)
		return err
	})
	if err != nil {
		return files, fmt.Errorf("the fork of %s %s does not build in this module: %w", m.engine().Name, p.version, err)
	}
	files, err = files.edited(func(mod *modfile.File) error { return m.pointTo(mod, "./"+dir) })
	return files.withEndingsOf(m.files), err
}

// outcome is what a commit leaves besides the install's directory.
type outcome struct {
	files    moduleFiles
	workText string       // of go.work, if there is one
	check    func() error // if set, it can reject the finished module
}

// commit makes all changes to the module, or none: first those of apply, then go.work, go.sum, go.mod and vendor/.
func (m *Module) commit(ctx context.Context, out io.Writer, o outcome, apply func(*transaction) error) error {
	return inTransaction(ctx, m.root, out, func(tx *transaction) error {
		vendors := m.vendorings()
		for _, vendor := range vendors {
			if m.Force {
				break
			}
			if err := vendor.checkUnedited(ctx, tx.newName()); err != nil {
				return err
			}
		}
		if now, err := readModuleFiles(m.root); err != nil {
			return err
		} else if now != m.files || m.workspace.hasChanged() {
			return errors.New("go.mod, go.sum or go.work changed while goja-fork was running: run it again")
		}
		if err := apply(tx); err != nil {
			return err
		}
		if err := m.workspace.write(tx, o.workText); err != nil {
			return err
		}
		if err := tx.writeFile(m.path("go.sum"), o.files.GoSum); err != nil {
			return err
		}
		if err := tx.writeFile(m.path("go.mod"), o.files.GoMod); err != nil {
			return err
		}
		for _, vendor := range vendors {
			if err := tx.replaceDir(vendor.dir, func(staged string) error { return vendor.generate(ctx, staged) }); err != nil {
				return err
			}
		}
		if o.check == nil {
			return nil
		}
		return o.check()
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
