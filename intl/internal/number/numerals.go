package number

import (
	"strings"

	"example.com/goja-accessors/intl/internal/cldr"
)

// Numerals are the ten digits of a numbering system, or nil for those of ASCII.
type Numerals []rune

// IsSystem reports whether a numbering system has ten digits, and so can be used.
func IsSystem(name string) bool {
	return cldr.Numbering().Digits[name] != ""
}

// NumeralsOf returns the digits of a numbering system.
func NumeralsOf(system string) Numerals {
	if system == "latn" {
		return nil
	}
	return Numerals(cldr.Numbering().Digits[system])
}

// Write replaces ASCII digits, which are all that the text may hold.
func (n Numerals) Write(digits string) string {
	if n == nil {
		return digits
	}
	return strings.Map(func(digit rune) rune { return n[digit-'0'] }, digits)
}

// SymbolsOf returns the signs that a locale uses with a numbering system.
func SymbolsOf(locale *cldr.Locale, system string) cldr.Symbols {
	own := locale.Numbers().Symbols
	if own[system] != nil {
		return *own[system]
	}
	if general := cldr.Numbering().Symbols[system]; general != nil {
		return *general
	}
	return *own["latn"]
}
