package gitrepo

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"example.com/goja-accessors/internal/fork/weave"
)

// Hunks returns the changes that 'git diff' finds with these arguments, by the name of the file.
func (r Repo) Hunks(ctx context.Context, args ...string) (map[string][]weave.Hunk, error) {
	diff, err := r.command(ctx, append([]string{"diff", "--unified=0", "--no-renames"}, args...)...).Output()
	if err != nil {
		return nil, fmt.Errorf("git diff: %w", err)
	}
	files, _, err := gitdiff.Parse(bytes.NewReader(diff))
	if err != nil {
		return nil, err
	}
	hunks := make(map[string][]weave.Hunk)
	for _, file := range files {
		name := file.NewName
		if file.IsDelete {
			name = file.OldName
		}
		if len(file.TextFragments) == 0 {
			return nil, fmt.Errorf("%s in %s is empty or binary, or only its mode has changed: commit it with git", name, r)
		}
		for _, fragment := range file.TextFragments {
			h := weave.Hunk{Skipped: int(fragment.OldPosition), Removed: int(fragment.LinesDeleted)}
			if h.Removed > 0 {
				h.Skipped--
			}
			for _, line := range fragment.Lines {
				if line.Op == gitdiff.OpAdd {
					h.Added = append(h.Added, line.Line)
				}
			}
			hunks[name] = append(hunks[name], h)
		}
	}
	return hunks, nil
}

// History returns the versions of a file: 0 is that of Base, and 1 that of the first of the commits.
func (r Repo) History(ctx context.Context, commits []Commit, name string) (*weave.Weave, error) {
	touching, err := r.Git(ctx, "log", "--format=%H", "--", name)
	if err != nil {
		return nil, err
	}
	before, err := r.Git(ctx, "hash-object", "-t", "tree", os.DevNull)
	if err != nil {
		return nil, err
	}
	base, _, err := r.Base(ctx)
	if err != nil {
		return nil, err
	}
	var history weave.Weave
	for version, commit := range append([]Commit{{Hash: base}}, commits...) {
		if !strings.Contains(touching, commit.Hash) {
			continue
		}
		hunks, err := r.Hunks(ctx, before, commit.Hash, "--", name)
		if err != nil {
			return nil, err
		}
		history.Apply(version, hunks[name])
		before = commit.Hash
	}
	return &history, nil
}

// Rewrite makes the commits again from version first on, each with its version of the files, and moves the branch to
// the last. It leaves the index and the work tree alone.
func (r Repo) Rewrite(ctx context.Context, commits []Commit, first int, files map[string]*weave.Weave) error {
	scratch, err := os.MkdirTemp("", "goja-index-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	// After a failure it does nothing.
	git := func(stdin string, env []string, args ...string) (out string) {
		if err == nil {
			cmd := r.command(ctx, args...)
			cmd.Env = append(append(cmd.Env, env...), "GIT_INDEX_FILE="+filepath.Join(scratch, "index"))
			cmd.Stdin = strings.NewReader(stdin)
			out, err = run(cmd)
		}
		return out
	}

	blobs, parent := make(map[string]string), commits[first-1].Hash+"~"
	for i, commit := range commits[first-1:] {
		var entries strings.Builder
		for name, history := range files {
			text := history.Text(first + i)
			if blobs[text] == "" {
				blobs[text] = git(text, nil, "hash-object", "-w", "--stdin")
			}
			mode := "100644"
			if text == "" {
				mode = "0"
			} else if info, err := os.Stat(filepath.Join(string(r), name)); err == nil && info.Mode()&0o100 != 0 {
				mode = "100755"
			}
			fmt.Fprintf(&entries, "%s %s\t%s\n", mode, blobs[text], name)
		}
		git("", nil, "read-tree", commit.Hash)
		git(entries.String(), nil, "update-index", "--index-info")
		author := git("", nil, "log", "-1", "--format=GIT_AUTHOR_NAME=%an%nGIT_AUTHOR_EMAIL=%ae%nGIT_AUTHOR_DATE=%aI", commit.Hash)
		parent = git(commit.Message, strings.Split(author, "\n"), "commit-tree", "-p", parent, git("", nil, "write-tree"))
	}
	git("", nil, "update-ref", "-m", "fold", "HEAD", parent)
	return err
}
