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

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/upstream"
)

// Remove undoes Install. If it fails, the module is unchanged.
func (m *Module) Remove(ctx context.Context, out io.Writer) error {
	old, err := m.findInstall(path.Join(DefaultParent, dirName))
	if err != nil {
		return err
	}
	if !old.wired && old.record == nil {
		fmt.Fprintln(out, "The fork is not installed, so there is nothing to remove.")
		return nil
	}
	if err := m.checkDisposable(old); err != nil {
		return err
	}
	users := m.importersOfProposal(old.dir)
	if len(users) > 0 && m.vendoring() != nil {
		return fmt.Errorf("vendor/ cannot be generated while these files import %s:%s\nTake that out first", m.release.ProposalPath(), bulleted(users))
	}

	files, isCopy, err := m.withoutInstall(old)
	if err != nil {
		return err
	}
	mod, err := modfile.Parse("go.mod", []byte(files.GoMod), nil)
	if err != nil {
		return err
	}
	if !isCopy && required(mod, upstream.Path) != "" {
		var commands [][]string
		if len(users) == 0 { // or the go command would look for package proposal on the network
			commands = m.listOwnPackages()
		}
		if files, err = m.resolve(ctx, files, upstream.Path, commands); err != nil {
			return err
		}
	}

	err = m.commit(ctx, out, files, func(tx *transaction) error {
		// A go line that is still raised in go.mod has to stay raised in go.work.
		if r := old.record; isCopy && r != nil && r.WorkGo != nil && m.workspace.goVersion() == r.WorkGo.After {
			if err := m.workspace.setGoVersion(tx, r.WorkGo.Before); err != nil {
				return err
			}
		}
		return tx.remove(m.path(old.dir))
	})
	if err != nil {
		return err
	}
	m.removeEmptyParents(old)
	fmt.Fprintf(out, "Removed %s. The module uses stock goja.\n", old.dir)
	if old.record == nil {
		fmt.Fprintln(out, "The install's record was missing, so the versions that it raised in go.mod stay as they are.")
	} else if !isCopy {
		fmt.Fprintln(out, "go.mod or go.sum had changed since the install, so the go line stays. Finish with 'go mod tidy'.")
	}
	if len(users) > 0 {
		fmt.Fprintf(out, "These files still import %s, which is gone:%s\n", m.release.ProposalPath(), bulleted(users))
	}
	return nil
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
