package main

import (
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/gotool"
	"example.com/goja-accessors/internal/fork/upstream"
)

// addSibling makes a workspace in the module's root, with a second member.
func (m userModule) addSibling() {
	m.write("sibling/go.mod", "module example.com/sibling\n\ngo 1.22\n")
	m.write("sibling/sibling.go", "package sibling\n")
	m.write("go.work", "go 1.25.0\n\nuse (\n\t.\n\t./sibling\n)\n")
}

func TestMemberBuildsWithoutItsWorkspace(t *testing.T) {
	slow(t)
	m := newService(t)
	m.addSibling()
	before := m.files()
	m.succeeds("install")
	m.succeeds("remove")
	m.checkFiles(before)

	m.succeeds("install")
	m.checkLoads(gotool.NoWorkspace)
	m.checkLoads()
}

func TestImportOfASiblingAddsNoRequirement(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.addSibling()
	m.write("uses/uses.go", "package uses\n\nimport _ \"example.com/sibling\"\n")
	m.succeeds("install")
	if goMod := m.read("go.mod"); strings.Contains(goMod, "sibling") {
		t.Error(goMod)
	}
	m.goCommand("build", "./uses")
}

func TestInstallThatWouldBreakAnotherMember(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.addSibling()
	m.write("sibling/clash/clash.go", clashingPackage)
	m.refuses("install", "example.com/sibling/clash (in the workspace)", "ambiguous")
}

func TestVendorInAWorkspace(t *testing.T) {
	slow(t)
	const vendored = "vendor/github.com/dop251/goja/vm.go"
	for _, verb := range []string{"mod", "work"} {
		t.Run("go "+verb+" vendor", func(t *testing.T) {
			m := newModule(t, oldGoja)
			if verb == "mod" {
				m.goCommand("mod", "vendor")
			}
			m.addSibling()
			if verb == "work" {
				m.goCommand("work", "vendor")
			}
			before, stock := m.files(), m.read(vendored)
			m.write(vendored, stock+"// mine\n")
			m.refuses("install", "'go "+verb+" vendor'")
			m.write(vendored, stock)

			m.succeeds("install")
			if m.read(vendored) == stock {
				t.Error("vendor/ has stock goja")
			}
			if verb == "mod" {
				t.Setenv("GOWORK", "off")
			}
			m.goCommand("list", "-mod=vendor", "-deps", "./...")
			m.succeeds("remove")
			m.checkFiles(before)
		})
	}
}

func TestOwnVendorUnderAWorkspaceAbove(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.goCommand("mod", "vendor")
	files := m.files()
	t.Chdir(t.TempDir())
	m.write("go.work", "go 1.22\n\nuse ./service\n")
	if err := files.Write("service"); err != nil {
		t.Fatal(err)
	}
	t.Chdir("service")
	m.succeeds("install")
	t.Setenv("GOWORK", "off")
	m.checkRuns(forkProgram)
}

func TestWorkspaceThatIsTurnedOffKeepsBuilding(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.addSibling()
	t.Setenv("GOWORK", "off")
	m.succeeds("install", "in go.work")
	t.Setenv("GOWORK", "")
	m.checkRuns(forkProgram)
}

func TestUseLinesLeaveWithTheInstall(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.addSibling()
	m.importOnlyTokensOf(upstream.Goja)
	goWork := m.read("go.work")
	for _, command := range []string{"install -dir elsewhere", "install -through fixes", "remove"} {
		m.succeeds("install -through all")
		m.goCommand("work", "use", "-r", ".")
		if !strings.Contains(m.read("go.work"), "goja-accessors/flags") {
			t.Fatal(m.read("go.work"))
		}
		m.succeeds("status")
		m.succeeds(command)
		m.goCommand("run", ".")
	}
	if got := m.read("go.work"); got != goWork {
		t.Error(got)
	}
}

func TestAnotherMemberSeesTheInstall(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.addSibling()
	m.goCommand("mod", "edit", "-require", "service@v0.0.0", "-replace", "service=../", "sibling/go.mod")
	m.succeeds("install", "sibling requires this one")
	root := mustGetwd(t)
	t.Chdir("sibling")
	m.succeeds("status", "from the module in "+root, "up to date")
	m.refuses("remove", root, "there")
	m.refuses("install", "can only have one")
	t.Setenv("GOWORK", "off")
	m.refuses("status", "not installed")
}
