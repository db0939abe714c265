package worktree

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/gotool"
	"example.com/goja-accessors/internal/fork/series"
	"example.com/goja-accessors/internal/fork/upstream"
)

var unfolded = regexp.MustCompile(`^(fixup|squash|amend)! `)

// Export writes goja/'s commits to patches/, and moves the pin to the goja that they stand on.
func (p *Project) Export(ctx context.Context) error {
	exported, commits, err := p.readFork(ctx)
	if err != nil {
		return err
	}
	_, version, err := p.fork.Base(ctx)
	if err != nil {
		return err
	}
	if err := p.keepUnchanged(ctx, exported, commits, version); err != nil {
		return err
	}
	if err := p.movePin(ctx, version); err != nil {
		return err
	}
	if err := p.writePatches(exported); err != nil {
		return err
	}
	if err := p.load(); err != nil {
		return err
	}
	return p.markSynced(ctx)
}

// readFork returns the series that goja/ holds, and the commit of each patch.
func (p *Project) readFork(ctx context.Context) (series.Series, []gitrepo.Commit, error) {
	// Syncing first keeps a stale goja/ from overwriting newer patches.
	if err := p.Sync(ctx); err != nil {
		return nil, nil, err
	}
	if err := p.checkCommitted(ctx); err != nil {
		return nil, nil, err
	}
	commits, err := p.fork.Commits(ctx)
	if err != nil {
		return nil, nil, err
	}
	var firstPart series.Part
	if len(p.series) > 0 {
		firstPart = p.series[0].Part
	}
	var s series.Series
	for _, commit := range commits {
		if unfolded.MatchString(commit.Subject) {
			return nil, nil, fmt.Errorf("%s in goja/ is a fixup: fold it with 'git -C goja rebase --interactive --autosquash --root'", commit)
		}
		if s, err = s.Append(commit.Commit, firstPart); err != nil {
			return nil, nil, fmt.Errorf("%s in goja/: %w\nMend it with 'git -C goja rebase --interactive --root'", commit, err)
		}
	}
	return s, commits, nil
}

// writePatches makes patches/ hold s, and lists the files that this changes.
func (p *Project) writePatches(s series.Series) error {
	changed, all := s.Files(), s.Files()
	var report []string
	for _, patch := range s {
		i := slices.IndexFunc(p.series, func(old series.Patch) bool { return old.ID == patch.ID })
		switch {
		case i < 0:
			report = append(report, "Added patches/"+patch.Path)
		case !bytes.Equal(p.series[i].Text, patch.Text):
			report = append(report, "Rewrote patches/"+patch.Path)
		case p.series[i].Path != patch.Path:
			report = append(report, "Renumbered patches/"+patch.Path)
		default:
			delete(changed, patch.Path)
		}
	}
	if err := changed.Write(p.path("patches")); err != nil {
		return err
	}
	for _, old := range p.series {
		if all[old.Path] != nil {
			continue
		}
		if err := os.Remove(p.path("patches/" + old.Path)); err != nil {
			return err
		}
		os.Remove(p.path("patches/" + path.Dir(old.Path))) // fails, as it should, unless the part is gone
		if !slices.ContainsFunc(s, func(patch series.Patch) bool { return patch.ID == old.ID }) {
			report = append(report, "Removed patches/"+old.Path)
		}
	}
	if len(report) == 0 {
		report = []string{"No file in patches/ has changed."}
	}
	fmt.Fprintln(p.out, strings.Join(report, "\n"))
	return nil
}

func (p *Project) movePin(ctx context.Context, version string) error {
	if version == p.pin.Version {
		return nil
	}
	for _, module := range []string{".", "bench"} {
		if _, err := os.Stat(p.path(module + "/go.mod")); err != nil {
			continue
		}
		for _, args := range [][]string{{"get", upstream.Path + "@" + version}, {"mod", "tidy"}} {
			if _, err := gotool.In(p.path(module)).Run(ctx, args...); err != nil {
				return err
			}
		}
		fmt.Fprintf(p.out, "Moved the pin in %s from %s to %s.\n", path.Join(module, "go.mod"), p.pin.Version, version)
	}
	return nil
}
