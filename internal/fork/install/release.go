// Package install puts the fork into a user's module, and takes it out again.
package install

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/overlay"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

// The names of an install. It is one directory, so that it can be swapped in one step.
const (
	DefaultParent = "third_party"
	dirName       = "goja-accessors"
	keepName      = "keep.go"
	defaultDir    = DefaultParent + "/" + dirName
	flagsDir      = "flags" // the module that holds package proposal and the other public packages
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

	project    fs.FS
	projectMod *modfile.File
	modulePath string
	flags      filetree.Tree // the public packages that the series can carry
	lastPart   string        // the name of the part that the series was cut after, if it was
	lastServed string        // the name of the last part that the engine can have, if it cannot have all
}

// publicPackage is one that users import. It compiles only if the engine has that part of the series.
type publicPackage struct {
	dir, part string
	requires  []string // the modules that it imports, less those that the engine requires
}

var publicPackages = []publicPackage{
	{dir: "proposal", part: series.ProposalPart},
	{dir: "loader", part: "modules"},
	{dir: "web", part: "modules"},
	{dir: "lower", part: "modules"},
	{dir: "intl", part: "standard", requires: []string{"github.com/clipperhouse/uax29/v2"}},
}

// LoadRelease takes the pin, the licence and the public packages from project, and the series from patches.
func LoadRelease(project, patches fs.FS) (*Release, error) {
	files, err := filetree.Read(project)
	if err != nil {
		return nil, err
	}
	r := &Release{project: project, modulePath: modfile.ModulePath(files["go.mod"]), flags: filetree.Tree{}}
	for path, data := range files {
		inPackage := slices.ContainsFunc(publicPackages, func(p publicPackage) bool { return strings.HasPrefix(path, p.dir+"/") })
		if inPackage && strings.HasSuffix(path, ".bin") {
			r.flags[path] = data
		} else if path == "LICENSE" || inPackage && !strings.HasSuffix(path, "_test.go") {
			r.flags[path] = filetree.WithLF(data)
		}
	}
	if r.projectMod, err = modfile.ParseLax("go.mod", files["go.mod"], nil); err != nil {
		return nil, err
	}
	if r.Pin, err = upstream.ReadPin(project); err != nil {
		return nil, err
	}
	r.Series, err = series.Load(patches)
	r.dropUncarried()
	return r, err
}

// uncarried returns the public packages whose part the series lacks.
func (r *Release) uncarried() []publicPackage {
	return slices.DeleteFunc(slices.Clone(publicPackages), r.carries)
}

func (r *Release) carries(p publicPackage) bool {
	return slices.ContainsFunc(r.Series.Parts(), func(part series.Part) bool { return part.Name == p.part })
}

func (r *Release) dropUncarried() {
	r.flags = maps.Clone(r.flags)
	uncarried := r.uncarried()
	maps.DeleteFunc(r.flags, func(path string, _ []byte) bool {
		return len(uncarried) == len(publicPackages) ||
			slices.ContainsFunc(uncarried, func(p publicPackage) bool { return strings.HasPrefix(path, p.dir+"/") })
	})
}

// For turns goja's release into that for the engine.
func (r *Release) For(engine upstream.Engine) (*Release, error) {
	if engine == r.Pin.Engine {
		return r, nil
	}
	o, err := overlay.Load(r.project)
	if err != nil {
		return nil, err
	}
	adapted := *r
	adapted.Pin, adapted.lastServed, adapted.flags = o.Pin, overlay.LastPart, filetree.Tree{}
	for path, data := range r.flags {
		adapted.flags[path] = engine.Rename(data)
	}
	adapted.Series, err = o.Adapt(r.Series)
	adapted.dropUncarried()
	return &adapted, err
}

// Through returns the release without the parts after the named one.
func (r *Release) Through(part string) (*Release, error) {
	if part == "" || part == series.AllParts {
		return r, nil
	}
	patches, err := r.Series.Through(part)
	if err != nil && r.lastServed != "" {
		return nil, fmt.Errorf("%s gets no part after %s, so %w", r.Pin.Engine.Name, r.lastServed, err)
	} else if err != nil {
		return nil, err
	}
	cut := *r
	cut.Series, cut.lastPart = patches, patches[len(patches)-1].Part.Name
	cut.dropUncarried()
	return &cut, nil
}

