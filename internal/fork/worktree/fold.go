package worktree

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/weave"
)

// Fold puts each uncommitted change in goja/ into the commit that wrote the lines it changes. If anything is staged, it
// takes only that. A change goes no earlier than the patch named topic, which is needed for upstream's lines and new files.
func (p *Project) Fold(ctx context.Context, topic string) error {
	if err := p.checkOnBranch(ctx); err != nil {
		return err
	}
	commits, err := p.fork.Commits(ctx)
	if err != nil {
		return err
	}
	earliest, err := versionOf(commits, topic)
	if err != nil {
		return err
	}
	changes, err := p.fork.Hunks(ctx, "--cached")
	if err == nil && len(changes) == 0 {
		defer p.fork.Git(ctx, "reset", "--quiet") // so that a failure leaves nothing staged
		if _, err = p.fork.Git(ctx, "add", "--all"); err == nil {
			changes, err = p.fork.Hunks(ctx, "--cached")
		}
	}
	if err != nil {
		return err
	}
	if len(changes) == 0 {
		return errors.New("goja/ has no change to fold")
	}

	files, first := make(map[string]*weave.Weave), len(commits)
	var report []string
	for _, name := range slices.Sorted(maps.Keys(changes)) {
		if files[name], err = p.fork.History(ctx, commits, name); err != nil {
			return err
		}
		var owners []int
		for _, hunk := range changes[name] {
			owner := max(files[name].Owner(hunk), earliest)
			if owner == 0 {
				return fmt.Errorf("no patch owns the change at goja/%s:%d. Name one with PATCH=topic, or commit it as a new patch", name, hunk.Skipped+1)
			}
			owners, first = append(owners, owner), min(first, owner)
			report = append(report, fmt.Sprintf("Folded goja/%s into %s", name, patchName(commits[owner-1])))
		}
		files[name].Backdate(owners, changes[name])
	}
	if err := p.fork.Rewrite(ctx, commits, first, files); err != nil {
		return err
	}
	slices.Sort(report)
	fmt.Fprintln(p.out, strings.Join(slices.Compact(report), "\n"))
	return nil
}

// patchName is that in the commit's trailer, or else its subject.
func patchName(commit gitrepo.Commit) string {
	if _, name, found := strings.Cut(commit.Message, "\nPatch: "); found {
		return strings.TrimSpace(name)
	}
	return commit.Subject
}

// versionOf counts the commits up to that of a patch, which is named with or without its part. No name gives 0.
func versionOf(commits []gitrepo.Commit, topic string) (int, error) {
	if topic == "" {
		return 0, nil
	}
	i := slices.IndexFunc(commits, func(commit gitrepo.Commit) bool { return strings.HasSuffix("/"+patchName(commit), "/"+topic) })
	if i < 0 {
		return 0, fmt.Errorf("there is no patch %q: name one as its file does, without the number and .patch", topic)
	}
	return i + 1, nil
}
