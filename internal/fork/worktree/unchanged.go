package worktree

import (
	"bytes"
	"context"
	"maps"

	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/series"
)

// keepUnchanged gives back its text in patches/ to each exported patch whose hunks have only moved. Where a hunk's
// lines occur twice, a stale position can pick the wrong place, so both git and our own applier have to show
// that the old text still makes the same files.
func (p *Project) keepUnchanged(ctx context.Context, exported series.Series, commits []gitrepo.Commit, version string) error {
	stock, err := p.pin.Fetch(ctx, version)
	if err != nil {
		return err
	}
	known := map[string]series.Patch{}
	for _, patch := range p.series {
		known[patch.Substance()] = patch
	}
	before := stock.Files
	for i, patch := range exported {
		after, err := series.Series{patch}.Apply(before)
		if err != nil {
			return err
		}
		if old, ok := known[patch.Substance()]; ok && !bytes.Equal(old.Text, patch.Text) {
			ours, err := series.Series{old}.Apply(before)
			same := err == nil && maps.EqualFunc(ours, after, bytes.Equal)
			if same {
				if same, err = p.fork.Yields(ctx, old, commits[i]); err != nil {
					return err
				}
			}
			if same {
				exported[i].Text = old.Text
			}
		}
		before = after
	}
	return nil
}