// HasProposal reports whether the release has the feature flags, and so package proposal.
func (r *Release) HasProposal() bool {
	return len(r.flags) > 0
}

// entryPackage is the package whose import brings in all of the release.
func (r *Release) entryPackage() string {
	if r.HasProposal() {
		return r.ProposalPath()
	}
	return r.Pin.Engine.Path
}

// entryModule is the module of entryPackage.
func (r *Release) entryModule() string {
	if r.HasProposal() {
		return r.modulePath
	}
	return r.Pin.Engine.Path
}

// ProposalPath is the import path of package proposal.
func (r *Release) ProposalPath() string {
	return r.modulePath + "/proposal"
}

// digest identifies all that the release adds to the engine.
func (r *Release) digest() string {
	return filetree.Hash([]byte(r.Series.Files().Digest() + r.flags.Digest()))
}

// newRecord starts the record of an install on that version of the engine.
func (r *Release) newRecord(version string) *record {
	record := &record{Version: version, VersionChosen: version != r.Pin.Version, Release: r.digest(), Patches: len(r.Series), Through: r.lastPart}
	if r.Pin.Engine != upstream.Goja {
		record.Engine = r.Pin.Engine.Name
	}
	return record
}

// payload is the content of an install, less its record.
type payload struct {
	files              filetree.Tree
	version, goVersion string
}

func (r *Release) build(ctx context.Context, query string) (payload, error) {
	stock, err := r.Pin.Fetch(ctx, query)
	if err != nil {
		return payload{}, err
	}
	fork, err := r.Series.Apply(stock.Files)
	if err != nil {
		return payload{}, r.withRemedies(fmt.Errorf("%s %s: %w", stock.Engine.Name, stock.Version, err), stock.Version)
	}
	forkMod, err := modfile.ParseLax("go.mod", fork["go.mod"], nil)
	if err != nil {
		return payload{}, err
	}

	p := payload{files: filetree.Tree{}, version: stock.Version, goVersion: "1.26.0"}
	if forkMod.Go != nil && goIsOlder(p.goVersion, forkMod.Go.Version) {
		p.goVersion = forkMod.Go.Version
	}
	for path, data := range fork {
		p.files[stock.Engine.Name+"/"+path] = data
	}
	if !r.HasProposal() {
		return p, nil
	}
	for path, data := range r.flags {
		p.files[flagsDir+"/"+path] = data
	}
	p.files[flagsDir+"/go.mod"] = r.flagsGoMod(p.goVersion, stock.Version)
	p.files[keepName] = fmt.Appendf(nil, keepFile, r.ProposalPath())
	return p, nil
}

// flagsGoMod pins what the packages import. A user's go.mod gains such a module only when its package is imported.
func (r *Release) flagsGoMod(goVersion, engineVersion string) []byte {
	text := fmt.Appendf(nil, "module %s\n\ngo %s\n\nrequire %s %s\n", r.modulePath, goVersion, r.Pin.Engine.Path, engineVersion)
	for _, p := range publicPackages {
		for _, path := range p.requires {
			if r.carries(p) {
				text = fmt.Appendf(text, "\nrequire %s %s\n", path, required(r.projectMod, path))
			}
		}
	}
	return text
}

// withRemedies adds the ways around err, if it is a conflict with that version of the engine.
func (r *Release) withRemedies(err error, version string) error {
	conflict, ok := errors.AsType[*series.ConflictError](err)
	if !ok {
		return err
	}
	if version != r.Pin.Version {
		err = fmt.Errorf("%w\nThe series is written against %s: leave out -upstream to get that", err, r.Pin.Version)
	}
	parts := r.Series.Parts()
	if i := slices.Index(parts, conflict.Patch.Part); i > 0 {
		err = fmt.Errorf("%w\nThe earlier parts apply: add '-through %s' to go without %s and all after it", err, parts[i-1].Name, parts[i])
	}
	return err
}
