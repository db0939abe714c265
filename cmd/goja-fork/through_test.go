package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/patches"
)

const patchThatAdds = `From 0000000000000000000000000000000000000000 Mon Sep 17 00:00:00 2001
From: A <a@example.com>
Date: Thu, 1 Jan 2026 00:00:00 +0000
Subject: [PATCH] Added %[1]s

---
diff --git a/%[1]s b/%[1]s
new file mode 100644
--- /dev/null
+++ b/%[1]s
@@ -0,0 +1 @@
+text
`

// useLaterParts gives goja-fork the real series through the proposal, and two made-up parts that add a file each.
// It returns the number of real patches.
func (m *userModule) useLaterParts(speedFile, limitsFile string) int {
	m.Helper()
	s, err := series.Load(patches.Files)
	if err == nil {
		s, err = s.Through(series.ProposalPart)
	}
	if err != nil {
		m.Fatal(err)
	}
	files := fstest.MapFS{
		"3-speed/0001-add.patch":  {Data: fmt.Appendf(nil, patchThatAdds, speedFile)},
		"4-limits/0001-add.patch": {Data: fmt.Appendf(nil, patchThatAdds, limitsFile)},
	}
	for _, patch := range s {
		files[patch.Path] = &fstest.MapFile{Data: patch.Text}
	}
	m.patches = files
	return len(s)
}

// checkInstallHas expects the first of the files in the install, and not the others.
func (m userModule) checkInstallHas(present string, absent ...string) {
	m.Helper()
	for _, name := range append(absent, present) {
		if _, err := os.Stat(installDir + "/" + name); (err == nil) != (name == present) {
			m.Errorf("%s: %v", name, err)
		}
	}
}

func TestThroughIsRemembered(t *testing.T) {
	slow(t)
	m := newModule(t, pinnedGoja(t))
	before := m.files()
	count := m.useLaterParts("SPEED", "LIMITS")
	for _, commandLine := range []string{"install -through sped", "install -through=", "export -through sped dir"} {
		m.expect(t.Context(), exitUsage, commandLine, "fixes, language, speed, limits or all")
	}

	m.succeeds("install -through language", fmt.Sprintf("%d patches through the part language", count), "proposal.SetDefault")
	m.checkInstallHas("keep.go", "goja/SPEED", "goja/LIMITS")
	m.checkRuns(forkProgram)
	m.succeeds("install -through speed")
	m.checkInstallHas("goja/SPEED", "goja/LIMITS")

	m.useLaterParts("SPEED", "LIMITS2")
	m.succeeds("status", "through the part speed", "up to date")
	m.succeeds("install", "is up to date")
	m.useLaterParts("SPEED2", "LIMITS2")
	m.refuses("status", "out of date", fmt.Sprintf("writes goja %s with %d patches through the part speed", pinnedGoja(t), count+1))
	m.succeeds("install")
	m.checkInstallHas("goja/SPEED2", "goja/SPEED", "goja/LIMITS2")

	delete(m.patches.(fstest.MapFS), "3-speed/0001-add.patch")
	m.refuses("install", "'-through speed'", "update goja-fork")
	m.refuses("status", "'-through speed'", "update goja-fork")

	m.succeeds("install -through limits")
	m.succeeds("install -through all", "Installed") // the same files, but not the same choice
	m.checkInstallHas("goja/LIMITS2")
	if record := m.read(installDir + "/install.json"); strings.Contains(record, `"through"`) || !strings.Contains(record, `"format": 1,`) {
		t.Errorf("%.300s", record)
	}
	m.succeeds("remove")
	m.checkFiles(before)
}

func TestThroughFixesHasNoProposal(t *testing.T) {
	slow(t)
	m := newModule(t, oldGoja)
	m.goCommand("mod", "vendor")
	before := m.files()
	checkFixesOnly := func() {
		t.Helper()
		if out := m.succeeds("install -through fixes", "Installed", "-through language"); strings.Contains(out, "proposal") {
			t.Error(out)
		}
		m.checkInstallHas("goja/vm.go", "flags", "keep.go")
		if goMod := m.read("go.mod"); strings.Contains(goMod, "example.com") || !strings.Contains(goMod, installDir) {
			t.Error(goMod)
		}
		m.checkRuns(stockProgram)
		m.succeeds("status", "through the part fixes")
		m.succeeds("install", "is up to date")
	}
	checkFixesOnly()
	m.succeeds("install -through language")
	m.checkRuns(forkProgram)
	m.write("main.go", forkProgram)
	m.refuses("install -through fixes", "main.go", "proposal")
	m.write("main.go", stockProgram)
	checkFixesOnly()
	m.succeeds("remove")
	m.checkFiles(before)
}

func TestConflictInALaterPartOffersThrough(t *testing.T) {
	slow(t)
	m := newModule(t, pinnedGoja(t))
	upstreamFlag := " -upstream " + pinnedGoja(t)
	m.useLaterParts("SPEED", "vm.go")
	m.refuses("install"+upstreamFlag, "4-limits/0001-add.patch", "vm.go", "'-through speed'")
	count := m.useLaterParts("vm.go", "LIMITS")
	for _, command := range []string{"install", "export fork"} {
		m.refuses(command+upstreamFlag, "3-speed/0001-add.patch", "vm.go", "'-through language'")
	}
	if out := m.expect(t.Context(), exitFailure, "install -upstream "+oldGoja, "leave out -upstream"); strings.Contains(out, "-through") {
		t.Errorf("no part comes before the fixes:\n%s", out)
	}
	m.succeeds("install -through language" + upstreamFlag)

	repo := gitrepo.Repo(filepath.Join(t.TempDir(), "goja"))
	m.succeeds("export -through language "+string(repo)+upstreamFlag, "SetDefaultFeatures")
	if got, err := repo.Git(t.Context(), "rev-list", "--count", "HEAD"); err != nil || got != strconv.Itoa(count+1) {
		t.Errorf("%s commits for %d patches: %v", got, count, err)
	}
	if marked, err := repo.Git(t.Context(), "log", "--oneline", "--grep=^Patch:"); err != nil || marked != "" {
		t.Errorf("commits with a trailer: %s %v", marked, err)
	}
	if out := m.succeeds("export -through fixes fork", "go mod edit"); strings.Contains(out, "Features") {
		t.Error(out)
	}
}
