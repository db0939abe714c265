package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
)

// The install raises this module's x/text, and with it x/sync and x/tools.
const (
	serviceGoMod = `module service

go 1.25.0

require (
	github.com/dop251/goja v0.0.0-20260106131823-651366fbe6e3
	golang.org/x/sync v0.19.0
	golang.org/x/tools v0.42.0
)
`
	windowsFile = "package main\n\nimport _ \"golang.org/x/sync/errgroup\"\n"
	stringer    = "golang.org/x/tools/cmd/stringer"
)

// newService returns a tidy module with a tool, and an import that only Windows has.
func newService(t *testing.T) userModule {
	m := newEmptyModule(t)
	m.write("go.mod", serviceGoMod+"\ntool "+stringer+"\n")
	m.write("library/library.go", library)
	m.write("main.go", stockProgram)
	m.write("group_windows.go", windowsFile)
	m.goCommand("mod", "tidy")
	return m
}

// checkLoads finds what a missing requirement, checksum or vendored file would break, without compiling for Windows.
func (m userModule) checkLoads(env ...string) {
	m.Helper()
	if _, err := (gotool.Go{Env: append(env, "GOOS=windows")}).Run(m.Context(), "list", "-deps", "-test", "./...", stringer); err != nil {
		m.Fatal(err)
	}
}

func TestTidyModuleStaysTidy(t *testing.T) {
	slow(t)
	m := newService(t)
	before := m.files()
	m.succeeds("install", "golang.org/x/sync v0.19.0 => v0.", "golang.org/x/tools v0.42.0 => v0.", "golang.org/x/text v0.")
	m.goCommand("mod", "tidy", "-diff")
	m.checkLoads()
	m.succeeds("remove")
	m.checkFiles(before)

	m.succeeds("install")
	m.write("go.mod", "// Changed since.\n"+m.read("go.mod"))
	m.succeeds("remove", "had changed")
	m.goCommand("mod", "tidy", "-diff")
	m.checkLoads()
	if goMod := m.read("go.mod"); !strings.Contains(goMod, "x/tools v0.42.0") {
		t.Error(goMod)
	}
}

func TestUntidyModuleLosesNothing(t *testing.T) {
	slow(t)
	for name, edit := range map[string][]string{
		"an unused requirement":       {"get", "pgregory.net/rapid@v1.3.0"},
		"a tool that go run compiles": {"mod", "edit", "-droptool", stringer},
	} {
		t.Run(name, func(t *testing.T) {
			m := newService(t)
			m.goCommand(edit...)
			m.checkLoads()
			before := m.files()
			m.succeeds("install")
			m.checkLoads()
			for _, kept := range []string{"pgregory.net/rapid", "golang.org/x/tools"} {
				if strings.Contains(string(before["go.mod"]), kept) && !strings.Contains(m.read("go.mod"), kept) {
					t.Errorf("%s is gone", kept)
				}
			}
			m.succeeds("remove")
			m.checkFiles(before)
		})
	}
}

func TestVendoredToolAndOtherPlatform(t *testing.T) {
	slow(t)
	m := newService(t)
	m.goCommand("mod", "vendor")
	before := m.files()
	m.succeeds("install")
	m.checkLoads("GOFLAGS=-mod=vendor")
	m.succeeds("remove")
	m.checkFiles(before)
}

func TestGodebugDefaultsAreKept(t *testing.T) {
	slow(t)
	const godebugs = "{{.DefaultGODEBUG}}"
	for name, files := range map[string]struct{ godebug, goWork string }{
		"module":          {},
		"own setting":     {godebug: "tlsrsakex=0"},
		"own default":     {godebug: "default=go1.20"},
		"workspace":       {goWork: "go 1.21\n\nuse .\n"},
		"workspace, CRLF": {goWork: "// Ours.\r\ngo 1.21\r\nuse .\r\ngodebug panicnil=1\r\n"},
	} {
		t.Run(name, func(t *testing.T) {
			m := newModule(t, oldGoja)
			m.goCommand("mod", "edit", "-go=1.21")
			if files.godebug != "" {
				m.goCommand("mod", "edit", "-godebug", files.godebug)
			}
			if files.goWork != "" {
				m.write("go.work", files.goWork)
			}
			want, before := m.goCommand("list", "-f", godebugs), m.files()
			out := m.succeeds("install", "raised from 1.21", "for loop")
			if got := m.goCommand("list", "-f", godebugs); got != want || !strings.Contains(got, "httpmuxgo121=1") {
				t.Errorf("got %swant %s", got, want)
			}
			if strings.Contains(out, "godebug default=go1.21") == (name == "own default") {
				t.Error(out)
			}
			m.succeeds("remove")
			m.checkFiles(before)
		})
	}
}

