package worktree

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"example.com/goja-accessors/internal/fork/filetree"
	"example.com/goja-accessors/internal/fork/gitrepo"
	"example.com/goja-accessors/internal/fork/series"
)

const (
	// git am refuses a mail without a diff, so the letter must not match *.patch.
	letterName = "0000-cover-letter.txt"
	textName   = "pull-request.md"
)

// WritePullRequests writes each part into a directory of its own in dir. dir itself gets the proposal with all
// that it needs, to apply to stock goja.
func (p *Project) WritePullRequests(ctx context.Context, dir string) error {
	if last, err := p.lastSync(); err == nil {
		if head, err := p.fork.Git(ctx, "rev-parse", "HEAD"); err == nil && head != last.head {
			return errors.New("goja/ has commits that are not in patches/: run 'make patches' first")
		}
	}
	proposal, err := p.series.Through(series.ProposalPart)
	if err != nil {
		return err
	}
	files := filetree.Tree{}
	err = p.withFreshRepo(ctx, "", nil, func(repo gitrepo.Repo) error {
		for _, part := range p.series.Parts() {
			patches := p.series.In(part)
			if err := repo.Apply(ctx, patches); err != nil {
				return err
			}
			if err := p.addPullRequest(ctx, files, part.String(), repo, patches); err != nil {
				return err
			}
			if part.Name == series.ProposalPart {
				if err := p.addPullRequest(ctx, files, ".", repo, proposal); err != nil {
					return err
				}
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if err := removePullRequests(dir); err != nil {
		return err
	}
	return files.Write(dir)
}

// addPullRequest puts patches, which are the last commits of repo, under dir in files. The cover letter is that
// of the last patch's part.
func (p *Project) addPullRequest(ctx context.Context, files filetree.Tree, dir string, repo gitrepo.Repo, patches series.Series) error {
	text, err := p.coverLetter(patches[len(patches)-1].Part)
	if err != nil {
		return err
	}
	template, mails, err := repo.Submission(ctx, len(patches))
	if err != nil {
		return err
	}
	subject, body, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
	letter := strings.NewReplacer("*** SUBJECT HERE ***", subject, "*** BLURB HERE ***", strings.TrimSpace(body)).Replace(template)
	files[path.Join(dir, letterName)] = []byte(letter)
	files[path.Join(dir, textName)] = []byte(text)
	for i, patch := range patches {
		files[path.Join(dir, patch.FileName(i+1))] = mails[i]
	}
	return nil
}

// removePullRequests deletes what an earlier run wrote into dir, and nothing else.
func removePullRequests(dir string) error {
	for _, place := range []string{".", "[1-9]*-*"} {
		for _, pattern := range []string{"[0-9][0-9][0-9][0-9]-*.patch", letterName, textName} {
			stale, _ := fs.Glob(os.DirFS(dir), path.Join(place, pattern))
			for _, name := range stale {
				if err := os.Remove(filepath.Join(dir, name)); err != nil {
					return err
				}
				if place != "." {
					os.Remove(filepath.Join(dir, path.Dir(name))) // fails until it is empty
				}
			}
		}
	}
	return nil
}

// coverLetter fills in each line "<!-- include PAGE SECTION -->" from a page of the manual, so that figures
// are kept in one place.
func (p *Project) coverLetter(part series.Part) (string, error) {
	template, err := os.ReadFile(p.path("patches/" + part.String() + "/cover-letter.md"))
	if err != nil {
		return "", fmt.Errorf("part %s needs a cover letter: %w", part, err)
	}
	var text strings.Builder
	for line := range strings.Lines(string(template)) {
		var page, section string
		if _, err := fmt.Sscanf(line, "<!-- include %s %s -->", &page, &section); err != nil {
			text.WriteString(line)
			continue
		}
		data, err := os.ReadFile(p.path(page))
		if err != nil {
			return "", err
		}
		_, rest, _ := strings.Cut(string(data), "<!-- "+section+" -->\n")
		included, _, found := strings.Cut(rest, "<!-- /"+section+" -->")
		if !found {
			return "", fmt.Errorf("%s has no section %q", page, section)
		}
		text.WriteString(included)
	}
	return text.String(), nil
}
