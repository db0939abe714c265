package install

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
)

// trial runs the go command on copies of go.mod and go.sum, so that all that is likely to fail happens before the
// module is touched.
type trial struct {
	module   *Module
	scratch  string
	borrowed replacements
	flags    []string
}

// newTrial shows the go command the module without the old install's keep file, and with a new one if keepProposal.
func (m *Module) newTrial(scratch string, old existing, keepProposal bool) (*trial, error) {
	files := filetree.Tree{}
	swaps := map[string]string{filepath.FromSlash(old.dir + "/" + keepName): ""}
	if keepProposal {
		files[keepName] = fmt.Appendf(nil, keepFile, m.release.ProposalPath())
		swaps[filepath.Join("goja-fork-trial", keepName)] = filepath.Join(scratch, keepName)
	}
	var err error
	files["overlay.json"], err = json.Marshal(struct{ Replace map[string]string }{swaps})
	flags := []string{"-overlay=" + filepath.Join(scratch, "overlay.json")}
	return &trial{m, scratch, m.workspace.replacementsFor(m), flags}, errors.Join(err, files.Write(scratch))
}

func (t *trial) withoutOverlay() *trial {
	plain := *t
	plain.flags = nil
	return &plain
}

// run returns what the command makes of files, and what it prints. If it fails, files come back unchanged.
func (t *trial) run(ctx context.Context, files moduleFiles, command string, args ...string) (moduleFiles, string, error) {
	lent, err := files.edited(t.borrowed.add)
	if err != nil {
		return files, "", err
	}
	if err := (filetree.Tree{"go.mod": []byte(lent.GoMod), "go.sum": []byte(lent.GoSum)}).Write(t.scratch); err != nil {
		return files, "", err
	}
	modFile := []string{"-modfile=" + filepath.Join(t.scratch, "go.mod")}
	out, err := t.module.goAlone().Run(ctx, slices.Concat(strings.Fields(command), modFile, t.flags, args)...)
	if err != nil {
		return files, out, err
	}
	result, err := readModuleFiles(t.scratch)
	if err == nil {
		result, err = result.edited(t.borrowed.drop)
	}
	return result, out, err
}

// inScratch calls use with a temporary directory.
func inScratch(use func(dir string) error) error {
	dir, err := os.MkdirTemp("", "goja-fork-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	return use(dir)
}
