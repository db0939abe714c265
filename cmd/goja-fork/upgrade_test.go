package main

import (
	"archive/zip"
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/goja-accessors/internal/fork/gotool"
)

// releaseWithoutParts has a flat series, an older goja and no -through.
const releaseWithoutParts = "7d0f748be60d7047aa677ab87dd85eb2ee06eb65"

// buildRelease returns the goja-fork of a commit in this project's history.
func buildRelease(t *testing.T, commit string) string {
	if out, err := exec.Command("git", "-C", "../..", "cat-file", "-e", commit).CombinedOutput(); err != nil {
		t.Skipf("commit %.7s is not at hand, as in a shallow clone or a source archive, so only TestRecordFormat1 covers "+
			"older installs; 'git fetch --unshallow' brings it (%v) %s", commit, err, out)
	}
	archive, err := exec.Command("git", "-C", "../..", "archive", "--format=zip", commit).Output()
	if err != nil {
		t.Fatal(err)
	}
	source, dir := t.TempDir(), t.TempDir()
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err == nil {
		err = os.CopyFS(source, files)
	}
	if err == nil {
		_, err = gotool.In(source).Run(t.Context(), "build", "-trimpath", "-buildvcs=false", "-o", dir, "./cmd/goja-fork")
	}
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Join(dir, "goja-fork")
}

// releaseWithoutModules wrote the formats 2 and 3, and installed package proposal alone.
const releaseWithoutModules = "d670cd3"

func TestInstallOfTheReleaseWithoutModules(t *testing.T) {
	slow(t)
	earlier := buildRelease(t, releaseWithoutModules)
	const program = `package main

import ("fmt"; "testing/fstest"; "github.com/dop251/goja"; "example.com/goja-accessors/loader")

func main() {
	rt := goja.New()
	rt.SetModuleLoader(loader.New(fstest.MapFS{"main.js": {Data: []byte("export default 42")}}))
	exports, err := rt.Import("./main.js")
	fmt.Print(exports.Get("default"), err)
}
`
	for _, flags := range []string{"", "-through limits"} {
		t.Run("install "+flags, func(t *testing.T) {
			m := newModule(t, pinnedGoja(t))
			before := m.files()
			if out, err := exec.Command(earlier, strings.Fields("install "+flags)...).CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
			m.expect(t.Context(), exitFailure, "status", "out of date")
			m.succeeds("install")
			if flags != "" { // the choice of parts holds until another is made
				m.checkInstallHas("flags/proposal", "flags/loader")
				m.succeeds("install -through all")
			}
			m.checkRuns(program)
			m.succeeds("remove")
			m.checkFiles(before)
		})
	}
}

func TestInstallOfAnEarlierRelease(t *testing.T) {
	slow(t)
	earlier := buildRelease(t, releaseWithoutParts)
	for _, upgrade := range []string{"", "install", "install -through language"} {
		t.Run("remove after "+upgrade, func(t *testing.T) {
			m := newModule(t, oldGoja)
			before := m.files()
			if out, err := exec.Command(earlier, "install").CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
			if problems := m.expect(t.Context(), exitFailure, "status", "34 patches", "out of date"); strings.Contains(problems, "edited") {
				t.Error(problems)
			}
			if upgrade != "" {
				m.succeeds(upgrade, "Installed goja "+pinnedGoja(t))
				m.succeeds("status", "up to date")
				m.checkRuns(forkProgram)

				want := "out of date"
				if strings.Contains(upgrade, "-through") {
					want = "update goja-fork"
				}
				if out, _ := exec.Command(earlier, "status").CombinedOutput(); !strings.Contains(string(out), want) {
					t.Errorf("the earlier release does not say %q:\n%s", want, out)
				}
			}
			m.succeeds("remove")
			m.checkFiles(before)
		})
	}
}
