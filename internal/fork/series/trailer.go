package series

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// In goja/, a commit's trailer says which file it is. The files do not carry it.
const (
	trailerKey     = "Patch: "
	trailerExample = "'" + trailerKey + "1-fixes/some-topic'"
)

// trailerLine also matches near misses, which would otherwise end up in the patch unnoticed. A sentence that
// happens to wrap before "patch:" is none.
var trailerLine = regexp.MustCompile(`(?m)^(Patch:.*|(?i:patch) ?: *\S+/\S+)\n`)

// WithTrailers returns the series with each patch's ID at the end of its message.
func (s Series) WithTrailers() Series {
	marked := slices.Clone(s)
	for i, patch := range s {
		if end := messageEnd.FindIndex(patch.Text); end != nil {
			trailer := "\n" + trailerKey + patch.ID.String() + "\n"
			marked[i].Text = slices.Concat(patch.Text[:end[0]], []byte(trailer), patch.Text[end[0]:])
		}
	}
	return marked
}

// Commit is a commit of goja/ on its way into the series.
type Commit struct {
	Subject, Message string
	Mail             []byte // from git format-patch
}

// Append adds the commit as the file that its trailer names. Without one, the commit gets a name from its subject
// and joins the part before it, or firstPart.
func (s Series) Append(commit Commit, firstPart Part) (Series, error) {
	_, underSubject, _ := strings.Cut(commit.Message, "\n")
	if line := messageEnd.FindString(underSubject); line != "" {
		return nil, fmt.Errorf("git am would cut its message off at the line that starts with %q: indent that line", line)
	}
	id, text, err := cutTrailer(commit.Mail)
	if err != nil {
		return nil, err
	}
	if id == (ID{}) {
		id = ID{firstPart, topicOf(commit.Subject)}
		if len(s) > 0 {
			id.Part = s[len(s)-1].Part
		}
		// git takes a trailer right under the subject for more of the subject.
		if id.Part == (Part{}) || id.Topic == "" || trailerLine.MatchString(underSubject+"\n") {
			return nil, errors.New("its message must end with an empty line and a trailer like " + trailerExample)
		}
	}
	if err := s.checkNext(id); err != nil {
		return nil, err
	}
	name := id.Part.String() + "/" + id.FileName(len(s.In(id.Part))+1)
	return append(s, Patch{id, name, WithoutBlobHashes(text)}), nil
}

// cutTrailer returns the zero ID if the mail has no trailer.
func cutTrailer(mail []byte) (ID, []byte, error) {
	bodyStart, end := bytes.Index(mail, []byte("\n\n"))+len("\n\n"), messageEnd.FindIndex(mail)
	if end == nil {
		return ID{}, nil, errors.New("it changes nothing: drop it")
	}
	header, body, diff := mail[:bodyStart], mail[bodyStart:end[0]], mail[end[0]:]
	trailers := trailerLine.FindAllIndex(body, -1)
	if len(trailers) == 0 {
		return ID{}, mail, nil
	}
	start, stop := trailers[0][0], trailers[0][1]
	before, line, after := body[:start], string(body[start:stop-1]), body[stop:]
	if len(trailers) > 1 || bytes.Contains(body[start:], []byte("\n\n")) {
		return ID{}, nil, fmt.Errorf("%q must be the only such trailer, and stand at the end of the message", line)
	}
	name, hasKey := strings.CutPrefix(line, trailerKey)
	id, ok := parseID(idSyntax, name)
	if !hasKey || !ok {
		return ID{}, nil, fmt.Errorf("the trailer %q must be like %s, in lower case and without the file's number", line, trailerExample)
	}
	if len(after) == 0 && bytes.HasSuffix(before, []byte("\n\n")) {
		before = before[:len(before)-1]
	}
	return id, slices.Concat(header, before, after, diff), nil
}
