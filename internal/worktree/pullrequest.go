package worktree

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"example.com/goja-accessors/internal/gitrepo"
)

// WritePullRequest writes the numbered patches into dir, with the text of patches/cover-letter.md as their
// cover letter.
func (p *Project) WritePullRequest(ctx context.Context, dir string) error {
	if last, err := p.lastSync(); err == nil {
		if head, err := p.fork.Git(ctx, "rev-parse", "HEAD"); err == nil && head != last.head {
			return errors.New("goja/ has commits that are not in patches/: run 'make patches' first")
		}
	}
	text, err := p.coverLetter()
	if err != nil {
		return err
	}
	subject, body, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
	if dir, err = filepath.Abs(dir); err != nil {
		return err
	}
	stale, _ := filepath.Glob(filepath.Join(dir, "[0-9][0-9][0-9][0-9]-*.patch"))
	for _, name := range stale {
		if err := os.Remove(name); err != nil {
			return err
		}
	}
	err = p.withFreshRepo(ctx, "", p.series, func(repo gitrepo.Repo) error {
		return repo.FormatPatches(ctx, dir, "--numbered", "--cover-letter")
	})
	if err != nil {
		return err
	}

	name := filepath.Join(dir, "0000-cover-letter.patch")
	template, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	letter := strings.NewReplacer("*** SUBJECT HERE ***", subject, "*** BLURB HERE ***", strings.TrimSpace(body)).Replace(string(template))
	// git am refuses a mail without a diff, so the letter must not match *.patch.
	return errors.Join(
		os.WriteFile(filepath.Join(dir, "0000-cover-letter.txt"), []byte(letter), 0o666),
		os.WriteFile(filepath.Join(dir, "pull-request.md"), []byte(text), 0o666),
		os.Remove(name))
}

// coverLetter fills in each line "<!-- include PAGE SECTION -->" from a page of the manual, so that figures
// are kept in one place.
func (p *Project) coverLetter() (string, error) {
	template, err := os.ReadFile(p.path("patches/cover-letter.md"))
	if err != nil {
		return "", err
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
