package worktree

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/upstream"
)

// toyList is a file of the toy goja. Its lines are far enough apart for patches not to share context.
var toyList = strings.Join(strings.Fields("a b c d e f g h i j k l m n o p q r s t u v w x y z"), "\n") + "\n"

// newToy is a checkout with no patches, whose goja has just a few lines. That has the versions v0.1.0, which is
// pinned, v0.2.0 and so on, with the given texts as its file "list".
func newToy(t *testing.T, lists ...string) checkout {
	proxy := checkout{t, t.TempDir()}
	proxy.serve(upstream.Goja, lists...)
	t.Setenv("GOPROXY", "file:///"+strings.TrimPrefix(filepath.ToSlash(proxy.root), "/"))
	t.Setenv("GOSUMDB", "off")
	t.Setenv("GOMODCACHE", t.TempDir())
	t.Setenv("GOFLAGS", "-modcacherw")

	c := checkout{t, t.TempDir()}
	c.write("go.mod", "module toy\n\ngo 1.26.0\n\nrequire "+upstream.Path+" v0.1.0\n")
	c.write("go.sum", "")
	c.write("toy.go", "package toy\n\nimport _ \""+upstream.Path+"\"\n")
	c.write("patches/README", "")
	c.do((*Project).Sync, "")
	return c
}

// serve makes c a module proxy for the engine, with one version for each list.
func (c checkout) serve(engine upstream.Engine, lists ...string) {
	goMod := "module " + engine.Path + "\n\ngo 1.26.0\n"
	for i, list := range lists {
		version, source := "v0."+string(rune('1'+i))+".0", checkout{c.T, c.TempDir()}
		source.write("go.mod", goMod)
		source.write(engine.Name+".go", "package "+engine.Name+"\n")
		source.write("list", list)
		var archive bytes.Buffer
		if err := zip.CreateFromDir(&archive, module.Version{Path: engine.Path, Version: version}, source.root); err != nil {
			c.Fatal(err)
		}
		at := engine.Path + "/@v/" + version
		c.write(at+".zip", archive.String())
		c.write(at+".mod", goMod)
		c.write(at+".info", `{"Version": "`+version+`", "Time": "2026-01-01T00:00:00Z"}`)
	}
}

func (c checkout) files(dir string) filetree.Tree {
	c.Helper()
	files, err := filetree.Read(os.DirFS(filepath.Join(c.root, dir)))
	if err != nil {
		c.Fatal(err)
	}
	return files
}

// commit writes a file in goja/ and commits it.
func (c checkout) commit(message, name, text string) {
	c.Helper()
	c.write("goja/"+name, text)
	c.git("add", "--all")
	c.git("commit", "--message", message)
}

// commitEdit commits a replacement in the list as the patch with that ID.
func (c checkout) commitEdit(id, old, new string) {
	c.Helper()
	c.commit("Changed "+filepath.Base(id)+"\n\nPatch: "+id, "list", strings.Replace(c.git("show", "HEAD:list")+"\n", old, new, 1))
}

// exportThreeParts makes a series with a part after the proposal's.
func (c checkout) exportThreeParts() {
	c.Helper()
	c.commitEdit("1-fixes/first", "b\n", "B\n")
	c.commitEdit("1-fixes/second", "j\n", "J\n")
	c.commitEdit("2-language/syntax", "r\n", "R\n")
	c.commitEdit("3-speed/cache", "y\n", "Y\n")
	c.do((*Project).Export, "")
}

func (c checkout) checkPaths(files filetree.Tree, want string) {
	c.Helper()
	if got := strings.Join(files.Paths(), " "); got != strings.Join(strings.Fields(want), " ") {
		c.Errorf("got %s\nwant %s", got, want)
	}
}

func (c checkout) checkText(got, want string) {
	c.Helper()
	if got != want {
		c.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
