package worktree

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// rebuild makes goja/ anew from patches/.
func (c checkout) rebuild() {
	c.Helper()
	if err := os.RemoveAll(filepath.Join(c.root, "goja")); err != nil {
		c.Fatal(err)
	}
	c.do((*Project).Sync, "")
}

func TestTrailersNameTheFiles(t *testing.T) {
	c := newToy(t, toyList)
	c.commit("No body\n\nPatch: 1-fixes/bare", "one", "1\n")
	c.commit("Joined the part before it\n\nWhy.", "two", "2\n")
	c.commit("Has a body\n\nWhy, naïvely.\n\nPatch: 2-language/with-body", "three", "\x00binary\n")
	c.commit("Is signed\n\nPatch: 2-language/signed\nSigned-off-by: A <a@example.com>", "three", "\x00changed\n")
	c.do((*Project).Export, "")
	patches, tree := c.patches(), c.git("rev-parse", "HEAD^{tree}")
	c.checkPaths(patches, "1-fixes/0001-bare.patch 1-fixes/0002-joined-the-part-before-it.patch 2-language/0001-with-body.patch 2-language/0002-signed.patch")
	for name, text := range patches {
		if strings.Contains(string(text), "Patch:") {
			t.Errorf("%s has a trailer", name)
		}
	}

	c.rebuild()
	c.checkText(c.git("rev-parse", "HEAD^{tree}"), tree)
	c.checkText(c.git("log", "-4", "--reverse", "--format=%B"), `No body

Patch: 1-fixes/bare

Joined the part before it

Why.

Patch: 1-fixes/joined-the-part-before-it

Has a body

Why, naïvely.

Patch: 2-language/with-body

Is signed

Signed-off-by: A <a@example.com>

Patch: 2-language/signed`)
	c.checkText(c.do((*Project).Export, ""), "No file in patches/ has changed.\n")

	c.git("reset", "--hard", "HEAD~2")
	c.git("commit", "--amend", "--message", "Moved\n\nPatch: 3-speed/moved")
	c.do((*Project).Export, "")
	c.checkPaths(c.patches(), "1-fixes/0001-bare.patch 3-speed/0001-moved.patch")
}

func TestBadCommitsAreRefused(t *testing.T) {
	c := newToy(t, toyList)
	c.commit("Has no part to join", "new", "text\n")
	c.do((*Project).Export, "a trailer like")
	c.git("reset", "--hard", "HEAD~")
	c.exportThreeParts()
	before := c.patches().Digest()
	c.commit("Bad", "new", "text\n")
	for rest, want := range map[string]string{
		"\n\nPatch: 1-fixes/late":                   "out of order",
		"\n\nPatch: 3-speed/cache":                  "taken by 3-speed/0001-cache.patch",
		"\n\nPatch: 3-sped/new":                     "both number and name",
		"\n\nPatch: speed/new":                      "must be like",
		"\n\nPatch: 3-speed/0002-new.patch":         "must be like",
		"\n\nPatch: 3-speed/../../new":              "must be like",
		"\n\npatch: 3-speed/new":                    "must be like",
		"\n\nPatch: 3-speed/a\nPatch: 3-speed/b":    "the only such trailer",
		"\n\nPatch: 3-speed/new\n\nMore.":           "at the end",
		"\nPatch: 3-speed/new":                      "an empty line",
		"\n\nWhy\n---\nMore.\n\nPatch: 3-speed/new": "cut its message off",
	} {
		c.git("commit", "--amend", "--message", "Bad"+rest)
		c.do((*Project).Export, want)
		c.do((*Project).Export, "commit "+c.git("rev-parse", "--short=10", "HEAD")+` "Bad`)
	}
	c.git("reset", "--hard", "HEAD~")
	c.git("commit", "--allow-empty", "--message", "Empty")
	c.commit("After it", "new", "text\n")
	c.do((*Project).Export, `"Empty" in goja/: it changes nothing`)
	c.git("reset", "--hard", "HEAD~2")
	c.git("merge", "--no-ff", "--no-edit", "ORIG_HEAD")
	c.do((*Project).Export, "is a merge")
	c.checkText(c.patches().Digest(), before)
}

// replaceFirstPatch puts another edit in place of the first patch.
func (c checkout) replaceFirstPatch(old, new string) {
	c.Helper()
	commits := strings.Fields(c.git("rev-list", "--reverse", "HEAD"))
	c.git("reset", "--hard", commits[0])
	c.commitEdit("1-fixes/first", old, new)
	c.git(append([]string{"cherry-pick"}, commits[2:]...)...)
}

func TestChangingOnePatchLeavesTheOthersAlone(t *testing.T) {
	c := newToy(t, toyList)
	c.exportThreeParts()
	before := c.patches()
	c.replaceFirstPatch("b\n", "B\nand\nmore\nlines\n")
	tree := c.git("rev-parse", "HEAD^{tree}")
	c.checkText(c.do((*Project).Export, ""), "Rewrote patches/1-fixes/0001-first.patch\n")
	for name, text := range c.patches() {
		if changed := string(text) != string(before[name]); changed != (name == "1-fixes/0001-first.patch") {
			t.Errorf("%s: changed is %v", name, changed)
		}
	}
	c.rebuild()
	c.checkText(c.git("rev-parse", "HEAD^{tree}"), tree)

	c.replaceFirstPatch("g\n", "G\n") // in the second patch's context
	c.checkText(c.do((*Project).Export, ""), "Rewrote patches/1-fixes/0001-first.patch\nRewrote patches/1-fixes/0002-second.patch\n")
}

func TestPositionsThatWouldMisleadAreRewritten(t *testing.T) {
	const block = "1\n2\n3\n4\n5\n6\n7\n8\n"
	// The second patch changes one of two equal blocks, which are 8 lines apart. Halfway between them, git looks
	// forwards first and our own applier backwards.
	for name, test := range map[string]struct {
		changed string
		shift   int
	}{
		"both":     {block + strings.Replace(block, "4", "four", 1), 8},
		"only us":  {block + strings.Replace(block, "4", "four", 1), 4},
		"only git": {strings.Replace(block, "4", "four", 1) + block, -4},
	} {
		t.Run(name, func(t *testing.T) {
			c := newToy(t, toyList+block+block+"end\n")
			c.commitEdit("1-fixes/first", "b\n", strings.Repeat("B\n", 5))
			c.commitEdit("1-fixes/second", block+block, test.changed)
			c.do((*Project).Export, "")
			c.replaceFirstPatch("b\n", strings.Repeat("B\n", 5+test.shift))
			want := c.git("show", "HEAD:list") + "\n"
			c.checkText(c.do((*Project).Export, ""), "Rewrote patches/1-fixes/0001-first.patch\nRewrote patches/1-fixes/0002-second.patch\n")
			c.rebuild()
			c.checkText(c.git("show", "HEAD:list")+"\n", want)
			c.checkText(c.writtenList("all"), want)
		})
	}
}
