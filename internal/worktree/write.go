package worktree

import (
	"context"

	"example.com/goja-accessors/internal/filetree"
)

// WriteFork writes the pinned goja, patched through the named part, into a new directory. It needs no git.
func (p *Project) WriteFork(ctx context.Context, part, dir string) error {
	patches, err := p.series.Through(part)
	if err != nil {
		return err
	}
	if err := filetree.CheckVacant(dir); err != nil {
		return err
	}
	stock, err := p.pin.Fetch(ctx, "")
	if err != nil {
		return err
	}
	fork, err := patches.Apply(stock.Files)
	if err != nil {
		return err
	}
	return fork.Write(dir)
}
