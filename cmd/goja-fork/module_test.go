package main

import (
	"context"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	accessors "example.com/goja-accessors"
	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
	"example.com/goja-accessors/internal/fork/upstream"
	"example.com/goja-accessors/patches"
)

// oldGoja is too old for the series to apply to.
const oldGoja = "v0.0.0-20250630131328-58d95d85e994"

const (
	installDir = "third_party/goja-accessors"

	// Both programs reach goja through a package of their own, as they would through a library.
	library = `package library

import "github.com/dop251/goja"

func Run(src string) (goja.Value, error) { return goja.New().RunString(src) }
`
	stockProgram = `package main

import ("fmt"; "service/library")

func main() { fmt.Print(library.Run("6 * 7")) }
`
	forkProgram = `package main

import ("fmt"; "service/library"; "example.com/goja-accessors/proposal")

func main() {
	proposal.SetDefault(proposal.All)
	fmt.Print(library.Run("new (class { accessor id { get; #set; } constructor() { this.#id = 42; } })().id"))
}
`
)

// userModule is a module outside the checkout, which is the test's working directory.
type userModule struct {
	*testing.T
	patches fs.FS // the series that its goja-fork holds
}

func pinnedGoja(t *testing.T) string {
	pin, err := upstream.ReadPin(accessors.Files)
	if err != nil {
		t.Fatal(err)
	}
	return pin.Version
}

func newEmptyModule(t *testing.T) userModule {
	t.Chdir(t.TempDir())
	t.Setenv("GOWORK", "")
	t.Setenv("GOFLAGS", "-trimpath -buildvcs=false") // so that the copies of the fork share the build cache
	// Made-up module paths must not lead the go command to their hosts.
	proxy, err := gotool.Go{}.Run(t.Context(), "env", "GOPROXY")
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("GOPROXY", strings.TrimSuffix(strings.TrimSpace(proxy), ",direct"))
	return userModule{t, patches.Files}
}

func newModule(t *testing.T, gojaVersion string) userModule {
	m := newEmptyModule(t)
	m.write("go.mod", "module service\n\ngo 1.22\n\n// The engine.\nrequire github.com/dop251/goja "+gojaVersion+"\n")
	m.write("library/library.go", library)
	m.write("main.go", stockProgram)
	m.goCommand("mod", "tidy")
	return m
}

// importOnlyTokensOf spares a test that runs no script the compiling of whole engines.
func (m userModule) importOnlyTokensOf(engines ...upstream.Engine) {
	program := "package main\n"
	for _, engine := range engines {
		program += "import _ \"" + engine.Path + "/token\"\n"
	}
	m.removeAll("library")
	m.write("main.go", program+"func main() {}\n")
}

func (m userModule) write(name, text string) {
	m.Helper()
	if err := (filetree.Tree{name: []byte(text)}).Write("."); err != nil {
		m.Fatal(err)
	}
}

func (m userModule) removeAll(name string) {
	m.Helper()
	if err := os.RemoveAll(name); err != nil {
		m.Fatal(err)
	}
}

func (m userModule) files() filetree.Tree {
	m.Helper()
	files, err := filetree.Read(os.DirFS("."))
	if err != nil {
		m.Fatal(err)
	}
	return files
}

func (m userModule) read(name string) string {
	return string(m.files()[name])
}

func (m userModule) checkFiles(want filetree.Tree) {
	m.Helper()
	got := m.files()
	for _, name := range slices.Concat(got.Paths(), want.Paths()) {
		if _, exists := got[name]; !exists || want[name] == nil || string(got[name]) != string(want[name]) {
			m.Fatalf("%s is\n%.1000s\nwant\n%.1000s", name, got[name], want[name])
		}
	}
}

func (m userModule) goCommand(args ...string) string {
	m.Helper()
	out, err := gotool.Go{}.Run(m.Context(), args...)
	if err != nil {
		m.Fatal(err)
	}
	return out
}

func (m userModule) checkRuns(program string) {
	m.Helper()
	m.write("main.go", program)
	if out := m.goCommand("run", "."); out != "42 <nil>" {
		m.Fatal(out)
	}
	m.write("main.go", stockProgram)
}

// expect runs goja-fork, and checks its exit code and that it says each of parts. It returns all that it says.
func (m userModule) expect(ctx context.Context, code int, commandLine string, parts ...string) string {
	m.Helper()
	var out strings.Builder
	got := run(ctx, m.patches, strings.Fields(commandLine), &out, &out)
	if got != code || slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(out.String(), part) }) {
		m.Fatalf("goja-fork %s: exit %d, want %d and %q:\n%s", commandLine, got, code, parts, &out)
	}
	return out.String()
}

func (m userModule) succeeds(commandLine string, parts ...string) string {
	m.Helper()
	return m.expect(m.Context(), exitOK, commandLine, parts...)
}

// refuses also checks that nothing has changed.
func (m userModule) refuses(commandLine string, parts ...string) {
	m.Helper()
	before := m.files()
	m.expect(m.Context(), exitFailure, commandLine, parts...)
	m.checkFiles(before)
}

func slow(t *testing.T) {
	if testing.Short() {
		t.Skip("'make test-long' runs it")
	}
}
