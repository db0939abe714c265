package lower

import (
	"encoding/json"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// position counts from zero, and its column counts UTF-16 units.
type position struct {
	line, column int
	afterReturn  bool
}

// advance reports whether r has started a line.
func (p *position) advance(r rune) (isBreak bool) {
	switch {
	case ' ' <= r && r < utf8.RuneSelf:
		p.column++
	case r == '\n' && p.afterReturn:
	case strings.ContainsRune(lineBreaks, r):
		p.line, p.column, isBreak = p.line+1, 0, true
	default:
		p.column += utf16.RuneLen(r)
	}
	p.afterReturn = r == '\r'
	return isBreak
}

// checkpointDistance bounds the work of finding a position, however long the lines are.
const checkpointDistance = 128

type checkpoint struct {
	offset int
	position
}

// mappings is the field of that name in a source map, while it is being written.
type mappings struct {
	source      string
	checkpoints []checkpoint // the first character in each stretch of checkpointDistance
	text        []byte

	generated    position
	lastColumn   int // of the last segment in this line, or -1
	lastOriginal position
}

func newMappings(source string) *mappings {
	m := &mappings{source: source, lastColumn: -1}
	var p position
	for offset, r := range source + " " {
		if offset/checkpointDistance == len(m.checkpoints) {
			m.checkpoints = append(m.checkpoints, checkpoint{offset, p})
		}
		p.advance(r)
	}
	return m
}

func (m *mappings) positionOf(offset int) position {
	from := m.checkpoints[offset/checkpointDistance]
	for _, r := range m.source[from.offset:offset] {
		from.advance(r)
	}
	return from.position
}

// addCopy maps the start of each word and each sign.
func (m *mappings) addCopy(from, to int) {
	original, inWord := m.positionOf(from), false
	for _, r := range m.source[from:to] {
		isWord := r < utf8.RuneSelf && isNamePart(r) || unicode.IsLetter(r)
		if !unicode.IsSpace(r) && !(isWord && inWord) {
			m.addSegment(&original)
		}
		inWord = isWord
		original.advance(r)
		m.advance(r)
	}
}

func (m *mappings) addNew(text string, offset int) {
	m.addSegment(new(m.positionOf(offset)))
	for _, r := range text {
		m.advance(r)
	}
}

// addUnmapped marks each line, because some readers would take the last segment of an earlier one.
func (m *mappings) addUnmapped(lines string) {
	for _, r := range lines {
		if m.lastColumn < 0 && !unicode.IsSpace(r) {
			m.addSegment(nil)
		}
		m.advance(r)
	}
}

func (m *mappings) advance(r rune) {
	if m.generated.advance(r) {
		m.text, m.lastColumn = append(m.text, ';'), -1
	}
}

func (m *mappings) addSegment(original *position) {
	if m.lastColumn >= 0 {
		m.text = append(m.text, ',')
	}
	m.addNumber(m.generated.column - max(m.lastColumn, 0))
	if m.lastColumn = m.generated.column; original != nil {
		m.addNumber(0) // there is one source
		m.addNumber(original.line - m.lastOriginal.line)
		m.addNumber(original.column - m.lastOriginal.column)
		m.lastOriginal = *original
	}
}

// addNumber writes the format's variable-length quantity: the sign in the lowest bit, and five bits in each digit.
func (m *mappings) addNumber(n int) {
	const digits, more = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", 32
	bits := n << 1
	if n < 0 {
		bits = -n<<1 | 1
	}
	for ; bits >= more; bits /= more {
		m.text = append(m.text, digits[more+bits%more])
	}
	m.text = append(m.text, digits[bits])
}

func (m *mappings) encode(name, source string) ([]byte, error) {
	return json.Marshal(struct {
		Version        int      `json:"version"`
		Sources        []string `json:"sources"`
		SourcesContent []string `json:"sourcesContent"`
		Names          []string `json:"names"`
		Mappings       string   `json:"mappings"`
	}{3, []string{name}, []string{source}, []string{}, string(m.text)})
}
