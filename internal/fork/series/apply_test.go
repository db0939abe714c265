package series

import (
	"errors"
	"testing"
	"testing/fstest"

	"example.com/goja-accessors/internal/fork/filetree"
)

const patch = "diff --git a/list b/list\r\n--- a/list\r\n+++ b/list\r\n@@ -1,3 +1,3 @@\r\n a\r\n-b\r\n+B\r\n c\r\n" +
	"diff --git a/new b/new\r\nnew file mode 100644\r\n--- /dev/null\r\n+++ b/new\r\n@@ -0,0 +1 @@\r\n+text\r\n"

func apply(t *testing.T, base filetree.Tree) (filetree.Tree, error) {
	s, err := Load(fstest.MapFS{"1-fixes/0001-change.patch": {Data: []byte(patch)}})
	if err != nil {
		t.Fatal(err)
	}
	return s.Apply(base)
}

func TestApplyFindsMovedLines(t *testing.T) {
	got, err := apply(t, filetree.Tree{"list": []byte("x\nb\na\nb\nc\na\nb\nc\n")})
	if err != nil || string(got["list"]) != "x\nb\na\nB\nc\na\nb\nc\n" || string(got["new"]) != "text\n" {
		t.Errorf("%q, %v", got, err)
	}
}

func TestConflictNamesPatchAndFile(t *testing.T) {
	for _, c := range []struct {
		base filetree.Tree
		file string
	}{
		{filetree.Tree{"list": []byte("a\nother\nc\n")}, "list"},
		{filetree.Tree{}, "list"},
		{filetree.Tree{"list": []byte("a\nb\nc\n"), "new": nil}, "new"},
	} {
		_, err := apply(t, c.base)
		if conflict, ok := errors.AsType[*ConflictError](err); !ok || conflict.Patch.Path != "1-fixes/0001-change.patch" || conflict.File != c.file {
			t.Errorf("%q: %v", c.base, err)
		}
	}
}
