package install

import (
	"errors"
	"fmt"
	"io"
	"path"
)

// Status describes the install. It returns an error if there is none, or if it is edited or out of date.
func (m *Module) Status(out io.Writer) error {
	found, err := m.findInstall(path.Join(DefaultParent, dirName))
	if err != nil {
		return err
	}
	r := found.record
	if r == nil && found.wired {
		return fmt.Errorf("go.mod points to %s, but the install there is missing: run 'goja-fork install'", found.dir)
	} else if r == nil {
		return errors.New("the fork is not installed: run 'goja-fork install'")
	}
	fmt.Fprintf(out, "%s holds %s (release %.12s).\n", found.dir, r.contents(), r.Release)
	m.reportOverriddenGoja(out, r)
	if m, err = m.cutTo("", found); err != nil {
		return err
	}

	edits, err := r.edits(m.path(found.dir))
	problems := []error{err, m.workspace.checkNoOtherGoja(m, found.dir)}
	if len(edits) > 0 {
		problems = append(problems, fmt.Errorf("it has been edited:%s", bulleted(edits)))
	}
	if !m.usesAllOf(found) {
		problems = append(problems, errors.New("go.mod does not use it: run 'goja-fork install'"))
	}
	if current := m.release.newRecord(m.release.Pin.Version); r.Release != current.Release || !r.GojaChosen && r.Goja != current.Goja {
		problems = append(problems, fmt.Errorf("it is out of date: 'goja-fork install' writes %s (release %.12s)", current.contents(), current.Release))
	}
	if err := errors.Join(problems...); err != nil {
		return err
	}
	fmt.Fprintln(out, "It is unedited and up to date.")
	return nil
}
