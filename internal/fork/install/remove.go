package install

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
)

// Remove undoes Install. If it fails, the module is unchanged.
func (m *Module) Remove(ctx context.Context, out io.Writer) error {
	m, old, err := m.findInstall()
	if err != nil {
		return err
	}
	if !old.exists() {
		if host := m.workspace.memberWithInstall(m.release); host != "" {
			return fmt.Errorf("the workspace gets the fork from the module in %s: run 'goja-fork remove' there", host)
		}
		fmt.Fprintln(out, "The fork is not installed, so there is nothing to remove.")
		return nil
	}
	if err := m.checkDisposable(old); err != nil {
		return err
	}
	users, imported := m.importersOf(publicPackages, old.dir)
	if len(users) > 0 && len(m.vendorings()) > 0 {
		return fmt.Errorf("vendor/ cannot be generated while these files import %s:%s\nTake that out first", strings.Join(imported, " and "), bulleted(users))
	}

	files, isCopy, err := m.withoutInstall(old)
	if err != nil {
		return err
	}
	if !isCopy {
		// While files import our packages, the go command would look for them on the network.
		if files, err = m.completeWithoutInstall(ctx, files, old, len(users) == 0); err != nil {
			return err
		}
	}
	workText, err := m.workspace.planRemoval(old.record, isCopy)
	if err != nil {
		return err
	}

	err = m.commit(ctx, out, outcome{files: files, workText: workText}, func(tx *transaction) error {
		return tx.remove(m.path(old.dir))
	})
	if err != nil {
		return err
	}
	m.removeEmptyParents(old)
	fmt.Fprintf(out, "Removed %s. The module uses stock %s.\n", old.dir, m.engine().Name)
	if old.record == nil {
		fmt.Fprintln(out, "The install's record was missing, so the versions that it raised in go.mod stay as they are.")
	} else if !isCopy {
		fmt.Fprintln(out, "go.mod or go.sum had changed since the install, so the go line and any godebug line stay. Finish with 'go mod tidy'.")
	}
	if len(users) > 0 {
		fmt.Fprintf(out, "These files still import %s, which is gone:%s\n", strings.Join(imported, " and "), bulleted(users))
	}
	return nil
}

// completeWithoutInstall adds what the stock engine needs to files, and with ownPackages what the module does.
func (m *Module) completeWithoutInstall(ctx context.Context, files moduleFiles, old existing, ownPackages bool) (moduleFiles, error) {
	mod, err := files.parse()
	if err != nil {
		return files, err
	}
	err = inScratch(func(scratch string) error {
		t, err := m.newTrial(scratch, old, false)
		if err == nil && required(mod, m.engine().Path) != "" {
			files, err = t.addImport(ctx, files, m.engine().Path)
		}
		if err == nil && ownPackages {
			files, err = t.complete(ctx, files)
		}
		return err
	})
	return files.withEndingsOf(m.files), err
}

// importersOf returns the files that import any of the packages, and the import paths that they use. It passes over
// what it cannot read.
func (m *Module) importersOf(packages []publicPackage, installDir string) (names, imported []string) {
	fsys := os.DirFS(m.root)
	_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (name == installDir || name == "vendor" || name != "." && entry.Name()[0] == '.') {
			return fs.SkipDir
		}
		if path.Ext(name) == ".go" {
			source, _ := fs.ReadFile(fsys, name)
			for _, p := range packages {
				if importPath := m.release.modulePath + "/" + p.dir; strings.Contains(string(source), strconv.Quote(importPath)) {
					names, imported = append(names, name), append(imported, importPath)
				}
			}
		}
		return nil
	})
	slices.Sort(imported)
	return slices.Compact(names), slices.Compact(imported)
}
