package worktree

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/overlay"
	"example.com/goja-accessors/internal/fork/upstream"
)

// newToyWithSobek has the series of exportThreeParts, and a sobek whose list has those replacements.
func newToyWithSobek(t *testing.T, oldNew ...string) checkout {
	c := newToy(t, toyList)
	c.exportThreeParts()
	proxy := checkout{t, filepath.FromSlash("/" + strings.TrimPrefix(os.Getenv("GOPROXY"), "file:///"))}
	proxy.serve(upstream.Sobek, strings.NewReplacer(oldNew...).Replace(toyList))
	return c
}

func pinToySobek(p *Project, ctx context.Context) error {
	return p.MoveSobekPin(ctx, "v0.1.0")
}

// checkSobekList applies the series as goja-fork does, and expects those replacements in the toy's list.
func (c checkout) checkSobekList(oldNew ...string) {
	c.Helper()
	c.do(func(p *Project, ctx context.Context) error {
		fork, _, err := p.sobekFork(ctx)
		if err == nil {
			c.checkText(string(fork["list"]), strings.NewReplacer(oldNew...).Replace(toyList))
		}
		return err
	}, "")
}

func TestOverlayPlacesAHunkWhoseContextDiffers(t *testing.T) {
	slow(t)
	c := newToyWithSobek(t, "h\n", "hh\n")
	c.do(pinToySobek, "")
	c.checkPaths(c.files(overlay.Dir), "1-fixes/second.patch sobek.sum")
	c.checkSobekList("h\n", "hh\n", "b\n", "B\n", "j\n", "J\n", "r\n", "R\n")

	before := c.files(overlay.Dir).Digest()
	c.do((*Project).RefreshOverlay, "")
	c.checkText(c.files(overlay.Dir).Digest(), before)
}

func TestOverlayAsksWhereItCannotPlaceAHunk(t *testing.T) {
	slow(t)
	c := newToyWithSobek(t, "j\n", "jj\n")
	c.do(pinToySobek, "list.rej has what could not be placed")
	c.do((*Project).RefreshOverlay, "still has hunks to place")
	c.editSobekList("jj\n", "JJ\n")
	if err := os.Remove(filepath.Join(c.root, editDir, "list.rej")); err != nil {
		t.Fatal(err)
	}
	c.do((*Project).RefreshOverlay, "")
	c.checkSobekList("b\n", "B\n", "j\n", "JJ\n", "r\n", "R\n")
}

func (c checkout) editSobekList(old, new string) {
	c.Helper()
	c.write(editDir+"/list", strings.Replace(string(c.files(editDir)["list"]), old, new, 1))
}

func TestOverlayNoticesThatAReplacedHunkHasChanged(t *testing.T) {
	slow(t)
	c := newToyWithSobek(t, "h\n", "hh\n")
	c.do(pinToySobek, "")
	const patch = "1-fixes/0002-second.patch"
	c.write("patches/"+patch, strings.Replace(string(c.files("patches")[patch]), "+J\n", "+J2\n", 1))
	c.do(func(p *Project, ctx context.Context) error {
		_, _, err := p.sobekFork(ctx)
		return err
	}, "has changed in list since overlay/1-fixes/second.patch was written")
	c.do((*Project).RefreshOverlay, "a hunk that has changed since")

	if err := os.Rename(filepath.Join(c.root, editDir), filepath.Join(t.TempDir(), "given-up")); err != nil {
		t.Fatal(err)
	}
	c.write("overlay/1-fixes/gone.patch", "Its patch was renamed.\n")
	c.do((*Project).RefreshOverlay, "no patch for overlay/1-fixes/gone.patch")
}

func TestOverlayEditOfAPatchThatApplies(t *testing.T) {
	slow(t)
	c := newToyWithSobek(t)
	c.do(pinToySobek, "")
	edit := func(id, wantError string) {
		t.Helper()
		c.do(func(p *Project, ctx context.Context) error { return p.EditOverlay(ctx, id) }, wantError)
	}
	edit("3-speed/cache", "sobek gets no patch")

	edit("2-language/syntax", "")
	c.editSobekList("z\n", "Z\n")
	c.do((*Project).RefreshOverlay, "")
	c.checkSobekList("b\n", "B\n", "j\n", "J\n", "r\n", "R\n", "z\n", "Z\n")

	edit("2-language/syntax", "")
	c.editSobekList("Z\n", "z\n")
	c.do((*Project).RefreshOverlay, "")
	c.checkPaths(c.files(overlay.Dir), "sobek.sum")
}
