package main

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
)

// moduleZip returns the project as a module proxy would serve it.
func moduleZip(t *testing.T, version module.Version) []byte {
	source, err := filetree.Read(withoutGenerated{os.DirFS("../..")})
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := source.Write(dir); err != nil {
		t.Fatal(err)
	}
	var archive bytes.Buffer
	if err := zip.CreateFromDir(&archive, version, dir); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

type withoutGenerated struct {
	fs.FS
}

func (w withoutGenerated) ReadDir(name string) (kept []fs.DirEntry, err error) {
	entries, err := fs.ReadDir(w.FS, name)
	for _, entry := range entries {
		if name != "." || !strings.Contains(" .git goja out bin go.work go.work.sum ", " "+entry.Name()+" ") {
			kept = append(kept, entry)
		}
	}
	return kept, err
}

func TestInstallsFromAModuleZipAndNeedsOnlyGo(t *testing.T) {
	slow(t)
	// The module cache keeps a version for ever, so the test gets a cache of its own and reads the usual one
	// as a proxy.
	version, proxy, bin := module.Version{Path: "example.com/goja-accessors", Version: "v0.0.1"}, t.TempDir(), t.TempDir()
	goMod, err := os.ReadFile("../../go.mod")
	if err != nil {
		t.Fatal(err)
	}
	at := version.Path + "/@v/"
	err = filetree.Tree{
		at + "list":        []byte("v0.0.1\n"),
		at + "v0.0.1.info": []byte(`{"Version": "v0.0.1"}`),
		at + "v0.0.1.mod":  goMod,
		at + "v0.0.1.zip":  moduleZip(t, version),
	}.Write(proxy)
	if err != nil {
		t.Fatal(err)
	}

	m := newModule(t, pinnedGoja(t))
	env := strings.Split(m.goCommand("env", "GOMODCACHE", "GOROOT"), "\n")
	fileURL := func(dir string) string { return "file:///" + strings.TrimPrefix(filepath.ToSlash(dir), "/") }
	goInstall := gotool.Go{Env: []string{
		"GOPROXY=" + fileURL(proxy) + "," + fileURL(filepath.Join(env[0], "cache", "download")),
		"GOMODCACHE=" + t.TempDir(), "GOFLAGS=-modcacherw -trimpath", "GOSUMDB=off", "GOBIN=" + bin,
	}}
	if _, err := goInstall.Run(t.Context(), "install", version.Path+"/cmd/goja-fork@"+version.Version); err != nil {
		t.Fatal(err)
	}

	install := exec.Command(filepath.Join(bin, "goja-fork"), "install")
	install.Env = append(os.Environ(), "PATH="+filepath.Join(env[1], "bin"))
	if out, err := install.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	m.succeeds("status")
}

func TestBuildsForOtherSystemsWithoutTheFork(t *testing.T) {
	slow(t)
	for _, system := range []string{"windows", "darwin"} {
		build := gotool.Go{Env: []string{gotool.NoWorkspace, "GOOS=" + system}}
		if _, err := build.Run(t.Context(), "build", "-o", filepath.Join(t.TempDir(), "goja-fork"), "."); err != nil {
			t.Error(err)
		}
	}
}
