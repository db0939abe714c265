// Package gitrepo turns upstream and the series into a git repository, and its commits back into patches.
package gitrepo

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"example.com/goja-accessors/internal/series"
	"example.com/goja-accessors/internal/upstream"
)

// Branch holds upstream as its first commit, then one commit per patch.
const Branch = "main"

const (
	authorName      = "goja-accessors contributors"
	authorEmail     = "goja-accessors@example.com"
	upstreamSubject = "Import " + upstream.Path + " "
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
	commit := repo.command(ctx, "commit", "--quiet", "--message", upstreamSubject+base.Version)
	commit.Env = append(commit.Env, "GIT_AUTHOR_DATE="+date, "GIT_COMMITTER_DATE="+date)
	if _, err := run(commit); err != nil {
		return "", err
	}
	for _, name := range s.Paths() {
		if err := repo.Apply(ctx, s.Tree[name], "--committer-date-is-author-date"); err != nil {
			return "", fmt.Errorf("patch %s does not apply to goja %s: %w", name, base.Version, err)
		}
	}
	return repo, nil
}

// Apply commits one patch with git am.
func (r Repo) Apply(ctx context.Context, patch []byte, flags ...string) error {
	am := r.command(ctx, append([]string{"am", "--quiet"}, flags...)...)
	am.Stdin = bytes.NewReader(patch)
	_, err := run(am)
	return err
}

// Base returns the commit that HEAD's series stands on, and the version of goja in it.
func (r Repo) Base(ctx context.Context) (commit, version string, err error) {
	root, err := r.Git(ctx, "log", "--max-parents=0", "--format=%H %s", "HEAD")
	if err != nil {
		return "", "", err
	}
	commit, version, found := strings.Cut(root, " "+upstreamSubject)
	if !found {
		return "", "", fmt.Errorf("the first commit in %s is not an import of goja: %s", r, root)
	}
	return commit, version, nil
}

// FormatPatches writes the commits after Base into dir, with zeroed ids so that an unchanged commit
// gives an unchanged file.
func (r Repo) FormatPatches(ctx context.Context, dir string, flags ...string) error {
	base, _, err := r.Base(ctx)
	if err != nil {
		return err
	}
	args := []string{"format-patch", "--quiet", "--zero-commit", "--no-signature", "--full-index", "--no-renames", "--output-directory", dir}
	_, err = r.Git(ctx, slices.Concat(args, flags, []string{base + "..HEAD"})...)
	return err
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
