// Package worktree keeps goja/ and patches/ in step, and never loses work done in either.
package worktree

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

// Project is a checkout of this repository.
type Project struct {
	root   string
	fork   gitrepo.Repo
	pin    upstream.Pin
	series series.Series
	out    io.Writer
}

// Open reads the pin and the series of the checkout at root. The project says what it does on out.
func Open(root string, out io.Writer) (*Project, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	p := &Project{root: root, fork: gitrepo.Repo(filepath.Join(root, "goja")), out: out}
	return p, p.load()
}

func (p *Project) load() (err error) {
	if p.pin, err = upstream.ReadPin(os.DirFS(p.root)); err != nil {
		return err
	}
	p.series, err = series.Load(os.DirFS(p.path("patches")))
	return err
}

func (p *Project) path(name string) string {
	return filepath.Join(p.root, filepath.FromSlash(name))
}

// syncPoint is the last moment at which goja/ and patches/ held the same series.
type syncPoint struct {
	source string // the pin and the patches
	head   string // the commit in goja/
}

const syncPointFile = "goja/.git/series-sync-point"

func (p *Project) source() string {
	return p.pin.Version + "/" + p.series.Files().Digest()
}

func (p *Project) lastSync() (syncPoint, error) {
	data, err := os.ReadFile(p.path(syncPointFile))
	if errors.Is(err, fs.ErrNotExist) {
		return syncPoint{}, errors.New("goja/ was not made by 'make goja': move it away and run 'make goja'")
	}
	source, head, _ := strings.Cut(strings.TrimSpace(string(data)), " ")
	return syncPoint{source, head}, err
}

func (p *Project) markSynced(ctx context.Context) error {
	head, err := p.fork.Git(ctx, "rev-parse", "HEAD")
	if err != nil {
		return err
	}
	return os.WriteFile(p.path(syncPointFile), []byte(p.source()+" "+head+"\n"), 0o666)
}

// checkCommitted fails if goja/ holds work that no commit on the series' branch does.
func (p *Project) checkCommitted(ctx context.Context) error {
	if err := p.checkOnBranch(ctx); err != nil {
		return err
	}
	changes, err := p.fork.Git(ctx, "status", "--short", "--untracked-files=all")
	if err == nil && changes != "" {
		err = fmt.Errorf("goja/ has uncommitted work:\n%s\nCommit it, or set it aside with 'git -C goja stash --include-untracked'", changes)
	}
	return err
}

func (p *Project) checkOnBranch(ctx context.Context) error {
	for _, dir := range []string{"rebase-merge", "rebase-apply"} {
		if _, err := os.Stat(p.path("goja/.git/" + dir)); err == nil {
			return errors.New("goja/ is in the middle of a rebase: finish it with 'git -C goja rebase --continue' or '--abort'")
		}
	}
	branch, err := p.fork.Git(ctx, "branch", "--show-current")
	if err == nil && branch != gitrepo.Branch {
		err = fmt.Errorf("goja/ is not on its branch: run 'git -C goja switch %s'", gitrepo.Branch)
	}
	return err
}

// Sync makes goja/ from the pin and patches/, unless neither has changed since it was made.
func (p *Project) Sync(ctx context.Context) error {
	if err := p.syncFork(ctx); err != nil {
		return err
	}
	if _, err := os.Stat(p.path("go.work")); err == nil {
		return nil
	}
	return filetree.Tree{"go.work": []byte("go 1.26.0\n\nuse (\n\t.\n\t./goja\n)\n")}.Write(p.root)
}

func (p *Project) syncFork(ctx context.Context) error {
	if _, err := os.Lstat(string(p.fork)); errors.Is(err, fs.ErrNotExist) {
		return p.withFreshRepo(ctx, "", p.series.WithTrailers(), func(fresh gitrepo.Repo) error {
			if err := os.Rename(string(fresh), string(p.fork)); err != nil {
				return err
			}
			return p.markSynced(ctx)
		})
	}

	last, err := p.lastSync()
	if err != nil || last.source == p.source() {
		return err
	}
	if err := p.checkCommitted(ctx); err != nil {
		return fmt.Errorf("patches/ or the pin has changed, but %w", err)
	}
	if head, err := p.fork.Git(ctx, "rev-parse", "HEAD"); err != nil {
		return err
	} else if head != last.head {
		return bothChanged(last, head)
	}
	// Moving the branch, rather than replacing the directory, keeps stashes, other branches and the reflog.
	return p.withFreshRepo(ctx, "", p.series.WithTrailers(), func(fresh gitrepo.Repo) error {
		if _, err := p.fork.Git(ctx, "fetch", "--quiet", string(fresh), gitrepo.Branch); err != nil {
			return err
		}
		if _, err := p.fork.Git(ctx, "reset", "--quiet", "--keep", "FETCH_HEAD"); err != nil {
			return err
		}
		return p.markSynced(ctx)
	})
}

func bothChanged(last syncPoint, head string) error {
	return fmt.Errorf(`patches/ or the pin has changed, and goja/ has commits that were never exported.
Keep them on a branch, and rebuild:
	git -C goja branch --force unexported-%.8[2]s && git -C goja reset --hard %.12[1]s && make goja
Then bring them back with 'git -C goja cherry-pick', see 'git -C goja log unexported-%.8[2]s', and run 'make patches'`, last.head, head)
}

// withFreshRepo calls use with a scratch repository of s on the given version of goja.
func (p *Project) withFreshRepo(ctx context.Context, version string, s series.Series, use func(gitrepo.Repo) error) error {
	base, err := p.pin.Fetch(ctx, version)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp(p.root, ".goja-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	repo, err := gitrepo.Create(ctx, filepath.Join(scratch, "goja"), base, s)
	if err != nil {
		return err
	}
	return use(repo)
}
