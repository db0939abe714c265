// Package tokenedit changes scripts for the fuzz targets.
package tokenedit

import (
	"regexp"
	"slices"
	"strings"
)

var token = regexp.MustCompile(`[#\w$]+|"[^"\n]*"|=>|\.\.\.|(?s).`)

// Apply changes tokens, three bytes of edits at a time. Changing bytes, as the fuzzer does by itself,
// seldom leaves a script that gets past the parser.
func Apply(src string, edits []byte, insertions []string) string {
	const maxEdits = 8
	if len(edits) < 3 {
		return src
	}
	tokens := token.FindAllString(src, -1)
	for edit := range slices.Chunk(edits[:min(len(edits), 3*maxEdits)], 3) {
		if len(edit) < 3 || len(tokens) == 0 {
			break
		}
		at, choice := (int(edit[0])<<8|int(edit[1]))%len(tokens), int(edit[2]>>2)
		switch edit[2] & 3 {
		case 0:
			tokens[at] += insertions[choice%len(insertions)]
		case 1:
			tokens[at] = insertions[choice%len(insertions)]
		case 2:
			tokens[at] = tokens[(at+choice)%len(tokens)]
		case 3:
			tokens = slices.Delete(tokens, at, min(at+1+choice%8, len(tokens)))
		}
	}
	return strings.Join(tokens, "")
}
