package install

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"

	"example.com/goja-accessors/internal/gitrepo"
)

// Export makes dir a git repository of goja with one commit per patch, and returns the last commit.
func (r *Release) Export(ctx context.Context, dir, query string) (commit string, err error) {
	if _, err := exec.LookPath("git"); err != nil {
		return "", errors.New("export needs git, which is not on the PATH")
	}
	entries, err := os.ReadDir(dir)
	existed := !errors.Is(err, fs.ErrNotExist)
	if existed && (err != nil || len(entries) > 0) {
		return "", fmt.Errorf("%s exists and is not an empty directory: name a new one", dir)
	}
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
		return "", err
	}
	// Further commits are the team's own.
	if _, err := repo.Git(ctx, "config", "--remove-section", "user"); err != nil {
		return "", err
	}
	return repo.Git(ctx, "rev-parse", "HEAD")
}
