package datetime

import "strings"

// skeleton is the fields of a pattern, without their order and the text between them.
type skeleton [fieldCount]token

// fieldSet has a bit for each field.
type fieldSet uint

const (
	dateFields fieldSet = 1<<dayPeriod - 1
	timeFields          = (1<<fieldCount - 1) &^ dateFields
)

func (s fieldSet) has(f field) bool { return s&(1<<f) != 0 }

func (p pattern) skeleton() (s skeleton) {
	for _, t := range p {
		if t.field() != noField {
			s[t.field()] = t
		}
	}
	return s
}

// completed adds the fields that others imply, and drops the period of the day from a clock of 24 hours.
func (s skeleton) completed() skeleton {
	if s.fields().has(minute) && s.fields().has(fraction) && !s.fields().has(second) {
		s[second] = token{letter: 's', width: 1}
	}
	if s[hour].isTwelveHour() && !s.fields().has(dayPeriod) {
		s[dayPeriod] = token{letter: 'a', width: 1}
	} else if s.fields().has(hour) && !s[hour].isTwelveHour() {
		s[dayPeriod] = token{}
	}
	return s
}

func (s skeleton) fields() (set fieldSet) {
	for f, t := range s {
		if t.letter != 0 {
			set |= 1 << f
		}
	}
	return set
}

func (s skeleton) only(set fieldSet) skeleton {
	for f := range fieldCount {
		if !set.has(f) {
			s[f] = token{}
		}
	}
	return s
}

// base leaves out the widths that do not change the form of a field.
func (s skeleton) base() skeleton {
	for f, t := range s {
		if t.letter != 0 && (t.isNumeric() || t.width <= 3 && t.field() != month) {
			s[f].width = 1
		}
	}
	return s
}

func (s skeleton) String() string {
	var text strings.Builder
	for _, t := range s {
		text.WriteString(strings.Repeat(string(rune(t.letter)), t.width))
	}
	return text.String()
}

// letterOffsets sets the letters of one field apart, the more so the less one can stand in for another.
var letterOffsets = [128]int{'Y': 1, 'L': 1, 'e': 1, 'c': 2, 'b': 1, 'B': 3, 'K': 1, 'H': 10, 'k': 11, 'O': 1, 'Z': 1, 'v': 2}

// position places a field on a line, with numbers far from names, so that distances say how alike two forms are.
func (t token) position() int {
	offset := 16 * letterOffsets[t.letter]
	switch {
	case t.isNumeric():
		return 256 + offset + t.width
	case t.width == 5:
		return -257 - offset
	case t.width == 4:
		return -260 - offset
	}
	return -259 - offset
}

// distance says how badly another skeleton serves for s. A field too many is worse than any number too few.
func (s skeleton) distance(other skeleton) (distance int) {
	for f, wanted := range s {
		switch offered := other[f]; {
		case wanted == offered:
		case wanted.letter == 0:
			distance += 1 << 16
		case offered.letter == 0:
			distance += 1 << 12
		default:
			gap := wanted.position() - offered.position()
			distance += max(gap, -gap)
		}
	}
	return distance
}
