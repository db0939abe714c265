package lower

import (
	"cmp"
	"slices"
	"strings"
)

// edit replaces a range of the source, which is never empty. Two edits are apart, or one lies within a piece of the other.
type edit struct {
	from, to int
	pieces   func() []piece // called once the whole file has been walked
}

// piece is new text that stands for the source at from, or else a range of the source with the edits in it.
type piece struct {
	text     string
	from, to int
}

// builder makes the pieces of an edit as it moves along the source.
type builder struct {
	source
	start, at int
	pieces    []piece

	// line is what starts a new line at the edit's indentation. If it is set, elements get a line each, and the source's
	// own line breaks go. Otherwise they stay, and nothing is added.
	line string
}

func (l *lowering) editFrom(start int) *builder {
	return &builder{source: l.source, start: start, at: start}
}

// editLinesFrom lays its elements out as a person would, if the edit is the first thing in its line.
func (l *lowering) editLinesFrom(start int) *builder {
	b := l.editFrom(start)
	b.line = l.lineBefore(start)
	return b
}

// finish replaces all that the builder has moved over.
func (l *lowering) finish(b *builder) {
	l.edits = append(l.edits, edit{b.start, b.at, func() []piece { return b.pieces }})
}

func (b *builder) write(texts ...string) {
	if text := strings.Join(texts, ""); text != "" {
		b.pieces = append(b.pieces, piece{text: text, from: b.at, to: b.at})
	}
}

// quote copies a range without moving.
func (b *builder) quote(from, to int) {
	b.pieces = append(b.pieces, piece{from: from, to: to})
}

func (b *builder) copyTo(to int) {
	b.quote(b.at, to)
	b.at = to
}

// dropTo leaves out keywords and punctuation, but keeps the comments and the line breaks between them.
func (b *builder) dropTo(to int) {
	for b.at < to {
		end := min(b.nextToken(b.at), to)
		if gap := b.slice(b.at, end); strings.Contains(gap, "/") || b.line == "" && strings.ContainsAny(gap, lineBreaks) {
			b.copyTo(end)
		} else {
			b.at = max(end, b.at+1)
		}
	}
}

// separate puts a space or a line break between two elements, unless the source has left one.
func (b *builder) separate() {
	if len(b.pieces) == 0 {
		return
	}
	last := b.pieces[len(b.pieces)-1]
	if text := last.text + b.slice(last.from, last.to); strings.TrimRight(text, " \t"+lineBreaks) == text {
		b.write(cmp.Or(b.line, " "))
	}
}

// sorted puts an edit before those within it.
func sorted(edits []edit) []edit {
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Or(a.from-b.from, b.to-a.to) })
	return edits
}

// output applies the edits.
type output struct {
	strings.Builder
	source   source
	edits    []edit
	mappings *mappings // nil if there is to be no source map
}

func (o *output) copy(from, to int) {
	for from < to {
		i, _ := slices.BinarySearchFunc(o.edits, from, func(e edit, at int) int { return e.from - at })
		for i < len(o.edits) && o.edits[i].from < to && o.edits[i].to > to {
			i++ // this range is a piece of it
		}
		if i == len(o.edits) || o.edits[i].from >= to {
			break
		}
		o.copyUnchanged(from, o.edits[i].from)
		for _, p := range o.edits[i].pieces() {
			if p.text == "" {
				o.copy(p.from, p.to)
				continue
			}
			if o.WriteString(p.text); o.mappings != nil {
				o.mappings.addNew(p.text, p.from)
			}
		}
		from = o.edits[i].to
	}
	o.copyUnchanged(from, to)
}

func (o *output) copyUnchanged(from, to int) {
	if o.WriteString(o.source.slice(from, to)); o.mappings != nil {
		o.mappings.addCopy(from, to)
	}
}

// append adds lines at the end, with the kind of line break that the source has.
func (o *output) append(lines string) {
	if lines == "" {
		return
	}
	if lines = "\n" + lines; !strings.HasSuffix(string(o.source), "\n") {
		lines = "\n" + lines
	}
	if strings.Contains(string(o.source), "\r\n") {
		lines = strings.ReplaceAll(lines, "\n", "\r\n")
	}
	if o.WriteString(lines); o.mappings != nil {
		o.mappings.addUnmapped(lines)
	}
}
