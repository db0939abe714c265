package gitrepo

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/series"
)

// Commit is a commit after Base.
type Commit struct {
	series.Commit
	Hash string
	tree string
}

func (c Commit) String() string {
	return fmt.Sprintf("commit %.10s %q", c.Hash, c.Subject)
}

// Commits returns the commits after Base, oldest first.
func (r Repo) Commits(ctx context.Context) ([]Commit, error) {
	base, _, err := r.Base(ctx)
	if err != nil {
		return nil, err
	}
	span := base + "..HEAD"
	log, err := r.Git(ctx, "log", "--reverse", "-z", "--format=%H%x00%T%x00%P%x00%s%x00%B", span)
	if err != nil || log == "" {
		return nil, err
	}
	mails, err := r.formatPatches(ctx, "--no-numbered", span)
	if err != nil {
		return nil, err
	}
	var commits []Commit
	for fields := range slices.Chunk(strings.Split(strings.TrimSuffix(log, "\x00"), "\x00"), 5) {
		hash, tree, parents, subject, message := fields[0], fields[1], fields[2], fields[3], fields[4]
		mail := mails[strconv.Itoa(len(commits)+1)]
		commit := Commit{series.Commit{Subject: subject, Message: message, Mail: mail}, hash, tree}
		if strings.Contains(parents, " ") {
			return nil, fmt.Errorf("%s in %s is a merge, which cannot be a patch: flatten it with 'git rebase %.10s'", commit, r, base)
		}
		commits = append(commits, commit)
	}
	return commits, nil
}

// Submission returns the last count commits as numbered mails, and git's template for their cover letter.
func (r Repo) Submission(ctx context.Context, count int) (letter string, mails [][]byte, err error) {
	files, err := r.formatPatches(ctx, "--numbered", "--cover-letter", fmt.Sprintf("HEAD~%d..HEAD", count))
	for i := range count {
		mails = append(mails, files[strconv.Itoa(i+1)])
	}
	return string(files["0"]), mails, err
}

// formatPatches returns the mails by their numbers, with zeroed ids so that an unchanged commit gives an
// unchanged mail.
func (r Repo) formatPatches(ctx context.Context, args ...string) (filetree.Tree, error) {
	scratch, err := os.MkdirTemp("", "goja-patches-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	command := []string{"format-patch", "--quiet", "--zero-commit", "--no-signature", "--full-index", "--no-renames", "--numbered-files", "--output-directory", scratch}
	if _, err := r.Git(ctx, append(command, args...)...); err != nil {
		return nil, err
	}
	return filetree.Read(os.DirFS(scratch))
}

// DiffFromRoot returns how the work tree differs from the first commit, new files included.
func (r Repo) DiffFromRoot(ctx context.Context) ([]byte, error) {
	if _, err := r.Git(ctx, "add", "--all"); err != nil {
		return nil, err
	}
	root, err := r.Git(ctx, "rev-list", "--max-parents=0", "HEAD")
	if err != nil {
		return nil, err
	}
	// Git would trim a last line of context that is empty.
	return r.command(ctx, "diff", "--cached", "--no-renames", "--binary", root).Output()
}
