package install

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
)

// vendoring is a vendor directory, which has to follow go.mod or nothing builds.
type vendoring struct {
	dir     string
	command gotool.Go
	verb    string // "mod" or "work"
}

// vendorings returns the module's own vendor directory and its workspace's, as far as they exist. A build with
// GOWORK=off uses the first even in a workspace.
func (m *Module) vendorings() (found []vendoring) {
	if own := m.path("vendor"); vendorVerb(own) == "mod" {
		found = append(found, vendoring{own, m.goAlone(), "mod"})
	}
	if m.workspace != nil {
		if shared := absolute("vendor", m.workspace.file); vendorVerb(shared) == "work" {
			found = append(found, vendoring{shared, m.goInWorkspace(), "work"})
		}
	}
	return found
}

// vendorVerb tells which command wrote dir. It is empty if none did.
func vendorVerb(dir string) string {
	list, err := os.ReadFile(filepath.Join(dir, "modules.txt"))
	switch {
	case err != nil:
		return ""
	case bytes.HasPrefix(list, []byte("## workspace")):
		return "work"
	}
	return "mod"
}

func (v *vendoring) generate(ctx context.Context, dir string) error {
	if _, err := v.command.Run(ctx, v.verb, "vendor", "-o", dir); err != nil {
		return err
	}
	return os.MkdirAll(dir, 0o777) // the go command makes none if there are no dependencies
}

// checkUnedited fails if generating the directory anew would lose a change to a vendored file.
func (v *vendoring) checkUnedited(ctx context.Context, scratch string) error {
	if err := v.generate(ctx, scratch); err != nil {
		return fmt.Errorf("cannot tell whether %s has edits: %w\nIf it has none that you need, use -force", v.dir, err)
	}
	generated, err := filetree.Read(os.DirFS(scratch))
	if err != nil {
		return err
	}
	vendored, err := filetree.Read(os.DirFS(v.dir))
	if err != nil {
		return err
	}
	if edits := differences(generated.Hashes(), vendored); len(edits) > 0 {
		return fmt.Errorf("%s has to be generated again, but differs from what 'go %s vendor' writes:%s\nSave any edits of yours, and run that command first",
			v.dir, v.verb, bulleted(edits))
	}
	return nil
}
