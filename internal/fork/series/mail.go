package series

import (
	"bytes"
	"fmt"
	"regexp"
)

var (
	mailStart = regexp.MustCompile(`^From [0-9a-f]+ Mon Sep 17 00:00:00 2001\n`)
	// messageEnd matches the lines at which git am ends a message.
	messageEnd = regexp.MustCompile(`(?m)^(---[ \t]*$|--- \S|diff -|Index: )`)
	// textBlobHashes passes over binary diffs, which git does not apply without them.
	textBlobHashes = regexp.MustCompile(`(?m)^index [0-9a-f]+\.\.[0-9a-f]+( [0-7]+)?\n--- `)
	hunkHeader     = regexp.MustCompile(`(?m)^@@ -[0-9,]+ \+[0-9,]+ @@.*$`)
)

// Mailbox returns the patches as one input for git am.
func (s Series) Mailbox() ([]byte, error) {
	var mailbox []byte
	for _, patch := range s {
		// Such a file would pass for the end of the one before it.
		if !mailStart.Match(patch.Text) || !bytes.HasSuffix(patch.Text, []byte("\n")) {
			return nil, fmt.Errorf("patch %s is cut short, or was not written by git format-patch", patch.Path)
		}
		mailbox = append(mailbox, patch.Text...)
	}
	return mailbox, nil
}

// WithoutBlobHashes drops the "index" lines, which change whenever an earlier patch touches the same file.
func WithoutBlobHashes(mail []byte) []byte {
	return textBlobHashes.ReplaceAll(mail, []byte("--- "))
}

// Substance is the patch's text less what shifts when other patches change: its hunks' positions and headings.
func (p Patch) Substance() string {
	return string(hunkHeader.ReplaceAll(p.Text, []byte("@@")))
}
