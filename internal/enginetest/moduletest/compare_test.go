package moduletest

import (
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/dop251/goja"

	"example.com/goja-accessors/loader"
)

var (
	draws     = flag.Int("draws", 200, "how many graphs; a quarter as many trees are drawn, as each has hundreds of specifiers")
	firstSeed = flag.Uint64("seed", 0, "the seed of the first; a failure names its own")
)

// drawing is a directory whose main.mjs exports a list of lines.
type drawing struct {
	*rand.Rand
	files fstest.MapFS
}

func (d drawing) write(name, format string, args ...any) {
	d.files[name] = &fstest.MapFile{Data: fmt.Appendf(nil, format, args...)}
}

func (d drawing) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d drawing) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// nodeDriver prints one line of JSON for each directory. It writes at once, since the process may crash.
const nodeDriver = `
	import { writeSync } from "node:fs";
	const out = 3;
	for (const dir of process.argv.slice(1)) writeSync(out, JSON.stringify((await import(dir + "/main.mjs")).default) + "\n");`

// onNode returns a line for each directory. It is empty where Node.js crashes: V8 fails one of its own checks on some
// imports of a module whose cycle has failed.
func onNode(t *testing.T, dirs []string) (lines []string) {
	for len(lines) < len(dirs) {
		out, err := os.Create(filepath.Join(t.TempDir(), "out"))
		if err != nil {
			t.Fatal(err)
		}
		node := exec.Command("node", append([]string{"--no-warnings", "--input-type=module", "-e", nodeDriver}, dirs[len(lines):]...)...)
		node.ExtraFiles = []*os.File{out}
		if messages, err := node.CombinedOutput(); err != nil && !strings.Contains(string(messages), "Check failed") {
			t.Fatalf("Node.js: %v\n%s", err, messages)
		}
		out.Close()
		text, err := os.ReadFile(out.Name())
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, strings.Split(string(text), "\n")...)
	}
	return lines
}

// perProcess bounds the files on the disk, and what Node.js keeps.
const perProcess = 200

func compareWithNode(t *testing.T, count int, draw func(drawing)) {
	if exec.Command("node", "-e", "process.exit(process.features.require_module ? 0 : 1)").Run() != nil {
		t.Skip("needs Node.js 20.19, 22.12 or later")
	}
	crashes := 0
	for first := 0; first < count; first += perProcess {
		root, err := filepath.EvalSymlinks(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		var drawings []drawing
		var dirs []string
		for i := range min(perProcess, count-first) {
			d := drawing{rand.New(rand.NewPCG(*firstSeed+uint64(first+i), 0)), fstest.MapFS{}}
			draw(d)
			drawings, dirs = append(drawings, d), append(dirs, filepath.Join(root, fmt.Sprint(i)))
			if err := os.CopyFS(dirs[i], d.files); err != nil {
				t.Fatal(err)
			}
		}
		lines := onNode(t, dirs)
		for i, d := range drawings {
			if got := onFork(d.files); lines[i] == "" {
				crashes++
			} else if lines[i] != got {
				t.Fatalf("-seed %d\n%s\n%s", *firstSeed+uint64(first+i), listing(d.files), firstDifference(got, lines[i]))
			}
		}
		os.RemoveAll(root)
	}
	if t.Logf("%d are the same, and Node.js crashed on %d", count-crashes, crashes); crashes > count/10 {
		t.Error("too few were compared")
	}
}

func onFork(files fs.FS) string {
	rt := goja.New()
	rt.SetModuleLoader(loader.New(files, loader.WithConditions("node")))
	exports, err := rt.Import("./main.mjs")
	if err != nil {
		return err.Error()
	}
	stringify, _ := goja.AssertFunction(rt.Get("JSON").ToObject(rt).Get("stringify"))
	text, _ := stringify(nil, exports.Get("default"))
	return text.String()
}

func listing(files fstest.MapFS) (text string) {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if !strings.HasPrefix(string(files[name].Data), selfReport) && !strings.Contains(string(files[name].Data), "specifier => ") {
			text += fmt.Sprintf("%s: %s\n", name, files[name].Data)
		}
	}
	return text
}

func firstDifference(got, want string) string {
	gotLines, wantLines := strings.Split(got+`","end`, `","`), strings.Split(want+`","end`, `","`)
	i := 0
	for i < min(len(gotLines), len(wantLines))-1 && gotLines[i] == wantLines[i] {
		i++
	}
	return fmt.Sprintf("after %s\n   fork: %s\nNode.js: %s", strings.Join(gotLines[max(i-8, 0):i], "; "), gotLines[i], wantLines[i])
}
