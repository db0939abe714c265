// Package upstream gets stock goja through the go command, so that proxies and checksums apply.
package upstream

import (
	"archive/zip"
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"time"

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/filetree"
	"example.com/goja-accessors/internal/gotool"
)

// Path is goja's module path.
const Path = "github.com/dop251/goja"

// Pin is the version of goja that the series is written against.
type Pin struct {
	Version string
	goSum   []byte
}

// ReadPin takes the pin from the go.mod and go.sum at the root of project.
func ReadPin(project fs.FS) (Pin, error) {
	data, err := fs.ReadFile(project, "go.mod")
	if err != nil {
		return Pin{}, err
	}
	mod, err := modfile.Parse("go.mod", data, nil)
	if err != nil {
		return Pin{}, err
	}
	for _, require := range mod.Require {
		if require.Mod.Path == Path {
			goSum, err := fs.ReadFile(project, "go.sum")
			return Pin{Version: require.Mod.Version, goSum: goSum}, err
		}
	}
	return Pin{}, fmt.Errorf("go.mod does not require %s", Path)
}

// Module is one version of stock goja.
type Module struct {
	Version string
	Time    time.Time
	Files   filetree.Tree
}

// Fetch gets the version that query names, or the pinned one if query is empty.
func (p Pin) Fetch(ctx context.Context, query string) (*Module, error) {
	if query == "" {
		query = p.Version
	}
	// A scratch module has the go command check our go.sum, and keeps it away from the caller's.
	dir, err := os.MkdirTemp("", "goja-upstream-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := (filetree.Tree{"go.mod": []byte("module scratch\n"), "go.sum": p.goSum}).Write(dir); err != nil {
		return nil, err
	}

	out, err := gotool.In(dir).Run(ctx, "mod", "download", "-json", Path+"@"+query)
	var download struct{ Version, Info, Zip, Error string }
	if jsonErr := json.Unmarshal([]byte(out), &download); download.Error != "" {
		return nil, fmt.Errorf("cannot get goja %s: %s", query, download.Error)
	} else if err != nil {
		return nil, err
	} else if jsonErr != nil {
		return nil, fmt.Errorf("go mod download: %w", jsonErr)
	}

	module := &Module{Version: download.Version}
	if module.Time, err = readTime(download.Info); err != nil {
		return nil, err
	}
	module.Files, err = readZip(download.Zip, Path+"@"+download.Version)
	return module, err
}

func readTime(infoFile string) (time.Time, error) {
	data, err := os.ReadFile(infoFile)
	if err != nil {
		return time.Time{}, err
	}
	var info struct{ Time time.Time }
	err = json.Unmarshal(data, &info)
	return info.Time, err
}

func readZip(name, root string) (filetree.Tree, error) {
	archive, err := zip.OpenReader(name)
	if err != nil {
		return nil, err
	}
	defer archive.Close()
	files, err := fs.Sub(archive, root)
	if err != nil {
		return nil, err
	}
	return filetree.Read(files)
}
