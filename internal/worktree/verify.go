package worktree

import (
	"context"
	"fmt"
	"io"

	"example.com/goja-accessors/internal/gitrepo"
	"example.com/goja-accessors/internal/gotool"
	"example.com/goja-accessors/internal/series"
)

// Verify applies the series to the pinned goja with plain git am, and builds and runs the short tests
// after each patch.
func (p *Project) Verify(ctx context.Context, progress io.Writer) error {
	return p.withFreshRepo(ctx, "", series.Series{}, func(repo gitrepo.Repo) error {
		for _, name := range p.series.Paths() {
			if err := repo.Apply(ctx, p.series.Tree[name]); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			for _, args := range [][]string{{"build", "./..."}, {"test", "-short", "./..."}} {
				if out, err := gotool.In(string(repo)).Run(ctx, args...); err != nil {
					return fmt.Errorf("after %s: %w\n%s", name, err, out)
				}
			}
			fmt.Fprintln(progress, "ok", name)
		}
		return nil
	})
}
