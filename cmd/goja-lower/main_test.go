package main

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const (
	group        = "class A { accessor x { get() {} } }\n"
	loweredGroup = "class A { get x() {} }\n"
	broken       = "\nclass A { accessor x { get; get; } }\n"
)

type tree = map[string]string

// enter makes a directory of the files, and works in it.
func enter(t *testing.T, files tree) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o755); err != nil {
			t.Fatal(err)
		}
	}
}

func present(t *testing.T) tree {
	files := tree{}
	err := fs.WalkDir(os.DirFS("."), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = os.ReadFile(name)
			files[name] = string(data)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestCommandLines(t *testing.T) {
	const utf16 = "\xFF\xFE1\x00"
	files := tree{
		"a.js": group, "marked.js": "\uFEFF#!/bin/sh\n" + group, "wide.js": utf16, "latin.js": "'\xE9'", "old.js": "old",
		"src/b.mjs": group, "src/deep/c.txt": group, "src/node_modules/d.js": broken, "bad/a.js": group, "bad/b.js": broken, "bad/c.js": ")",
	}
	for _, c := range []struct {
		args, stdin    string
		code           int
		stdout, stderr string
		written        tree
	}{
		{args: "a.js", stdout: loweredGroup},
		{stdin: group, stdout: loweredGroup},
		{args: "-o - -", stdin: group, stdout: loweredGroup},
		{args: "marked.js", stdout: "\uFEFF#!/bin/sh\n" + loweredGroup},
		{args: "wide.js", stdout: utf16},
		{args: "-keep-standard", stdin: "@d " + group, stdout: "@d " + loweredGroup},
		{args: "-o new/b.js a.js", written: tree{"new/b.js": loweredGroup}},
		{args: "-o a.js a.js", written: tree{"a.js": loweredGroup}},
		{args: "-o src/out src", written: tree{"src/out/b.mjs": loweredGroup, "src/out/deep/c.txt": group}},
		{args: "-o src src", written: tree{"src/b.mjs": loweredGroup}},

		{stdin: broken, code: 1, stderr: "<stdin>:2:29"},
		{args: "-o old.js bad/b.js", code: 1, stderr: "SyntaxError: An accessor group may only have one getter"},
		{args: "-o bad bad", code: 1, stderr: "c.js:1:1"},
		{args: "-o src a.js", code: 1, stderr: "src is a directory"},
		{args: "-o old.js src", code: 1, stderr: "old.js"},
		{args: "latin.js", code: 1, stderr: "latin.js:1:2: byte 0xE9"},
		{args: "missing.js", code: 1, stderr: "missing.js"},
		{args: "src", code: 2, stderr: "say with -o"},
		{args: "a.js -o b.js", code: 2, stderr: "put the flags before"},
		{args: "-source-map -o a.js a.js", code: 2, stderr: "overwritten"},
		{args: "-unknown", code: 2, stderr: "usage:"},
		{args: "-h", stderr: "usage:"},
	} {
		t.Run(c.args, func(t *testing.T) {
			enter(t, files)
			var stdout, stderr strings.Builder
			code := run(strings.Fields(c.args), strings.NewReader(c.stdin), &stdout, &stderr)
			if code != c.code || stdout.String() != c.stdout || !strings.Contains(stderr.String(), c.stderr) || c.stderr == "" && stderr.Len() > 0 {
				t.Errorf("exit %d\nstdout: %q\nstderr: %s", code, stdout.String(), stderr.String())
			}
			want := maps.Clone(files)
			if maps.Copy(want, c.written); !maps.Equal(present(t), want) {
				t.Errorf("the files are now %q", present(t))
			}
		})
	}
}

func TestErrorsOnNodePointAtTheSource(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("needs Node.js")
	}
	enter(t, tree{"my src/a.js": `const d = () => {}, fail = () => { throw new Error(); };
@d class A {
  accessor x { get;
    #set; } = ["😀é", fail()];
}
new A();`})
	var stdout, stderr strings.Builder
	if run([]string{"-source-map", "-o", "out", "my src"}, nil, nil, &stderr) != 0 || run([]string{"-source-map", "my src/a.js"}, nil, &stdout, &stderr) != 0 {
		t.Fatal(stderr.String())
	}
	if err := os.WriteFile("inline.js", []byte(stdout.String()), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, script := range []string{"out/a.js", "inline.js"} {
		trace, _ := exec.CommandContext(t.Context(), "node", "--enable-source-maps", script).CombinedOutput()
		for _, place := range []string{"1:42", "4:23", "6:1"} {
			if !strings.Contains(string(trace), filepath.Join("my src", "a.js")+":"+place) {
				t.Errorf("%s: the trace lacks %s:\n%s", script, place, trace)
			}
		}
	}
}
