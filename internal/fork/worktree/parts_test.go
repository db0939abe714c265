package worktree

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRebaseSaysWhatItDid(t *testing.T) {
	slow(t)
	c := newToy(t, toyList, "new\n\n\n\n"+strings.NewReplacer("b\n", "B\n", "v\n", "V\n").Replace(toyList))
	c.exportThreeParts()
	c.checkText(c.do(func(p *Project, ctx context.Context) error { return p.Rebase(ctx, "v0.2.0") }, ""),
		`Rebased from goja v0.1.0 to v0.2.0, and replayed 3 of 4 patches.
Dropped 1-fixes/first, because upstream has it.
Moved the pin in go.mod from v0.1.0 to v0.2.0.
Renumbered patches/1-fixes/0001-second.patch
Rewrote patches/3-speed/0001-cache.patch
Removed patches/1-fixes/0001-first.patch
`)
	c.checkPaths(c.patches(), "1-fixes/0001-second.patch 2-language/0001-syntax.patch 3-speed/0001-cache.patch")
	want := c.git("show", "HEAD:list")
	c.rebuild()
	c.checkText(c.git("show", "HEAD:list"), want)
}

func TestPullRequests(t *testing.T) {
	slow(t)
	c := newToy(t, toyList)
	c.exportThreeParts()
	write := func(p *Project, ctx context.Context) error { return p.WritePullRequests(ctx, p.path("out")) }
	for _, name := range []string{"0009-stale.patch", "4-gone/0001-stale.patch", "4-gone/pull-request.md", "notes.txt"} {
		c.write("out/"+name, "")
	}
	for _, part := range []string{"1-fixes", "2-language", "3-speed"} {
		c.do(write, "part "+part+" needs a cover letter")
		c.write("patches/"+part+"/cover-letter.md", "# About "+part+"\n\nText.\n")
	}
	c.do(write, "")
	files := c.files("out")
	c.checkPaths(files, `0000-cover-letter.txt 0001-first.patch 0002-second.patch 0003-syntax.patch
		1-fixes/0000-cover-letter.txt 1-fixes/0001-first.patch 1-fixes/0002-second.patch 1-fixes/pull-request.md
		2-language/0000-cover-letter.txt 2-language/0001-syntax.patch 2-language/pull-request.md
		3-speed/0000-cover-letter.txt 3-speed/0001-cache.patch 3-speed/pull-request.md
		notes.txt pull-request.md`)
	for name, want := range map[string]string{
		"pull-request.md":               "# About 2-language",
		"0000-cover-letter.txt":         "[PATCH 0/3] About 2-language",
		"1-fixes/0002-second.patch":     "[PATCH 2/2] Changed second",
		"3-speed/0000-cover-letter.txt": "[PATCH 0/1] About 3-speed",
		"3-speed/0001-cache.patch":      "\nindex ",
	} {
		if text := string(files[name]); !strings.Contains(text, want) || strings.Contains(text, "Patch:") {
			t.Errorf("%s lacks %q or has a trailer:\n%s", name, want, text)
		}
	}

	stock := c.git("rev-list", "--max-parents=0", "HEAD")
	for pattern, part := range map[string]string{"*.patch": "language", "*/*.patch": "speed"} {
		names, _ := filepath.Glob(filepath.Join(c.root, "out", pattern))
		c.git("reset", "--hard", stock)
		c.git(append([]string{"am"}, names...)...)
		c.checkText(c.git("show", "HEAD:list")+"\n", c.writtenList(part))
	}
}

// writtenList returns the list as WriteFork makes it.
func (c checkout) writtenList(part string) string {
	c.Helper()
	dir := filepath.Join(c.TempDir(), "fork")
	c.do(func(p *Project, ctx context.Context) error { return p.WriteFork(ctx, part, dir) }, "")
	list, err := os.ReadFile(filepath.Join(dir, "list"))
	if err != nil {
		c.Fatal(err)
	}
	return string(list)
}

func TestWriteFork(t *testing.T) {
	slow(t)
	c := newToy(t, toyList)
	c.exportThreeParts()
	c.checkText(c.writtenList("language"), strings.NewReplacer("b", "B", "j", "J", "r", "R").Replace(toyList))
	c.do(func(p *Project, ctx context.Context) error { return p.WriteFork(ctx, "all", p.path("goja")) }, "not an empty directory")
	c.do(func(p *Project, ctx context.Context) error { return p.WriteFork(ctx, "limits", p.path("new")) }, "fixes, language, speed or all")
}

func TestVerify(t *testing.T) {
	slow(t)
	c := newToy(t, toyList)
	c.commit("Declared\n\nPatch: 1-fixes/declare", "a.go", "package goja\n\nconst a = 1\n")
	c.commit("Used too early\n\nPatch: 2-language/early", "b.go", "package goja\n\nconst b = c\n")
	c.commit("Declared late\n\nPatch: 2-language/late", "c.go", "package goja\n\nconst c = a\n")
	c.do((*Project).Export, "")
	c.checkText(c.do((*Project).VerifyParts, ""), `ok each patch of 1-fixes applies by itself
ok the series through 1-fixes/0001-declare.patch
ok the series through 2-language/0002-late.patch
`)
	c.do((*Project).VerifyPatches, "through 2-language/0001-early.patch: go build")

	c.git("reset", "--hard", "HEAD~2")
	c.commit("Needs the first to build\n\nPatch: 1-fixes/use", "b.go", "package goja\n\nconst b = a\n")
	c.commit("Fails\n\nPatch: 2-language/fail", "a_test.go", "package goja\n\nimport \"testing\"\n\nfunc TestA(t *testing.T) { t.Fail() }\n")
	c.do((*Project).Export, "")
	c.do((*Project).VerifyParts, "through 2-language/0001-fail.patch: go test")
	c.do((*Project).VerifyPatches, "1-fixes/0002-use.patch by itself: go build")

	c.git("reset", "--hard", "HEAD~2")
	c.commit("Needs the first to apply\n\nPatch: 1-fixes/change", "a.go", "package goja\n\nconst a = 2\n")
	c.do((*Project).Export, "")
	c.do((*Project).VerifyParts, "by itself, but patch 1-fixes/0002-change.patch does not apply")

	for needs, wantErr := range map[string]string{"declare": "", "change": `0002-change.patch needs "change", which is no earlier patch`} {
		c.git("commit", "--amend", "-m", "Says what it needs\n\nNeeds: "+needs+"\n\nPatch: 1-fixes/change")
		c.do((*Project).Export, "")
		c.do((*Project).VerifyParts, wantErr)
	}
}