func TestCRLFIsKept(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	for _, name := range []string{"go.mod", "go.sum"} {
		m.write(name, strings.ReplaceAll(m.read(name), "\n", "\r\n"))
	}
	checkCRLF := func() {
		t.Helper()
		for _, name := range []string{"go.mod", "go.sum"} {
			if text := m.read(name); strings.Count(text, "\r\n") != strings.Count(text, "\n") || strings.Contains(text, "\r\r") {
				t.Errorf("%s is %q", name, text)
			}
		}
	}
	before := m.files()
	m.succeeds("install")
	checkCRLF()
	m.succeeds("remove")
	m.checkFiles(before)

	m.succeeds("install")
	m.write("go.mod", "// Changed since.\r\n"+m.read("go.mod"))
	m.succeeds("remove", "had changed")
	checkCRLF()
}

// clashingPackage only compiles on stock goja: the fork gives Runtime a method of the same name as its field.
const clashingPackage = `package clash

import "github.com/dop251/goja"

type settings struct{ SetFeatures bool }

var _ = struct{ *goja.Runtime; settings }{}.SetFeatures
`

func TestInstallThatWouldBreakTheBuild(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.write("unfinished/unfinished.go", "package unfinished\n\nvar _ int = \"broken before\"\n")
	m.write("clash/clash.go", clashingPackage)
	m.refuses("install", "service/clash", "clash.go:7", "ambiguous", "-force")
	if out := m.succeeds("install -force", "no longer compiles", "service/clash"); strings.Contains(out, "unfinished") {
		t.Error(out)
	}
	m.succeeds("remove")
	m.removeAll("clash")
	m.succeeds("install")
	m.checkRuns(forkProgram)
}

// olderGo stands in for a toolchain that the real go command has selected. Like one, it rejects a go line newer than
// itself, also in the file that -modfile names.
const olderGo = `#!/bin/sh
unset GOTOOLCHAIN_INTERNAL_SWITCH_VERSION
version=$(basename "$0")
[ "$*" = "env GOVERSION" ] && echo "$version" && exit
for arg; do
	case $version$arg in go1.25.0-modfile=*)
		grep -q '^go 1.26' "${arg#*=}" && echo "go.mod requires go >= 1.26.0 (running go 1.25.0)" >&2 && exit 1
	esac
done
GOTOOLCHAIN=local exec go "$@"
`

func TestOlderGoSwitchesToolchain(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	bin := t.TempDir()
	for _, name := range []string{"go1.25.0", "go1.26.0"} {
		if err := os.WriteFile(filepath.Join(bin, name), []byte(olderGo), 0o777); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", bin+string(filepath.ListSeparator)+os.Getenv("PATH"))

	t.Setenv("GOTOOLCHAIN", "go1.25.0")
	m.refuses("install", "needs Go 1.26.0", "GOTOOLCHAIN=auto")
	t.Setenv("GOTOOLCHAIN", "go1.25.0+path")
	m.succeeds("install")
	m.checkRuns(forkProgram)
}

func TestModFileFlag(t *testing.T) {
	slow(t)
	m := newModule(t, pinnedGoja(t))
	if err := (filetree.Tree{"dev.mod": []byte(m.read("go.mod")), "dev.sum": []byte(m.read("go.sum"))}).Write("."); err != nil {
		t.Fatal(err)
	}
	t.Setenv("GOFLAGS", "-trimpath -modfile=dev.mod")
	for _, command := range []string{"install", "status", "remove"} {
		m.refuses(command, "GOFLAGS has -modfile=dev.mod", "without that flag")
	}
	m.succeeds("export " + filepath.Join(t.TempDir(), "fork"))
}

func TestVersion(t *testing.T) {
	slow(t)
	m := newModule(t, pinnedGoja(t))
	m.succeeds("install")
	_, release, _ := strings.Cut(m.succeeds("status"), "holds ")
	release, _, _ = strings.Cut(release, ".\n")
	t.Chdir(t.TempDir())
	m.succeeds("version", "goja-fork ", release, "sobek "+pinnedSobek(t))
}
