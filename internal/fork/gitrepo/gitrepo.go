// Package gitrepo turns upstream and the series into a git repository, and its commits back into patches.
package gitrepo

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

// Branch holds upstream as its first commit, then one commit per patch.
const Branch = "main"

const (
	authorName    = "goja-accessors contributors"
	authorEmail   = "goja-accessors@example.com"
	importSubject = "Import "
)

// Repo is the git work tree in the named directory.
type Repo string

// Create makes dir a repository whose commit ids depend only on base and s.
func Create(ctx context.Context, dir string, base *upstream.Module, s series.Series) (Repo, error) {
	repo := Repo(dir)
	if err := base.Files.Write(dir); err != nil {
		return "", err
	}
	for _, args := range [][]string{
		{"init", "--quiet", "--initial-branch=" + Branch},
		{"config", "core.autocrlf", "false"},
		{"config", "user.name", authorName},
		{"config", "user.email", authorEmail},
		{"add", "--all", "--force"},
	} {
		if _, err := repo.Git(ctx, args...); err != nil {
			return "", err
		}
	}
	date := base.Time.Format(time.RFC3339)
	commit := repo.command(ctx, "commit", "--quiet", "--message", importSubject+base.Engine.Path+" "+base.Version)
	commit.Env = append(commit.Env, "GIT_AUTHOR_DATE="+date, "GIT_COMMITTER_DATE="+date)
	if _, err := run(commit); err != nil {
		return "", err
	}
	if err := repo.Apply(ctx, s, "--committer-date-is-author-date"); err != nil {
		return "", fmt.Errorf("%s %s: %w", base.Engine.Name, base.Version, err)
	}
	return repo, nil
}

// Apply commits the patches with one git am, which is several times quicker than one for each.
func (r Repo) Apply(ctx context.Context, s series.Series, flags ...string) error {
	mailbox, err := s.Mailbox()
	if err != nil || len(s) == 0 {
		return err
	}
	am := r.command(ctx, append([]string{"am", "--quiet"}, flags...)...)
	am.Stdin = bytes.NewReader(mailbox)
	if _, err = run(am); err == nil || ctx.Err() != nil {
		return err
	}
	next, _ := os.ReadFile(filepath.Join(string(r), ".git", "rebase-apply", "next"))
	if number, _ := strconv.Atoi(strings.TrimSpace(string(next))); number >= 1 && number <= len(s) {
		return &series.ConflictError{Patch: s[number-1], Err: err}
	}
	return err
}

// Yields reports whether git makes exactly the files of commit by applying patch to the commit's parent.
func (r Repo) Yields(ctx context.Context, patch series.Patch, commit Commit) (bool, error) {
	scratch, err := os.MkdirTemp("", "goja-index-")
	if err != nil {
		return false, err
	}
	defer os.RemoveAll(scratch)
	inScratchIndex := func(stdin []byte, args ...string) (string, error) {
		cmd := r.command(ctx, args...)
		cmd.Env = append(cmd.Env, "GIT_INDEX_FILE="+filepath.Join(scratch, "index"))
		cmd.Stdin = bytes.NewReader(stdin)
		return run(cmd)
	}
	if _, err := inScratchIndex(nil, "read-tree", commit.Hash+"~"); err != nil {
		return false, err
	}
	// git am places hunks with this same code.
	if _, err := inScratchIndex(patch.Text, "apply", "--cached"); err != nil {
		return false, ctx.Err()
	}
	tree, err := inScratchIndex(nil, "write-tree")
	return tree == commit.tree, err
}

// Base returns the commit that HEAD's series stands on, and the version of goja in it.
func (r Repo) Base(ctx context.Context) (commit, version string, err error) {
	root, err := r.Git(ctx, "log", "--max-parents=0", "--format=%H %s", "HEAD")
	if err != nil {
		return "", "", err
	}
	commit, version, found := strings.Cut(root, " "+importSubject+upstream.Path+" ")
	if !found {
		return "", "", fmt.Errorf("the first commit in %s is not an import of goja: %s", r, root)
	}
	return commit, version, nil
}

// Git runs a git command in the repository and returns its trimmed output.
func (r Repo) Git(ctx context.Context, args ...string) (string, error) {
	return run(r.command(ctx, args...))
}

// command shuts out the user's git settings: hooks, signing, line ending conversion and diff options
// would all change the result.
func (r Repo) command(ctx context.Context, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "git", args...)
	cmd.Dir = string(r)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(entry string) bool {
		return strings.HasPrefix(entry, "GIT_") && !strings.HasPrefix(entry, "GIT_EXEC_PATH=")
	})
	cmd.Env = append(cmd.Env, "GIT_CONFIG_GLOBAL="+os.DevNull, "GIT_CONFIG_NOSYSTEM=1", "XDG_CONFIG_HOME="+os.DevNull)
	return cmd
}

func run(cmd *exec.Cmd) (string, error) {
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("git %s: %w\n%s", cmd.Args[1], err, bytes.TrimSpace(stderr.Bytes()))
	}
	return strings.TrimSpace(string(out)), nil
}
