package install

import (
	"context"
	"errors"
	"fmt"
	"io"
)

// Status describes the install. It returns an error if there is none, or if it is edited or out of date.
func (m *Module) Status(ctx context.Context, out io.Writer) error {
	m, found, err := m.findInstall()
	if err != nil {
		return err
	}
	if host := m.workspace.memberWithInstall(m.release); host != "" && !found.exists() {
		fmt.Fprintf(out, "The workspace gets the fork from the module in %s.\n", host)
		return m.statusOfMember(ctx, out, host)
	}
	r := found.record
	if r == nil && found.wired {
		return fmt.Errorf("go.mod points to %s, but the install there is missing: run 'goja-fork install'", found.dir)
	} else if r == nil {
		return errors.New("the fork is not installed: run 'goja-fork install'")
	}
	fmt.Fprintf(out, "%s holds %s (release %.12s).\n", found.dir, r.contents(), r.Release)
	m.reportEngine(out)
	m.reportOverriddenEngine(out, r)
	if m, err = m.cutTo("", found); err != nil {
		return err
	}

	edits, err := r.edits(m.path(found.dir))
	problems := []error{err, m.workspace.checkNoOtherFork(m, found.dir)}
	if len(edits) > 0 {
		problems = append(problems, fmt.Errorf("it has been edited:%s", bulleted(edits)))
	}
	if !m.usesAllOf(found) {
		problems = append(problems, errors.New("go.mod does not use it: run 'goja-fork install'"))
	}
	if current := m.release.newRecord(m.release.Pin.Version); r.Release != current.Release || !r.VersionChosen && r.Version != current.Version {
		problems = append(problems, fmt.Errorf("it is out of date: 'goja-fork install' writes %s (release %.12s)", current.contents(), current.Release))
	}
	if err := errors.Join(problems...); err != nil {
		return err
	}
	fmt.Fprintln(out, "It is unedited and up to date.")
	return nil
}

func (m *Module) statusOfMember(ctx context.Context, out io.Writer, dir string) error {
	member, err := Open(ctx, m.gojaRelease, dir)
	if err != nil {
		return err
	}
	return member.Status(ctx, out)
}
