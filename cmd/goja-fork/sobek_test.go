package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	accessors "example.com/goja-accessors"
	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/overlay"
	"example.com/goja-accessors/internal/fork/upstream"
)

func pinnedSobek(t *testing.T) string {
	o, err := overlay.Load(accessors.Files)
	if err != nil {
		t.Fatal(err)
	}
	return o.Pin.Version
}

func newSobekModule(t *testing.T) userModule {
	m := newEmptyModule(t)
	m.write("go.mod", "module service\n\ngo 1.26.0\n\nrequire "+upstream.Sobek.Path+" "+pinnedSobek(t)+"\n")
	m.write("library/library.go", string(upstream.Sobek.Rename([]byte(library))))
	m.write("main.go", stockProgram)
	m.goCommand("mod", "tidy")
	return m
}

func TestSobekIsRecognised(t *testing.T) {
	slow(t)
	m := newSobekModule(t)
	m.useLaterParts("SPEED", "LIMITS")
	before := m.files()
	m.refuses("install -through speed", "sobek gets no part after language")
	m.succeeds("install", "Installed sobek "+pinnedSobek(t), "the parts fixes and language only")
	m.checkInstallHas("sobek/decorator.go", "sobek/SPEED", "goja")
	if goMod := m.read("go.mod"); strings.Contains(goMod, upstream.Path) || !strings.Contains(m.read(installDir+"/install.json"), `"format": 3`) {
		t.Error(goMod)
	}
	m.goCommand("mod", "tidy", "-diff")
	m.checkRuns(forkProgram)
	m.succeeds("status", "holds sobek", "up to date")
	m.succeeds("install", "is up to date")

	repo := gitrepo.Repo(filepath.Join(t.TempDir(), "sobek"))
	m.succeeds("export "+string(repo), "-replace "+upstream.Sobek.Path+"=", upstream.Sobek.Path+"/parser")
	if changes, err := repo.Git(t.Context(), "--work-tree", filepath.Join(mustGetwd(t), installDir, "sobek"), "status", "--short"); err != nil || changes != "" {
		t.Errorf("git and the install differ: %v\n%s", err, changes)
	}

	m.succeeds("remove", "stock sobek")
	m.checkFiles(before)
}

func TestModuleWithBothEngines(t *testing.T) {
	slow(t)
	m := newSobekModule(t)
	m.importOnlyTokensOf(upstream.Goja, upstream.Sobek)
	m.goCommand("mod", "edit", "-require", upstream.Path+"@"+pinnedGoja(t))
	m.goCommand("mod", "tidy")
	before := m.files()
	m.refuses("install", "both goja and sobek", "-engine")
	m.refuses("export fork", "-engine")
	m.refuses("status", "not installed")
	m.expect(t.Context(), exitUsage, "install -engine otto", "goja or sobek")

	for chosen, other := range map[string]string{"goja": "sobek", "sobek": "goja"} {
		m.succeeds("install -engine "+chosen, "Installed "+chosen, "also requires "+other)
		m.succeeds("install", "is up to date: "+chosen)
		m.refuses("install -engine "+other, "'goja-fork remove' first")
		m.succeeds("remove")
		m.checkFiles(before)
	}
}

func TestModulesExample(t *testing.T) {
	slow(t)
	for host, install := range map[string]string{"modules": "install", "sobek": "install -engine sobek"} {
		t.Run(host, func(t *testing.T) {
			example, err := filetree.Read(os.DirFS("../../examples/modules"))
			if err == nil {
				example["main.go"], err = os.ReadFile("../../examples/" + host + "/main.go")
			}
			if err != nil {
				t.Fatal(err)
			}
			m := newEmptyModule(t)
			m.write("go.mod", "module example\n\ngo 1.26.0\n")
			if err := example.Write("."); err != nil {
				t.Fatal(err)
			}
			m.succeeds(install)
			_, comment, _ := strings.Cut(m.read("main.js"), "// Output:\n")
			if got, want := m.goCommand("run", ".", "main.js"), regexp.MustCompile(`(?m)^// `).ReplaceAllString(comment, ""); got != want || want == "" {
				t.Errorf("got:\n%swant:\n%s", got, want)
			}
			if host == "sobek" {
				m.checkInstallHas("flags/proposal", "flags/loader", "flags/lower", "flags/web", "flags/intl")
				return
			}
			m.goCommand("mod", "tidy", "-diff")
			m.refuses("install -through limits", "/web, which these files import", "main.go", "-through modules")
			m.succeeds("remove", "/loader and ", "main.go")
		})
	}
}
