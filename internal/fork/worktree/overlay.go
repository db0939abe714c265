package worktree

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/overlay"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

const (
	// editDir exists only while an adaptation is being edited. Its uncommitted changes are the adaptation's diff.
	editDir       = "out/sobek-edit"
	editStateFile = editDir + "/.git/overlay-edit"

	defaultReason = "The lines around these changes are different in sobek."
	editAdvice    = "Make the files in " + editDir + " right for sobek, delete any " + overlay.RejectSuffix + " files, and run 'make sobek-overlay'.\n" +
		"'git -C " + editDir + " diff' shows the adaptation so far. To give up, delete that directory"
)

// editState is the adaptation in editDir, less its diff.
type editState struct {
	File     string
	Reason   string
	Replaced []overlay.HunkID
}

// RefreshOverlay saves an open edit, and then adapts each patch that does not apply to sobek. Where that takes
// judgement, it opens an edit and fails.
func (p *Project) RefreshOverlay(ctx context.Context) error {
	return p.refreshOverlay(ctx, "")
}

// EditOverlay opens an edit of the named patch's adaptation, whether or not the patch applies.
func (p *Project) EditOverlay(ctx context.Context, id string) error {
	patches, err := p.series.Through(overlay.LastPart)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(patches, func(patch series.Patch) bool { return patch.ID.String() == id }) {
		return fmt.Errorf("sobek gets no patch %q: name one by its part and topic, such as %s", id, patches[0].ID)
	}
	return p.refreshOverlay(ctx, id)
}

// MoveSobekPin pins that version of sobek, and refreshes the overlay for it.
func (p *Project) MoveSobekPin(ctx context.Context, version string) error {
	stock, err := upstream.Pin{Engine: upstream.Sobek}.Fetch(ctx, version)
	if err != nil {
		return err
	}
	if err := (filetree.Tree{overlay.PinFile: []byte(stock.GoSum)}).Write(p.root); err != nil {
		return err
	}
	return p.RefreshOverlay(ctx)
}

func (p *Project) refreshOverlay(ctx context.Context, editID string) error {
	if err := p.saveEdit(ctx); err != nil {
		return err
	}
	o, err := overlay.Load(os.DirFS(p.root))
	if err != nil {
		return err
	}
	patches, err := o.Patches(p.series)
	if err != nil {
		return err
	}
	stock, err := o.Pin.Fetch(ctx, "")
	if err != nil {
		return err
	}
	for _, patch := range patches {
		adaptation, asked := o.Adaptation(patch.ID), patch.ID.String() == editID
		if folded, err := adaptation.Fold(patch); err == nil && !asked {
			if patched, err := folded.Apply(stock.Files); err == nil {
				stock.Files = patched
				continue
			}
		}
		draft, err := adaptation.Redraft(stock.Files, patch)
		if err != nil {
			return err
		}
		state := editState{overlay.FileName(patch.ID), adaptation.Reason, draft.Replaced}
		if err := p.openEdit(ctx, *stock, draft, state); err != nil {
			return err
		}
		if len(draft.Doubts) > 0 {
			return fmt.Errorf("patch %s does not fit sobek:\n  %s\n%s", patch.Path, strings.Join(draft.Doubts, "\n  "), editAdvice)
		} else if asked {
			fmt.Fprintf(p.out, "%s holds sobek through %s.\n%s.\n", editDir, patch.Path, editAdvice)
			return nil
		}
		fmt.Fprintf(p.out, "Placed hunks of %s by less of their context, so read the result.\n", patch.Path)
		if err := p.saveEdit(ctx); err != nil {
			return err
		}
		stock.Files = draft.Files
	}
	fmt.Fprintf(p.out, "All %d patches apply to sobek %s. 'make test-sobek' tests the result.\n", len(patches), stock.Version)
	return nil
}

func (p *Project) openEdit(ctx context.Context, stock upstream.Module, draft overlay.Draft, state editState) error {
	stock.Files = draft.Base
	if _, err := gitrepo.Create(ctx, p.path(editDir), &stock, nil); err != nil {
		return err
	}
	for name := range draft.Base {
		if _, kept := draft.Files[name]; !kept {
			if err := os.Remove(p.path(editDir + "/" + name)); err != nil {
				return err
			}
		}
	}
	if err := draft.Files.Write(p.path(editDir)); err != nil {
		return err
	}
	data, err := json.Marshal(state)
	if err != nil {
		return err
	}
	return os.WriteFile(p.path(editStateFile), data, 0o666)
}

// saveEdit writes the open edit, if there is one, to the overlay, and closes it.
func (p *Project) saveEdit(ctx context.Context) error {
	if _, err := os.Stat(p.path(editDir)); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	var state editState
	data, err := os.ReadFile(p.path(editStateFile))
	if err == nil {
		err = json.Unmarshal(data, &state)
	}
	if err != nil {
		return fmt.Errorf("%s was not made by 'make sobek-overlay', so move it away: %w", editDir, err)
	}
	repo := gitrepo.Repo(p.path(editDir))
	if rejects, err := repo.Git(ctx, "ls-files", "--cached", "--others", "*"+overlay.RejectSuffix); err != nil {
		return err
	} else if rejects != "" {
		return fmt.Errorf("the edit of %s still has hunks to place:\n%s\n%s", state.File, rejects, editAdvice)
	}
	diff, err := repo.DiffFromRoot(ctx)
	if err != nil {
		return err
	}
	adaptation := overlay.Adaptation{Reason: cmp.Or(state.Reason, defaultReason), Replaced: state.Replaced, Diff: series.WithoutBlobHashes(diff)}
	if text := adaptation.Text(); text != nil {
		if err := (filetree.Tree{state.File: text}).Write(p.root); err != nil {
			return err
		}
		fmt.Fprintf(p.out, "Wrote %s. See that its first lines give the reason.\n", state.File)
	} else if err := os.Remove(p.path(state.File)); err == nil {
		fmt.Fprintf(p.out, "Removed %s.\n", state.File)
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return os.RemoveAll(string(repo))
}
