package worktree

import (
	"context"
	"fmt"
	"os"
	"path"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
	"example.com/goja-accessors/internal/fork/overlay"
	"example.com/goja-accessors/internal/fork/upstream"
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

// WriteSobekProject writes a workspace into a new directory: the fork of sobek, and package proposal, the
// conformance suite and the example for it.
func (p *Project) WriteSobekProject(ctx context.Context, dir string) error {
	if err := filetree.CheckVacant(dir); err != nil {
		return err
	}
	fork, stock, err := p.sobekFork(ctx)
	if err != nil {
		return err
	}
	files := filetree.Tree{"go.work": []byte("go 1.26.0\n\nuse (\n\t.\n\t./sobek\n)\n")}
	for name, data := range fork {
		files["sobek/"+name] = data
	}
	for _, name := range []string{"go.mod", "go.sum", "docs/language.md"} {
		if files[name], err = os.ReadFile(p.path(name)); err != nil {
			return err
		}
	}
	for _, pkg := range []string{"proposal", "conformance", "internal/fork/gotool", "internal/enginetest/jstest", "examples/sobek"} {
		sources, err := filetree.Read(os.DirFS(p.path(pkg)))
		if err != nil {
			return err
		}
		for name, data := range sources {
			if path.Ext(name) == ".go" {
				data = upstream.Sobek.Rename(data)
			}
			// The go command passes over _sobek, whose files only compile here. They replace those of the same name.
			if sources["_sobek/"+name] != nil {
				continue
			}
			files[pkg+"/"+strings.TrimPrefix(name, "_sobek/")] = data
		}
	}
	delete(files, "examples/sobek/go.mod") // so that the workspace has it, for lint
	files["go.sum"] = append(files["go.sum"], stock.GoSum...)
	if err := files.Write(dir); err != nil {
		return err
	}
	// As in the project itself, GOWORK=off gives the stock engine.
	_, err = gotool.In(dir).Run(ctx, "get", stock.Engine.Path+"@"+stock.Version)
	return err
}

func (p *Project) sobekFork(ctx context.Context) (fork filetree.Tree, stock *upstream.Module, err error) {
	o, err := overlay.Load(os.DirFS(p.root))
	if err != nil {
		return nil, nil, err
	}
	patches, err := o.Adapt(p.series)
	if err != nil {
		return nil, nil, err
	}
	stock, err = o.Pin.Fetch(ctx, "")
	if err != nil {
		return nil, nil, err
	}
	fork, err = patches.Apply(stock.Files)
	if err != nil {
		return nil, nil, fmt.Errorf("sobek: %w\nRun 'make sobek-overlay'", err)
	}

	return fork, stock, nil
}
