package series

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// Parts are found by their directories. These two names are the only ones with a meaning.
const (
	// ProposalPart has the feature flags and the new syntax, so package proposal needs it.
	ProposalPart = "language"
	// AllParts stands for the last part, whichever that is.
	AllParts = "all"
)

// Part is a stretch of the series after which it can be cut.
type Part struct {
	Number int
	Name   string
}

// String returns the name of the part's directory.
func (p Part) String() string {
	return fmt.Sprintf("%d-%s", p.Number, p.Name)
}

// ID names a patch wherever it stands in its part.
type ID struct {
	Part  Part
	Topic string
}

func (id ID) String() string {
	return id.Part.String() + "/" + id.Topic
}

// FileName is the name of the patch's file when it has the given number.
func (id ID) FileName(number int) string {
	return fmt.Sprintf("%04d-%s.patch", number, id.Topic)
}

const (
	partPattern  = `([1-9][0-9]{0,2})-([a-z][a-z0-9]*(?:-[a-z0-9]+)*)`
	topicPattern = `([a-z0-9]+(?:-[a-z0-9]+)*)`
)

var (
	idSyntax   = regexp.MustCompile(`^` + partPattern + `/` + topicPattern + `$`)
	pathSyntax = regexp.MustCompile(`^` + partPattern + `/[0-9]{4}-` + topicPattern + `\.patch$`)
)

func parseID(syntax *regexp.Regexp, text string) (id ID, ok bool) {
	match := syntax.FindStringSubmatch(text)
	if match == nil {
		return ID{}, false
	}
	number, err := strconv.Atoi(match[1])
	return ID{Part{number, match[2]}, match[3]}, err == nil
}

// topicOf returns as many whole words of subject as suit a file name. It is empty if none is in ASCII.
func topicOf(subject string) string {
	const longest = 52
	subject = strings.NewReplacer("'s ", "s ", "n't", "nt").Replace(strings.ToLower(subject))
	topic := ""
	for word := range strings.FieldsFuncSeq(subject, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if strings.ContainsFunc(word, func(r rune) bool { return r > unicode.MaxASCII }) {
			continue
		}
		if topic != "" {
			if len(topic)+len("-")+len(word) > longest {
				break
			}
			topic += "-"
		}
		topic += word
	}
	return topic
}
