package worktree

import (
	"context"
	"fmt"
	"os"
	"regexp"

	"example.com/goja-accessors/internal/gotool"
	"example.com/goja-accessors/internal/series"
	"example.com/goja-accessors/internal/upstream"
)

var unfolded = regexp.MustCompile(`(?m)^Subject: \[PATCH\] (fixup|squash|amend)! `)

// Export writes goja/'s commits to patches/, and moves the pin to the goja that they stand on.
func (p *Project) Export(ctx context.Context) error {
	// Syncing first keeps a stale goja/ from overwriting newer patches.
	if err := p.Sync(ctx); err != nil {
		return err
	}
	if err := p.checkCommitted(ctx); err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "goja-patches-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if err := p.fork.FormatPatches(ctx, scratch, "--no-numbered"); err != nil {
		return err
	}
	exported, err := series.Load(os.DirFS(scratch))
	if err != nil {
		return err
	}
	for name, patch := range exported.Tree {
		if len(patch) == 0 || unfolded.Match(patch) {
			return fmt.Errorf("%s would be empty or a fixup: fold it with 'git -C goja rebase --interactive --autosquash --root'", name)
		}
	}
	if err := p.movePin(ctx); err != nil {
		return err
	}
	if err := exported.Write(p.path("patches")); err != nil {
		return err
	}
	for name := range p.series.Tree {
		if exported.Tree[name] == nil {
			if err := os.Remove(p.path("patches/" + name)); err != nil {
				return err
			}
		}
	}
	if err := p.load(); err != nil {
		return err
	}
	return p.markSynced(ctx)
}

func (p *Project) movePin(ctx context.Context) error {
	_, version, err := p.fork.Base(ctx)
	if err != nil || version == p.pin.Version {
		return err
	}
	for _, module := range []string{".", "bench"} {
		if _, err := os.Stat(p.path(module + "/go.mod")); err != nil {
			continue
		}
		for _, args := range [][]string{{"get", upstream.Path + "@" + version}, {"mod", "tidy"}} {
			if _, err := gotool.In(p.path(module)).Run(ctx, args...); err != nil {
				return err
			}
		}
	}
	return nil
}
