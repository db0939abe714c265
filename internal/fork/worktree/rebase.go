package worktree

import (
	"context"
	"fmt"
	"slices"

	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/series"
)

// Rebase replays the series on another version of goja and exports it. At a conflict it leaves git's
// rebase open in goja/, and the pin and patches/ as they were.
func (p *Project) Rebase(ctx context.Context, version string) error {
	before, commits, err := p.readFork(ctx)
	if err != nil {
		return err
	}
	oldBase, oldVersion, err := p.fork.Base(ctx)
	if err != nil {
		return err
	}
	err = p.withFreshRepo(ctx, version, nil, func(fresh gitrepo.Repo) error {
		_, err := p.fork.Git(ctx, "fetch", "--quiet", string(fresh), gitrepo.Branch)
		return err
	})
	if err != nil {
		return err
	}
	if _, err := p.fork.Git(ctx, "rebase", "--quiet", "--onto", "FETCH_HEAD", oldBase); err != nil {
		return p.explainConflict(ctx, err)
	}
	if err := p.reportRebase(ctx, oldVersion, before, commits); err != nil {
		return err
	}
	return p.Export(ctx)
}

// reportRebase compares goja/ with the patches and the commits that it had before.
func (p *Project) reportRebase(ctx context.Context, oldVersion string, patches series.Series, commits []gitrepo.Commit) error {
	_, version, err := p.fork.Base(ctx)
	if err != nil {
		return err
	}
	replayed, err := p.fork.Commits(ctx)
	if err != nil {
		return err
	}
	fmt.Fprintf(p.out, "Rebased from goja %s to %s, and replayed %d of %d patches.\n", oldVersion, version, len(replayed), len(commits))
	for i, old := range commits {
		if !slices.ContainsFunc(replayed, func(commit gitrepo.Commit) bool { return commit.Message == old.Message }) {
			fmt.Fprintf(p.out, "Dropped %s, because upstream has it.\n", patches[i].ID)
		}
	}
	return nil
}

func (p *Project) explainConflict(ctx context.Context, rebaseErr error) error {
	subject, subjectErr := p.fork.Git(ctx, "log", "-1", "--format=%s", "REBASE_HEAD")
	files, filesErr := p.fork.Git(ctx, "diff", "--name-only", "--diff-filter=U")
	if subjectErr != nil || filesErr != nil {
		return rebaseErr
	}
	return fmt.Errorf(`the patch %q conflicts in:
%s
Resolve the conflicts in goja/, then:
	git -C goja add --update
	git -C goja rebase --continue   # repeat at each further conflict
	make patches                    # writes the series and moves the pin
To give up, run 'git -C goja rebase --abort': the pin and patches/ have not changed`, subject, files)
}
