package install

import (
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
)

// impliedWorkGo is what the go command assumes of a go.work with no go line.
const impliedWorkGo = "1.18"

// goVersion is empty if there is no workspace.
func (w *workspace) goVersion() string {
	switch {
	case w == nil:
		return ""
	case w.work.Go == nil:
		return impliedWorkGo
	}
	return w.work.Go.Version
}

func (w *workspace) needsRaising(goVersion string) bool {
	return w != nil && goIsOlder(w.goVersion(), goVersion)
}

// planInstall returns go.work as the install needs it, and notes in r how to take that back.
func (w *workspace) planInstall(r, old *record, goVersion string) string {
	if old != nil && old.WorkGo != nil {
		r.WorkGo, r.WorkGodebug = old.WorkGo, old.WorkGodebug
	}
	if w == nil {
		return ""
	} else if !w.needsRaising(goVersion) {
		return w.text
	}
	before := w.goVersion()
	if r.WorkGo != nil && r.WorkGo.After == before {
		before = r.WorkGo.Before
	}
	r.WorkGo = &change{Before: before, After: goVersion}
	lines := "go " + goVersion
	if kept := godebugToKeep(w.work.Godebug, w.goVersion(), goVersion); kept != "" {
		r.WorkGodebug = kept
		lines += w.godebugLine(kept)
	}
	if w.work.Go == nil {
		return lines + withEndingsOf(w.text, "\n\n") + w.text
	}
	return w.withGoLine(lines)
}

// planRemoval returns go.work with its go line as it was before the install, unless that has to stay.
func (w *workspace) planRemoval(r *record, goModIsRestored bool) (string, error) {
	if w == nil {
		return "", nil
	}
	if !goModIsRestored || r == nil || r.WorkGo == nil || w.work.Go == nil || w.goVersion() != r.WorkGo.After {
		return w.text, nil
	}
	for _, member := range w.memberFiles() {
		if member.Go != nil && goIsOlder(r.WorkGo.Before, member.Go.Version) {
			return w.text, nil
		}
	}
	line := "go " + r.WorkGo.Before
	text := w.withGoLine(line)
	if r.WorkGodebug == "" {
		return text, nil
	}
	return editedWork(strings.Replace(text, line+w.godebugLine(r.WorkGodebug), line, 1), func(work *modfile.WorkFile) (bool, error) {
		if godebugDefault(work.Godebug) != r.WorkGodebug {
			return false, nil
		}
		return true, work.DropGodebug("default")
	})
}

// withGoLine changes just those words, so that changing them back restores the file.
func (w *workspace) withGoLine(text string) string {
	line := w.work.Go.Syntax
	return w.text[:line.Start.Byte] + text + w.text[line.End.Byte:]
}

func (w *workspace) godebugLine(value string) string {
	return withEndingsOf(w.text, "\n\ngodebug default="+value)
}

// write stores text as go.work, less the lines that use a module of an install which is no longer there.
// "go work use -r" adds such lines.
func (w *workspace) write(tx *transaction, text string) error {
	if w == nil {
		return nil
	}
	text, err := editedWork(text, func(work *modfile.WorkFile) (changed bool, err error) {
		for _, use := range work.Use {
			if dir := absolute(use.Path, w.file); err == nil && isInInstall(dir) && !exists(filepath.Join(dir, "go.mod")) {
				changed, err = true, work.DropUse(use.Path)
			}
		}
		return changed, err
	})
	if err != nil {
		return err
	}
	return tx.writeFile(w.file, text)
}

// editedWork only formats the file if edit changes it.
func editedWork(text string, edit func(*modfile.WorkFile) (changed bool, err error)) (string, error) {
	work, err := modfile.ParseWork("go.work", []byte(text), nil)
	if err != nil {
		return text, err
	}
	if changed, err := edit(work); !changed || err != nil {
		return text, err
	}
	work.Cleanup()
	return withEndingsOf(text, string(modfile.Format(work.Syntax))), nil
}
