package install

import (
	"fmt"
	"io"
	"path/filepath"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/semver"

	"example.com/goja-accessors/internal/fork/series"
)

func (m *Module) reportOverriddenEngine(out io.Writer, r *record) {
	if asked := required(m.mod, m.engine().Path); semver.Compare(asked, r.Version) > 0 {
		fmt.Fprintf(out, "go.mod asks for the newer %s %s, but the fork is what gets built. 'install -upstream' tries the patches on it.\n", m.engine().Name, asked)
	}
}

const featuresAdvice = `
The features are off until you turn them on, before compiling any script:

	import %q

	proposal.SetDefault(proposal.All)
`

func (m *Module) reportFeatures(out io.Writer) {
	if m.release.HasProposal() {
		fmt.Fprintf(out, featuresAdvice, m.release.ProposalPath())
	} else {
		fmt.Fprintf(out, "It has no decorators or accessors: 'install -through %s' adds them.\n", series.ProposalPart)
	}
}

// reportMoves compares the module's versions with those after the install.
func (m *Module) reportMoves(out io.Writer, old existing, p payload, after *modfile.File) {
	had := required(m.mod, m.engine().Path)
	if old.wired && old.record != nil {
		had = old.record.Version
	}
	if had != "" && had != p.version {
		direction := "a newer"
		if semver.Compare(p.version, had) < 0 {
			direction = "an older"
		}
		fmt.Fprintf(out, "This moves the module to %s %s: it had %s.\n", direction, m.engine().Name, had)
	}
	heading := "These modules move with it:\n"
	for _, before := range m.mod.Require {
		if now := required(after, before.Mod.Path); now != "" && now != before.Mod.Version && !m.replaces(before.Mod.Path) {
			fmt.Fprintf(out, "%s  %s %s => %s\n", heading, before.Mod.Path, before.Mod.Version, now)
			heading = ""
		}
	}
}

func (m *Module) reportGoLines(out io.Writer, p payload) {
	report := func(file, before string, godebugs []*modfile.Godebug) {
		if !goIsOlder(before, p.goVersion) {
			return
		}
		fmt.Fprintf(out, "That %s needs Go %s, so the go line was raised from %s in %s.\n", m.engine().Name, p.goVersion, before, file)
		if kept := godebugToKeep(godebugs, before, p.goVersion); kept != "" {
			fmt.Fprintf(out, "Its new line 'godebug default=%s' keeps the GODEBUG defaults that your programs had.\n", kept)
		}
	}
	report("go.mod", goLine(m.mod), m.mod.Godebug)
	if m.workspace != nil {
		report("go.work", m.workspace.goVersion(), m.workspace.work.Godebug)
	}
	if goIsOlder(goLine(m.mod), "1.22") {
		fmt.Fprintln(out, "Each turn of a for loop now has its own variables, which no setting undoes.")
	}
}

// reportDependents names the members of the workspace that cannot see the install by themselves.
func (m *Module) reportDependents(out io.Writer) {
	for _, member := range m.workspace.memberFiles() {
		if m.mod.Module != nil && required(member, m.mod.Module.Mod.Path) != "" {
			fmt.Fprintf(out, "The module in %s requires this one. To build with GOWORK=off, it needs the same replace lines and 'go mod tidy'.\n",
				filepath.Dir(member.Syntax.Name))
		}
	}
}

// ReportParts says which parts of the series the engine gets, if not all.
func (r *Release) ReportParts(out io.Writer) {
	if r.lastServed != "" {
		fmt.Fprintf(out, "%s gets the parts fixes and %s only. Later parts rewrite the object model, and are for goja alone.\n", r.Pin.Engine.Name, r.lastServed)
	}
}

// ReportContents says what install writes when it is told nothing.
func (r *Release) ReportContents(out io.Writer) {
	record := r.newRecord(r.Pin.Version)
	fmt.Fprintf(out, "%s (release %.12s)\n", record.contents(), record.Release)
}
