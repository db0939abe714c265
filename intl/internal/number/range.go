package number

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/goja-accessors/intl/internal/parts"
)

// RangeParts writes a range. What both ends have is written once, unless it is a single character, as in "$3 – $5".
func (f *Format) RangeParts(from, to Decimal) parts.List {
	x, y := f.round(from), f.round(to)
	if slices.Equal(f.write(x, ""), f.write(y, "")) {
		return parts.List{}.JoinFrom(parts.Shared, f.write(x, "~"))
	}
	first, second := f.affixesOf(x, ""), f.affixesOf(y, "")
	shared := first.length() > 1 && slices.Equal(first.prefix, second.prefix) && slices.Equal(first.suffix, second.suffix) && !first.replace
	start, end := f.body(x), f.body(y)
	if !shared {
		start, end = first.around(start, ""), second.around(end, "")
	}
	pattern := f.rangePattern
	if !shared && first.length() > 0 || f.notation.isScientific() {
		pattern = spaced(pattern)
	}
	list := parts.Fill(pattern, parts.Shared, parts.List{}.JoinFrom(parts.Start, start), parts.List{}.JoinFrom(parts.End, end))
	if shared {
		list = first.around(list, parts.Shared)
	}
	if f.measure != nil {
		measure := f.measureFor(f.plurals.categoryOfRange(x, y))
		measure.replace = false
		list = measure.around(list, parts.Shared)
	}
	return list
}

func (a affixes) length() int {
	return utf8.RuneCountInString(a.prefix.String() + a.suffix.String())
}

// spaced makes sure of a space on each side of the dash.
func spaced(pattern string) string {
	if !strings.Contains(pattern, "{0} ") {
		pattern = strings.Replace(pattern, "{0}", "{0} ", 1)
	}
	if !strings.Contains(pattern, " {1}") {
		pattern = strings.Replace(pattern, "{1}", " {1}", 1)
	}
	return pattern
}
