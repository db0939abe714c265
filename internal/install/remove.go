package install

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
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
	users := m.importersOfProposal(old.dir)
	if len(users) > 0 && len(m.vendorings()) > 0 {
		return fmt.Errorf("vendor/ cannot be generated while these files import %s:%s\nTake that out first", m.release.ProposalPath(), bulleted(users))
	}

	files, isCopy, err := m.withoutInstall(old)
	if err != nil {
		return err
	}
	if !isCopy {
		// While files import package proposal, the go command would look for it on the network.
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
		fmt.Fprintf(out, "These files still import %s, which is gone:%s\n", m.release.ProposalPath(), bulleted(users))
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

// importersOfProposal passes over what it cannot read.
func (m *Module) importersOfProposal(installDir string) (names []string) {
	fsys, quoted := os.DirFS(m.root), strconv.Quote(m.release.ProposalPath())
	_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (name == installDir || name == "vendor" || name != "." && entry.Name()[0] == '.') {
			return fs.SkipDir
		}
		if path.Ext(name) == ".go" {
			if source, _ := fs.ReadFile(fsys, name); strings.Contains(string(source), quoted) {
				names = append(names, name)
			}
		}
		return nil
	})
	return names
}
