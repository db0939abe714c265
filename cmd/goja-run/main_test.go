package main

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"example.com/goja-accessors/internal/fork/filetree"
)

// outcome runs the command in a directory with the given files, and returns "exit code|stdout|stderr".
func outcome(t *testing.T, files map[string]string, stdin string, args ...string) string {
	t.Helper()
	tree := filetree.Tree{}
	for name, text := range files {
		tree[name] = []byte(text)
	}
	t.Chdir(t.TempDir())
	if err := tree.Write("."); err != nil {
		t.Fatal(err)
	}
	var stdout, stderr strings.Builder
	code := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return fmt.Sprintf("%d|%s|%s", code, &stdout, &stderr)
}

func TestRuns(t *testing.T) {
	files := map[string]string{
		"a.js":          "const shared = 'a'; setTimeout(v => console.log(v), 0, 'timer');",
		"b.js":          "console.log(shared); console.error('b');",
		"lib/main.js":   "console.log(new (require('./model'))().x, require('./data.json').n);",
		"lib/model.js":  "module.exports = class { accessor x { get; } = 1; };",
		"lib/data.json": "\uFEFF{\"n\": 2}",
	}
	for _, c := range []struct {
		args        []string
		stdin, want string
	}{
		{[]string{"a.js", "b.js"}, "", "0|a\ntimer\n|b\n"},
		{[]string{"lib/main.js"}, "", "0|1 2\n|"},
		{nil, "console.log(typeof Symbol.metadata)", "0|symbol\n|"},
		{[]string{"-e", "var x = 1", "-"}, "console.log(x)", "0|1\n|"},
		{[]string{"-e", ""}, "console.log('unread')", "0||"},
		{[]string{"-strict", "-e", "console.log((function () { return this; })())"}, "", "0|undefined\n|"},
		{[]string{"-e", "const p = Promise.reject(1); Promise.resolve().then(() => p.catch(console.log))"}, "", "0|1\n|"},
		{[]string{"-e", "const i = setInterval(() => { console.log('tick'); clearInterval(i); }, 1)"}, "", "0|tick\n|"},
		{[]string{"-e", "clearInterval(setTimeout(console.log, 1e6)); clearTimeout(setInterval(console.log)); [{}, 0, undefined].map(clearTimeout)"}, "", "0||"},
		{[]string{"-e", "for (let i = 0; i < 9; i++) setTimeout(console.log, 0, i)"}, "", "0|0\n1\n2\n3\n4\n5\n6\n7\n8\n|"},
		{[]string{"-e", "setImmediate(a => { Promise.resolve(2).then(console.log); console.log(a); }, 1); setImmediate(console.log, 3)"}, "", "0|1\n2\n3\n|"},
		{[]string{"-e", "console.log('5%'); console.log('%d%', 5, 6); console.log(undefined, '%s'); console.log()"}, "", "0|5%\n5% 6\nundefined %s\n\n|"},
	} {
		if got := outcome(t, files, c.stdin, c.args...); got != c.want {
			t.Errorf("%q: got %q, want %q", c.args, got, c.want)
		}
	}
}

func TestFailures(t *testing.T) {
	files := map[string]string{
		"ok.js":       "console.log('ran');",
		"syntax.js":   "class A {\r\n\taccessor é { get; get; }\r\n}",
		"throws.js":   "class A { accessor x { get() { throw new Error('no'); } } }\nnew A().x;",
		"latin1.js":   "// ok\n'caf\xe9'",
		"unmarked.js": "1\x00;\x00",
		"dir/a.js":    "",
	}
	for _, c := range []struct {
		args []string
		want string // the start of the outcome
	}{
		{[]string{"syntax.js"}, "1||syntax.js:2:20: SyntaxError: An accessor group may only have one getter, as in '{ get; set; }' or '{ get; #set; }'\n\taccessor é { get; get; }\n\t                  ^\n"},
		{[]string{"-e", "require('./syntax')"}, "1||syntax.js:2:20: SyntaxError: An accessor group may only have one getter, as in '{ get; set; }' or '{ get; #set; }'\n\taccessor"},
		{[]string{"throws.js", "ok.js"}, "1||throws.js:1:38: Error: no\nclass A { accessor x { get() { throw new Error('no'); } } }\n" +
			strings.Repeat(" ", 37) + "^\n    at get x (throws.js:1:38)\n    at <anonymous> (throws.js:2:9)\n"},
		{[]string{"-e", "require('./throws')"}, "1||throws.js:1:38: Error: no\n"},
		{[]string{"-features", "none", "-e", "require('./throws')"}, "1||throws.js:1:11: SyntaxError: This syntax needs the GroupedAccessors feature"},
		{[]string{"-e", "setInterval(() => {}, 1); setTimeout(() => null.x)"}, "1||<command line>:1:49: TypeError"},
		{[]string{"-e", "setTimeout(async () => { throw new Error('late'); })"}, "1||<command line>:1:32: Unhandled rejection: Error: late\n"},
		{[]string{"-e", "Promise.reject(7); setTimeout(() => console.log('ran'))"}, "1||Unhandled rejection: 7\n"},
		{[]string{"-e", "throw { toString() { return `${this}`; } }"}, "1||<command line>:1:1: Uncaught { toString: [Function: toString] }\n"},
		{[]string{"-e", "class A { accessor a = new A(); } new A()"}, "1||<command line>:1:24: RangeError: Maximum call stack size exceeded\n"},
		{[]string{"ok.js", "missing.js"}, "1||goja-run: missing.js: "},
		{[]string{"dir"}, "1||goja-run: dir: is a directory, not a script\n"},
		{[]string{"latin1.js"}, "1||goja-run: latin1.js:2:5: byte 0xE9 is not UTF-8: the file's encoding is probably a legacy code page"},
		{[]string{"-e", "require('./latin1')"}, "1||latin1.js:2:5: byte 0xE9 is not UTF-8"},
		{[]string{"-e", "require('./dir')"}, "1||<command line>:1:8: Error: Cannot find module './dir': there is no such file"},
		{[]string{"unmarked.js"}, "1||goja-run: unmarked.js: the file's encoding looks like UTF-16"},
		{[]string{"-features", "modules"}, `2||invalid value "modules"`},
		{[]string{"-unknown"}, "2||flag provided but not defined"},
	} {
		if got := outcome(t, files, "", c.args...); !strings.HasPrefix(got, c.want) {
			t.Errorf("%q:\n got %q\nwant %q", c.args, got, c.want)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const script = "class A {\n  accessor é = `😀\n`\n}\nconsole.log(JSON.stringify(new A().é)) // the end\n"
	utf16 := func(order unicode.Endianness, text string) string {
		encoded, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	windows := strings.ReplaceAll("#!/usr/bin/env goja-run\n"+script, "\n", "\r\n")
	for name, saved := range map[string]string{
		"no final newline":      strings.TrimSpace(script),
		"shebang and CRLF":      windows,
		"UTF-8 mark":            "\uFEFF" + windows,
		"UTF-16, little-endian": utf16(unicode.LittleEndian, windows),
		"UTF-16, big-endian":    utf16(unicode.BigEndian, script),
	} {
		for _, args := range [][]string{{"a.js"}, {"-e", "require('./a.js')"}, {"-"}} {
			if got := outcome(t, map[string]string{"a.js": saved}, saved, args...); got != "0|\"😀\\n\"\n|" {
				t.Errorf("%s, %q: %q", name, args, got)
			}
		}
	}
}
