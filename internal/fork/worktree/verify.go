package worktree

import (
	"context"
	"fmt"

	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/gotool"
)

// VerifyParts applies each fix by itself, and then the series, to the pinned goja with plain git am. It builds and
// runs the short tests at the end of each part.
func (p *Project) VerifyParts(ctx context.Context) error {
	return p.verify(ctx, false)
}

// VerifyPatches is VerifyParts with the build and the tests after every patch, and for each fix by itself.
func (p *Project) VerifyPatches(ctx context.Context) error {
	return p.verify(ctx, true)
}

func (p *Project) verify(ctx context.Context, testEachPatch bool) error {
	return p.withFreshRepo(ctx, "", nil, func(repo gitrepo.Repo) error {
		if err := p.verifyFixesAlone(ctx, repo, testEachPatch); err != nil {
			return err
		}
		start := 0
		for i, patch := range p.series {
			if endsPart := i+1 == len(p.series) || p.series[i+1].Part != patch.Part; !endsPart && !testEachPatch {
				continue
			}
			if err := repo.Apply(ctx, p.series[start:i+1]); err != nil {
				return err
			}
			if err := p.buildAndTest(ctx, repo, "the series through "+patch.Path); err != nil {
				return err
			}
			start = i + 1
		}
		return nil
	})
}

// verifyFixesAlone tries each patch of the first part, with only those that it says it needs, on stock goja, which
// repo holds before and after.
func (p *Project) verifyFixesAlone(ctx context.Context, repo gitrepo.Repo, test bool) error {
	if len(p.series) == 0 {
		return nil
	}
	part := p.series[0].Part
	for _, fix := range p.series.In(part) {
		needed, err := p.series.In(part).WithNeeds(fix)
		if err != nil {
			return err
		}
		if err := repo.Apply(ctx, needed); err != nil {
			return fmt.Errorf("each patch of %s must apply to stock goja by itself, but %w", part, err)
		}
		if test {
			if err := p.buildAndTest(ctx, repo, fix.Path+" by itself"); err != nil {
				return err
			}
		}
		if _, err := repo.Git(ctx, "reset", "--quiet", "--hard", fmt.Sprint("HEAD~", len(needed))); err != nil {
			return err
		}
	}
	fmt.Fprintf(p.out, "ok each patch of %s applies by itself\n", part)
	return nil
}

func (p *Project) buildAndTest(ctx context.Context, repo gitrepo.Repo, what string) error {
	for _, args := range [][]string{{"build", "./..."}, {"test", "-short", "./..."}} {
		if out, err := gotool.In(string(repo)).Run(ctx, args...); err != nil {
			return fmt.Errorf("%s: %w\n%s", what, err, out)
		}
	}
	fmt.Fprintln(p.out, "ok", what)
	return nil
}
