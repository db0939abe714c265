package main

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/patches"
)

func TestInstallRunAndRemove(t *testing.T) {
	m := newModule(t, oldGoja)
	before := m.files()
	m.refuses("status", "not installed")

	m.succeeds("install", "a newer goja", oldGoja, `import "example.com/goja-accessors/proposal"`, "proposal.SetDefault(proposal.All)")
	installed := m.files()
	if !strings.Contains(m.read(installDir+"/goja/LICENSE"), "Dmitry Panov") || !strings.Contains(m.read("go.mod"), "// The engine.") {
		t.Error("upstream's licence or the comment in go.mod is missing")
	}
	m.checkRuns(forkProgram)
	m.succeeds("status", "up to date")
	m.succeeds("install", "up to date")
	m.checkFiles(installed)

	m.succeeds("remove")
	m.checkFiles(before)
	if _, err := os.Stat("third_party"); !errors.Is(err, fs.ErrNotExist) {
		t.Error("third_party is still there")
	}
	m.succeeds("remove", "nothing to remove")
}

func TestTidyAndVendor(t *testing.T) {
	m := newModule(t, oldGoja)
	m.goCommand("mod", "vendor")
	const vendored = "vendor/github.com/dop251/goja/vm.go"
	stock := m.read(vendored)
	m.write(vendored, stock+"// mine\n")
	m.refuses("install", "goja/vm.go (changed)", "go mod vendor")
	m.write(vendored, stock)

	m.succeeds("install")
	m.checkRuns(forkProgram)
	m.goCommand("mod", "tidy")
	m.goCommand("mod", "vendor")
	m.checkRuns(forkProgram)
	m.succeeds("status")

	m.removeAll(installDir + "/goja/.github")
	m.succeeds("status")
	record := m.read(installDir + "/install.json")
	m.removeAll(installDir)
	m.refuses("install", "-force")
	m.write(installDir+"/install.json", record)
	m.succeeds("install -force")

	m.write("go.mod", "// Changed since.\n"+m.read("go.mod"))
	m.succeeds("remove", "go mod tidy")
	m.checkRuns(stockProgram)
	if m.read(vendored) != stock {
		t.Error("vendor/ does not have the earlier goja")
	}
}

func TestRemoveKeepsLaterChanges(t *testing.T) {
	m := newModule(t, oldGoja)
	m.write("third_party/other/README", "not ours")
	m.succeeds("install")
	m.goCommand("mod", "tidy")
	m.goCommand("mod", "edit", "-replace", "example.com/mine=./mine")
	m.write("main.go", forkProgram)
	m.succeeds("remove", "still import", "main.go")
	if goMod := m.read("go.mod"); strings.Contains(goMod, "goja-accessors") || !strings.Contains(goMod, "./mine") || m.read("third_party/other/README") == "" {
		t.Error(goMod)
	}
	m.checkRuns(stockProgram)
}

func TestModuleThatHasNoGojaYet(t *testing.T) {
	m := newModule(t, pinnedGoja(t))
	m.removeAll("library")
	m.removeAll("go.sum")
	m.write("go.mod", "module service\n\ngo 1.26.0\n")
	m.write("main.go", "package main\n\nfunc main() {}\n")
	m.succeeds("install -dir déps") // not a valid import path
	m.write("library/library.go", library)
	m.checkRuns(forkProgram)
	m.goCommand("mod", "tidy")
	m.succeeds("status")
}

func TestWorkspace(t *testing.T) {
	m := newModule(t, oldGoja)
	m.write("sibling/go.mod", "module example.com/sibling\n\ngo 1.22\n")
	m.write("go.work", "go 1.22\n\nuse (\n\t.\n\t./sibling\n)\n")
	m.goCommand("mod", "edit", "-require", "example.com/sibling@v0.0.0")
	before := m.files()

	m.succeeds("install")
	m.succeeds("remove")
	m.checkFiles(before)

	m.goCommand("mod", "edit", "-droprequire", "example.com/sibling")
	m.succeeds("install")
	m.checkRuns(forkProgram)
	m.goCommand("work", "edit", "-replace", "github.com/dop251/goja=../elsewhere")
	m.refuses("status", "go.work")
	m.refuses("install", "go.work", "elsewhere")
}

func TestMoveToAnotherDirectory(t *testing.T) {
	m := newModule(t, pinnedGoja(t))
	before := m.files()
	m.succeeds("install")
	m.succeeds("install -dir internal/forks", "internal/forks/goja-accessors")
	t.Chdir("library")
	m.succeeds("install", "internal/forks/goja-accessors is up to date")
	t.Chdir("..")
	m.succeeds("remove")
	m.checkFiles(before)
}

