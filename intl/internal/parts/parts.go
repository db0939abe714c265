// Package parts holds formatted text in the pieces that formatToParts shows.
package parts

import "strings"

// The type of a part that stands for no field, and the sources of the parts of a range.
const (
	Literal = "literal"

	Shared = "shared"
	Start  = "startRange"
	End    = "endRange"
)

// Part is a piece of text. Only those of a range have a source.
type Part struct {
	Type, Value, Source string
}

// List has no empty parts, and no two literals in a row from one source.
type List []Part

// Add appends a part without a source.
func (l List) Add(kind, value string) List {
	return l.add(Part{Type: kind, Value: value})
}

// Join appends the parts of another list as they are.
func (l List) Join(other List) List {
	for _, part := range other {
		l = l.add(part)
	}
	return l
}

// JoinFrom appends the parts of another list, and gives them a source.
func (l List) JoinFrom(source string, other List) List {
	for _, part := range other {
		part.Source = source
		l = l.add(part)
	}
	return l
}

func (l List) add(part Part) List {
	if part.Value == "" {
		return l
	}
	if last := len(l) - 1; last >= 0 && part.Type == Literal && l[last].Type == Literal && l[last].Source == part.Source {
		l[last].Value += part.Value
		return l
	}
	return append(l, part)
}

func (l List) String() string {
	size := 0
	for _, part := range l {
		size += len(part.Value)
	}
	var text strings.Builder
	text.Grow(size)
	for _, part := range l {
		text.WriteString(part.Value)
	}
	return text.String()
}

// Fill puts the lists in the places of {0} and {1}. The rest of the pattern becomes literals of that source.
func Fill(pattern, source string, lists ...List) List {
	var filled List
	for {
		before, after, found := strings.Cut(pattern, "{")
		filled = filled.add(Part{Literal, before, source})
		if !found {
			return filled
		}
		filled, pattern = filled.Join(lists[after[0]-'0']), after[len("0}"):]
	}
}

// FillText puts two texts in the places of {0} and {1}.
func FillText(pattern, first, second string) string {
	return Fill(pattern, "", List{{Value: first}}, List{{Value: second}}).String()
}
