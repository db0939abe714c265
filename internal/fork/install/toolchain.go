package install

import (
	"context"
	"fmt"
	"go/version"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gotool"
)

// goAlone is the go command for the module outside its workspace.
func (m *Module) goAlone() gotool.Go {
	return gotool.Go{Dir: m.root, Env: append([]string{gotool.NoWorkspace}, m.toolchain...)}
}

// goInWorkspace is the go command for the module's workspace.
func (m *Module) goInWorkspace() gotool.Go {
	return gotool.Go{Dir: m.root, Env: append([]string{"GOWORK=" + m.workspace.file}, m.toolchain...)}
}

// useGo selects the toolchain that the go command will take once the go line says needed. It would not do so in a
// trial, because it only looks at the real go.mod.
func (m *Module) useGo(ctx context.Context, needed string) error {
	current, err := goVersionIn(ctx, m.root)
	if err != nil || !version.IsValid(current) || version.Compare(current, "go"+needed) >= 0 {
		return err
	}
	return inScratch(func(dir string) error {
		if err := (filetree.Tree{"go.mod": []byte("module scratch\n\ngo " + needed + "\n")}).Write(dir); err != nil {
			return err
		}
		chosen, err := goVersionIn(ctx, dir)
		if err != nil {
			return fmt.Errorf("the fork needs Go %s, and %s cannot switch to it: %w", needed, current, err)
		}
		if version.Compare(chosen, "go"+needed) < 0 {
			return fmt.Errorf("the fork needs Go %s, and the go command stays with %s: update Go, or set GOTOOLCHAIN=auto", needed, chosen)
		}
		m.toolchain = []string{"GOTOOLCHAIN=" + chosen}
		return nil
	})
}

func goVersionIn(ctx context.Context, dir string) (string, error) {
	out, err := gotool.In(dir).Run(ctx, "env", "GOVERSION")
	name, _, _ := strings.Cut(strings.TrimSpace(out), " ") // experiments may follow
	return name, err
}
