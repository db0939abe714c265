package install

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/gotool"
)

// breakage holds the error of each package that does not compile, by its import path and the kind of build.
type breakage map[string]string

func (b breakage) Error() string {
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(b)) {
		lines = append(lines, name+": "+strings.ReplaceAll(strings.TrimSpace(b[name]), "\n", "\n    "))
	}
	return bulleted(lines)
}

// commitUnlessBroken calls commit with a check that the module still compiles. Only if that fails does it compile
// the module as it was, to tell what the install is to blame for.
func (m *Module) commitUnlessBroken(ctx context.Context, out io.Writer, commit func(check func() error) error) error {
	err := commit(func() error {
		broken, err := m.findBreakage(ctx)
		if err == nil && len(broken) > 0 {
			return broken
		}
		return err
	})
	broken, ok := errors.AsType[breakage](err)
	if !ok || errors.Is(err, ErrNotTakenBack) {
		return err
	}
	before, err := m.findBreakage(ctx)
	if err != nil {
		return err
	}
	maps.DeleteFunc(broken, func(name, _ string) bool { return before[name] != "" })
	if len(broken) > 0 && !m.Force {
		return fmt.Errorf("this compiles now, and would not with the fork and the versions that it needs:%w\n"+
			"Nothing has changed. Mend that first, or install with -force and mend it then", broken)
	}
	if err = commit(nil); err == nil && len(broken) > 0 {
		fmt.Fprintf(out, "This no longer compiles:%v\n", broken)
	}
	return err
}

// findBreakage compiles the packages and tools of the module, by itself and in its workspace.
func (m *Module) findBreakage(ctx context.Context) (breakage, error) {
	broken := breakage{}
	if !m.workspace.lendsTo(m) {
		if err := broken.compile(ctx, m.goAlone(), "", "./..."); err != nil {
			return nil, err
		}
	}
	if m.workspace == nil {
		return broken, nil
	}
	// The go command adds to this file whenever it needs to, and a mere check should leave no trace.
	sumFile := m.workspace.file + ".sum"
	sums, readErr := os.ReadFile(sumFile)
	err := broken.compile(ctx, m.goInWorkspace(), " (in the workspace)", m.workspace.packagePatterns(m.root)...)
	if now, nowErr := os.ReadFile(sumFile); nowErr == nil && errors.Is(readErr, fs.ErrNotExist) {
		err = errors.Join(err, os.Remove(sumFile))
	} else if readErr == nil && string(now) != string(sums) {
		err = errors.Join(err, os.WriteFile(sumFile, sums, 0o666))
	}
	return broken, err
}

func (b breakage) compile(ctx context.Context, command gotool.Go, label string, patterns ...string) error {
	out, err := command.Run(ctx, append([]string{"list", "-e", "-export", "-deps", "-buildvcs=false", "-json=ImportPath,Error", "tool"}, patterns...)...)
	if err != nil {
		b["every package"+label] = err.Error()
		return ctx.Err()
	}
	for decoder := json.NewDecoder(strings.NewReader(out)); decoder.More(); {
		var pkg struct {
			ImportPath string
			Error      *struct{ Err string }
		}
		if err := decoder.Decode(&pkg); err != nil {
			return fmt.Errorf("go list: %w", err)
		}
		if pkg.Error != nil {
			b[pkg.ImportPath+label] = strings.TrimPrefix(pkg.Error.Err, "# "+pkg.ImportPath+"\n")
		}
	}
	return nil
}
