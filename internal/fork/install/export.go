package install

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
)

// Export makes dir a git repository of the engine with one commit per patch, and returns the last commit.
func (r *Release) Export(ctx context.Context, dir, query string) (commit string, err error) {
	if _, err := exec.LookPath("git"); err != nil {
		return "", errors.New("export needs git, which is not on the PATH")
	}
	if err := filetree.CheckVacant(dir); err != nil {
		return "", err
	}
	_, err = os.Stat(dir)
	existed := !errors.Is(err, fs.ErrNotExist)
	stock, err := r.Pin.Fetch(ctx, query)
	if err != nil {
		return "", err
	}

	defer func() {
		if err == nil {
			return
		}
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			os.RemoveAll(filepath.Join(dir, entry.Name()))
		}
		if !existed {
			os.Remove(dir)
		}
	}()
	repo, err := gitrepo.Create(ctx, dir, stock, r.Series)
	if err != nil {
		return "", r.withRemedies(err, stock.Version)
	}
	// Further commits are the team's own.
	if _, err := repo.Git(ctx, "config", "--remove-section", "user"); err != nil {
		return "", err
	}
	return repo.Git(ctx, "rev-parse", "HEAD")
}
