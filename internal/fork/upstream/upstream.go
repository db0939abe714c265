// Package upstream gets a stock engine through the go command, so that proxies and checksums apply.
package upstream

import (
	"archive/zip"
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"time"

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
)

// Pin is the version of an engine that the patches are written against.
type Pin struct {
	Engine  Engine
	Version string
	goSum   []byte
}

// ReadPin takes goja's pin from the go.mod and go.sum at the root of project.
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
			return Pin{Engine: Goja, Version: require.Mod.Version, goSum: goSum}, err
		}
	}
	return Pin{}, fmt.Errorf("go.mod does not require %s", Path)
}

// ReadSumPin takes a pin from a file that holds the engine's lines of a go.sum.
func ReadSumPin(project fs.FS, name string, engine Engine) (Pin, error) {
	goSum, err := fs.ReadFile(project, name)
	if err != nil {
		return Pin{}, err
	}
	fields := strings.Fields(string(goSum))
	if len(fields) < 3 || fields[0] != engine.Path {
		return Pin{}, fmt.Errorf("%s does not start with the checksum of %s", name, engine.Path)
	}
	return Pin{Engine: engine, Version: fields[1], goSum: goSum}, nil
}

// Module is one version of a stock engine.
type Module struct {
	Engine  Engine
	GoSum   string // its lines in a go.sum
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

	// Naming go.mod overrides a -modfile in GOFLAGS.
	out, err := gotool.In(dir).Run(ctx, "mod", "download", "-modfile=go.mod", "-json", p.Engine.Path+"@"+query)
	var download struct{ Version, Info, Zip, Sum, GoModSum, Error string }
	if jsonErr := json.Unmarshal([]byte(out), &download); download.Error != "" {
		return nil, fmt.Errorf("cannot get %s %s: %s", p.Engine.Name, query, download.Error)
	} else if err != nil {
		return nil, err
	} else if jsonErr != nil {
		return nil, fmt.Errorf("go mod download: %w", jsonErr)
	}

	module := &Module{Engine: p.Engine, Version: download.Version}
	module.GoSum = fmt.Sprintf("%[1]s %[2]s %[3]s\n%[1]s %[2]s/go.mod %[4]s\n", p.Engine.Path, download.Version, download.Sum, download.GoModSum)
	if module.Time, err = readTime(download.Info); err != nil {
		return nil, err
	}
	module.Files, err = readZip(download.Zip, p.Engine.Path+"@"+download.Version)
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