func TestRefusals(t *testing.T) {
	m := newModule(t, pinnedGoja(t))
	m.refuses("install -dir ../outside", "inside the module")
	m.refuses("install -dir vendor", "outside vendor/")
	m.refuses("install -upstream "+oldGoja, "patch 1-fixes/00", ".go")

	m.write("occupied/goja-accessors/notes.txt", "mine")
	m.refuses("install -dir occupied", "not made by goja-fork", "-dir")

	goMod := m.read("go.mod")
	m.write("go.mod", goMod+"\nreplace github.com/dop251/goja => ../my-goja\n")
	m.refuses("install", "../my-goja", "delete that line")
	m.refuses("remove", "../my-goja")
	m.write("go.mod", goMod)

	m.succeeds("install")
	const edited = installDir + "/goja/vm.go"
	original := m.read(edited)
	m.write(edited, strings.ReplaceAll(original, "\n", "\r\n"))
	m.succeeds("status")
	m.write(edited, original+"// mine\n")
	m.write(installDir+"/goja/mine.go", "package goja\n")
	for _, command := range []string{"install", "status", "remove"} {
		m.refuses(command, "goja/vm.go (changed)", "goja/mine.go (added)")
	}

	m.succeeds("install -force")
	m.succeeds("status")

	m.write(installDir+"/install.json", `{"format": 4, "files": []}`)
	m.refuses("install", "format 4", "update goja-fork")
	m.write(installDir+"/install.json", `{"format": 1, `)
	m.refuses("remove", "install.json is damaged")

	t.Chdir(t.TempDir())
	m.refuses("install", "no go.mod")
	for _, commandLine := range []string{"", "upgrade", "install extra", "status -dir x", "export"} {
		m.expect(t.Context(), exitUsage, commandLine, "usage:")
	}
}

// cancelledOnceInstalled is an interrupt at the last moment.
type cancelledOnceInstalled struct {
	context.Context
	cancel func()
}

func (c cancelledOnceInstalled) Err() error {
	if goMod, _ := os.ReadFile("go.mod"); strings.Contains(string(goMod), installDir) {
		c.cancel()
	}
	return c.Context.Err()
}

func TestInterruptChangesNothing(t *testing.T) {
	m := newModule(t, oldGoja)
	before := m.files()
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	late, cancelLate := context.WithCancel(t.Context())
	defer cancelLate()
	for _, ctx := range []context.Context{cancelled, cancelledOnceInstalled{late, cancelLate}} {
		m.expect(ctx, exitFailure, "install", "interrupted, and nothing has changed")
		m.checkFiles(before)
		if entries, err := os.ReadDir("."); err != nil || len(entries) != 4 {
			t.Error(entries, err)
		}
	}
}

// TestRecordFormat1 holds what the first release wrote. It must keep passing as it stands.
func TestRecordFormat1(t *testing.T) {
	for _, commands := range [][]string{{"remove"}, {"install", "remove"}} {
		m := newModule(t, pinnedGoja(t))
		before := m.files()
		goMod := m.read("go.mod") + `
require example.com/goja-accessors v0.0.0

replace github.com/dop251/goja => ./third_party/goja-accessors/goja

replace example.com/goja-accessors => ./third_party/goja-accessors/flags
`
		m.write(installDir+"/goja/old.go", "package goja\n")
		m.write(installDir+"/install.json", `{
			"format": 1, "goja": "v0.0.0-20991231000000-000000000000", "gojaChosen": false, "release": "0123456789abcdef", "patches": 3,
			"before": {"goMod": `+strconv.Quote(m.read("go.mod"))+`, "goSum": `+strconv.Quote(m.read("go.sum"))+`}, "beforeIsCopy": true,
			"goModAfter": `+strconv.Quote(goMod)+`, "goSumAfterHash": "`+filetree.Hash(before["go.sum"])+`",
			"files": {"goja/old.go": "9001f68e0ca664eff9ec14260a3305c51c5f275ad02d1fbc6e4ce6a178a4dd85"}}`)
		m.write("go.mod", goMod)

		m.refuses("status", "3 patches", "out of date")
		for _, command := range commands {
			if command == "install" {
				m.succeeds(command, "an older goja")
				m.succeeds("status")
			} else {
				m.succeeds(command)
			}
		}
		m.checkFiles(before)
	}
}

func TestExport(t *testing.T) {
	m := newModule(t, pinnedGoja(t))
	m.refuses("export library", "not an empty directory")
	m.refuses("export -upstream "+oldGoja+" failed", "patch 1-fixes/00")

	repo := gitrepo.Repo(filepath.Join(t.TempDir(), "goja"))
	m.succeeds("export "+string(repo), "go mod edit -replace")
	names, _ := fs.Glob(patches.Files, "*/*.patch")
	if count, err := repo.Git(t.Context(), "rev-list", "--count", "HEAD"); err != nil || count != strconv.Itoa(len(names)+1) {
		t.Errorf("%s commits for %d patches: %v", count, len(names), err)
	}

	// git and our own way of applying patches must agree.
	m.succeeds("install")
	if out, err := exec.Command("git", "-C", string(repo), "--work-tree", filepath.Join(mustGetwd(t), installDir, "goja"), "status", "--short").CombinedOutput(); err != nil || len(out) > 0 {
		t.Errorf("%v\n%s", err, out)
	}
}

func mustGetwd(t *testing.T) string {
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	return dir
}
