// Package npm installs the packages that package.json pins, and reads code from them.
package npm

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

//go:embed package.json
var manifest []byte

// Packages is a finished installation.
type Packages struct {
	dir string
}

// Install puts the packages into dir, unless they are there.
func Install(dir string) (Packages, error) {
	// Written last, so that an interrupted installation is done again.
	stamp := filepath.Join(dir, "node_modules", ".installed.json")
	if installed, err := os.ReadFile(stamp); err == nil && bytes.Equal(installed, manifest) {
		return Packages{dir}, nil
	}
	if _, err := exec.LookPath("npm"); err != nil {
		return Packages{}, errors.New("some workloads come from npm, which is not on the PATH: install Node.js, or choose others with -run")
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return Packages{}, err
	}
	if err := os.WriteFile(filepath.Join(dir, "package.json"), manifest, 0o666); err != nil {
		return Packages{}, err
	}
	log.Printf("installing from npm into %s", dir)
	install := exec.Command("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund")
	install.Dir = dir
	if out, err := install.CombinedOutput(); err != nil {
		return Packages{}, fmt.Errorf("npm install: %w\n%s", err, out)
	}
	return Packages{dir}, os.WriteFile(stamp, manifest, 0o666)
}

// Read joins files, whose paths start with the name of their package.
func (p Packages) Read(paths ...string) (string, error) {
	var text strings.Builder
	for _, path := range paths {
		data, err := os.ReadFile(filepath.Join(p.dir, "node_modules", path))
		if err != nil {
			return "", err
		}
		text.Write(data)
		text.WriteByte('\n')
	}
	return text.String(), nil
}
