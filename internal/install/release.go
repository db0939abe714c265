// Package install puts the fork into a user's module, and takes it out again.
package install

import (
	"context"
	"fmt"
	"io/fs"
	"strings"

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/filetree"
	"example.com/goja-accessors/internal/series"
	"example.com/goja-accessors/internal/upstream"
)

// The names of an install. It is one directory, so that it can be swapped in one step.
const (
	DefaultParent = "third_party"
	dirName       = "goja-accessors"
	keepName      = "keep.go"
	forkDir       = "goja"
	flagsDir      = "flags" // the module that holds package proposal
)

// keepFile is the only file of an install that belongs to the user's own module.
const keepFile = `//go:build goja_fork_keep

// Package keep is never built. Its import makes "go mod tidy" and "go mod vendor" keep package proposal
// before any other code uses it.
package keep

import _ %q
`

// Release is what this build of goja-fork installs.
type Release struct {
	Pin    upstream.Pin
	Series series.Series

	modulePath string
	flags      filetree.Tree
}

// LoadRelease takes the pin, the licence and package proposal from project, and the series from patches.
func LoadRelease(project, patches fs.FS) (*Release, error) {
	files, err := filetree.Read(project)
	if err != nil {
		return nil, err
	}
	r := &Release{modulePath: modfile.ModulePath(files["go.mod"]), flags: filetree.Tree{}}
	for path, data := range files {
		if path == "LICENSE" || strings.HasPrefix(path, "proposal/") && !strings.HasSuffix(path, "_test.go") {
			r.flags[path] = filetree.WithLF(data)
		}
	}
	if r.Pin, err = upstream.ReadPin(project); err != nil {
		return nil, err
	}
	r.Series, err = series.Load(patches)
	return r, err
}

// ProposalPath is the import path of package proposal.
func (r *Release) ProposalPath() string {
	return r.modulePath + "/proposal"
}

// digest identifies all that the release adds to goja.
func (r *Release) digest() string {
	return filetree.Hash([]byte(r.Series.Digest() + r.flags.Digest()))
}

// payload is the content of an install, less its record.
type payload struct {
	files                  filetree.Tree
	gojaVersion, goVersion string
}

func (r *Release) build(ctx context.Context, query string) (payload, error) {
	stock, err := r.Pin.Fetch(ctx, query)
	if err != nil {
		return payload{}, err
	}
	fork, err := r.Series.Apply(stock.Files)
	if err != nil {
		return payload{}, fmt.Errorf("goja %s: %w\nThe series is written against %s: leave out -upstream to install that", stock.Version, err, r.Pin.Version)
	}
	forkMod, err := modfile.ParseLax("go.mod", fork["go.mod"], nil)
	if err != nil {
		return payload{}, err
	}

	p := payload{files: filetree.Tree{}, gojaVersion: stock.Version, goVersion: "1.26.0"}
	if forkMod.Go != nil && goIsOlder(p.goVersion, forkMod.Go.Version) {
		p.goVersion = forkMod.Go.Version
	}
	for path, data := range fork {
		p.files[forkDir+"/"+path] = data
	}
	for path, data := range r.flags {
		p.files[flagsDir+"/"+path] = data
	}
	p.files[flagsDir+"/go.mod"] = fmt.Appendf(nil, "module %s\n\ngo %s\n\nrequire %s %s\n", r.modulePath, p.goVersion, upstream.Path, stock.Version)
	p.files[keepName] = fmt.Appendf(nil, keepFile, r.ProposalPath())
	return p, nil
}
