package worktree

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
)

// checkout is a copy of the pin and the series, used by someone whose git settings are in the way.
type checkout struct {
	*testing.T
	root string
}

func newCheckout(t *testing.T) checkout {
	c := checkout{t, t.TempDir()}
	for _, name := range []string{"go.mod", "go.sum"} {
		data, err := os.ReadFile("../../../" + name)
		if err != nil {
			t.Fatal(err)
		}
		c.write(name, string(data))
	}
	if err := os.CopyFS(filepath.Join(c.root, "patches"), os.DirFS("../../../patches")); err != nil {
		t.Fatal(err)
	}
	c.write("gitconfig", "[core]\nautocrlf = true\n[commit]\ngpgsign = true\n[diff]\nnoprefix = true\n[user]\nuseConfigOnly = true\n")
	t.Setenv("GIT_CONFIG_GLOBAL", filepath.Join(c.root, "gitconfig"))
	c.do((*Project).Sync, "")
	return c
}

func (c checkout) write(name, text string) {
	c.Helper()
	if err := (filetree.Tree{name: []byte(text)}).Write(c.root); err != nil {
		c.Fatal(err)
	}
}

// do opens the project anew, as each make target does, and expects an error that has wantErr, or none.
// It returns what the action printed.
func (c checkout) do(action func(*Project, context.Context) error, wantErr string) string {
	c.Helper()
	var out strings.Builder
	project, err := Open(c.root, &out)
	if err == nil {
		err = action(project, c.Context())
	}
	if (err == nil) != (wantErr == "") || err != nil && !strings.Contains(err.Error(), wantErr) {
		c.Fatalf("got %v, want %q", err, wantErr)
	}
	return out.String()
}

func (c checkout) git(args ...string) string {
	c.Helper()
	out, err := gitrepo.Repo(filepath.Join(c.root, "goja")).Git(c.Context(), args...)
	if err != nil {
		c.Fatal(err)
	}
	return out
}

func (c checkout) patches() filetree.Tree {
	c.Helper()
	project, err := Open(c.root, io.Discard)
	if err != nil {
		c.Fatal(err)
	}
	return project.series.Files()
}

func (c checkout) dropLastPatch() {
	c.Helper()
	names := c.patches().Paths()
	if err := os.Remove(filepath.Join(c.root, "patches", names[len(names)-1])); err != nil {
		c.Fatal(err)
	}
}

func TestExportChangesNothing(t *testing.T) {
	c := newCheckout(t)
	before := c.patches().Digest()
	c.do((*Project).Export, "")
	if c.patches().Digest() != before {
		t.Error("the series changed")
	}
}

func TestCommitsBecomePatchesAndBack(t *testing.T) {
	c := newCheckout(t)
	count, head := len(c.patches()), c.git("rev-parse", "HEAD")
	c.write("goja/NOTES", "mine\n")
	c.do((*Project).Sync, "")
	c.do((*Project).Export, "uncommitted work")
	c.git("add", "NOTES")
	c.git("commit", "-m", "Added notes")
	c.do((*Project).Export, "")
	if got := len(c.patches()); got != count+1 {
		t.Fatalf("%d patches, want %d", got, count+1)
	}

	c.write("goja/NOTES", "changed\n")
	c.git("commit", "--all", "--fixup", "HEAD")
	c.do((*Project).Export, "fixup")
	c.git("reset", "--hard", "HEAD~")

	c.git("branch", "kept")
	c.dropLastPatch()
	c.do((*Project).Sync, "")
	if c.git("rev-parse", "HEAD") != head || c.git("show", "kept:NOTES") != "mine" {
		t.Error("goja/ does not follow patches/, or has lost a branch")
	}
}

func TestWorkIsNeverLost(t *testing.T) {
	c := newCheckout(t)
	c.dropLastPatch()
	c.write("goja/NOTES", "mine\n")
	c.do((*Project).Sync, "?? NOTES")
	c.git("add", "NOTES")
	c.git("commit", "-m", "Added notes")
	c.do((*Project).Sync, "never exported")
	c.do((*Project).Export, "never exported")

	c.git("reset", "--hard", "HEAD~")
	head := c.git("rev-parse", "HEAD")
	for _, text := range []string{"not a patch\n", "", "From nobody\n\nnot a patch\n", "From 00 Mon Sep 17 00:00:00 2001\nSubject: No diff\n\n"} {
		c.write("patches/2-language/0000-broken.patch", text)
		c.do((*Project).Sync, "2-language/0000-broken.patch")
	}
	if c.git("rev-parse", "HEAD") != head {
		t.Error("a broken series changed goja/")
	}

	if err := os.RemoveAll(filepath.Join(c.root, "goja", ".git")); err != nil {
		t.Fatal(err)
	}
	c.do((*Project).Sync, "move it away")
}

func TestRebaseStopsAtAConflict(t *testing.T) {
	c := newCheckout(t)
	before := c.patches().Digest()
	c.do(func(p *Project, ctx context.Context) error {
		return p.Rebase(ctx, "v0.0.0-20250630131328-58d95d85e994")
	}, "rebase --continue")
	c.do((*Project).Export, "middle of a rebase")
	c.git("rebase", "--abort")
	c.do((*Project).Export, "")
	if c.patches().Digest() != before {
		t.Error("the series changed")
	}
}

func slow(t *testing.T) {
	if testing.Short() {
		t.Skip("'make test-long' runs it")
	}
}
