// Package textwidth measures text in the columns of a terminal.
package textwidth

import (
	"unicode"

	"golang.org/x/text/width"
)

// Of returns the number of columns that text fills.
func Of(text string) int {
	columns := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Mn, unicode.Me):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}
