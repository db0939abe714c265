package install

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/upstream"
)

const recordName = "install.json"

// Every later release must read these formats. A record has the oldest one that can hold it.
const (
	wholeFormat = 1
	// cutFormat adds Through. A release that would overlook it, and install every part, refuses the record instead.
	cutFormat = 2
	// engineFormat adds Engine, without which a release would take sobek's fork for goja's.
	engineFormat = 3
	newestFormat = engineFormat
)

// record says what an install holds and what it changed. docs/installing.md describes the format.
type record struct {
	Format        int    `json:"format"`
	Engine        string `json:"engine,omitempty"` // unless it is goja
	Version       string `json:"goja"`             // of the engine
	VersionChosen bool   `json:"gojaChosen"`       // by -upstream
	Release       string `json:"release"`
	Patches       int    `json:"patches"`
	Through       string `json:"through,omitempty"` // the last part, if -through chose one

	Before       moduleFiles `json:"before"`
	BeforeIsCopy bool        `json:"beforeIsCopy"` // and not worked out from files that had been edited
	GoModAfter   string      `json:"goModAfter"`
	GoSumAfter   string      `json:"goSumAfterHash"`
	WorkGo       *change     `json:"workGo,omitempty"`
	WorkGodebug  string      `json:"workGodebug,omitempty"` // the "godebug default" that was added to go.work
	MadeDirs     []string    `json:"madeDirs,omitempty"`    // above the install, innermost first

	Files map[string]string `json:"files"`
}

type change struct {
	Before string `json:"before"`
	After  string `json:"after"`
}

// readRecord returns nil if dir has none.
func readRecord(dir string) (*record, error) {
	name := filepath.Join(dir, recordName)
	data, err := os.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	var version struct{ Format int }
	if json.Unmarshal(data, &version) == nil && version.Format > newestFormat {
		return nil, fmt.Errorf("%s has format %d, which is newer than this goja-fork: update goja-fork", name, version.Format)
	}
	var r record
	if err = json.Unmarshal(data, &r); err == nil && (r.Format < 1 || len(r.Files) == 0) {
		err = errors.New("it lists no files or no format")
	}
	if err != nil {
		return nil, fmt.Errorf("%s is damaged (%w): restore it from version control, or delete %s and install again", name, err, dir)
	}
	return &r, nil
}

// holdsSameAs may be called on nil.
func (r *record) holdsSameAs(other *record) bool {
	return r != nil && r.Version == other.Version && r.VersionChosen == other.VersionChosen && r.Release == other.Release && r.Through == other.Through
}

func (r *record) engineName() string {
	return cmp.Or(r.Engine, upstream.Goja.Name)
}

// contents describes the install for a message.
func (r *record) contents() string {
	text := fmt.Sprintf("%s %s with %d patches", r.engineName(), r.Version, r.Patches)
	if r.Through != "" {
		text += " through the part " + r.Through
	}
	return text
}

// addTo lists files in the record, and then puts the record among them.
func (r *record) addTo(files filetree.Tree) error {
	r.Format, r.Files = wholeFormat, files.Hashes()
	if r.Engine != "" {
		r.Format = engineFormat
	} else if r.Through != "" {
		r.Format = cutFormat
	}
	data, err := json.MarshalIndent(r, "", "  ")
	files[recordName] = append(data, '\n')
	return err
}

// edits lists how dir differs from what was installed.
func (r *record) edits(dir string) ([]string, error) {
	files, err := filetree.Read(os.DirFS(dir))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", dir, err)
	}
	delete(files, recordName)
	// Many projects keep such files out of version control, and no build needs them.
	expected := maps.Clone(r.Files)
	maps.DeleteFunc(expected, func(name, _ string) bool {
		_, present := files[name]
		return !present && (strings.Contains(name, "/.") || strings.Contains(name, "/testdata/"))
	})
	return differences(expected, files), nil
}

// differences compares files with the hashes that they should have.
func differences(hashes map[string]string, files filetree.Tree) (lines []string) {
	for name, data := range files {
		hash, expected := hashes[name]
		switch {
		case expected && hash != filetree.Hash(data):
			lines = append(lines, name+" (changed)")
		case !expected && path.Base(name) != ".DS_Store" && path.Base(name) != "Thumbs.db":
			lines = append(lines, name+" (added)")
		}
	}
	for name := range hashes {
		if _, exists := files[name]; !exists {
			lines = append(lines, name+" (deleted)")
		}
	}
	slices.Sort(lines)
	return lines
}

func bulleted(lines []string) string {
	const most = 10
	if len(lines) > most {
		lines = append(lines[:most:most], fmt.Sprintf("and %d more", len(lines)-most))
	}
	return "\n  " + strings.Join(lines, "\n  ")
}
