package number

import (
	"strings"

	"example.com/goja-accessors/intl/internal/cldr"
)

// notation decides which power of ten is taken out of a number.
type notation struct {
	name    string
	digits  Digits
	compact []cldr.Counted // by magnitude
}

func (n *notation) round(d Decimal) rounded {
	return n.digits.roundScaled(d, n.exponentAt)
}

func (n *notation) isScientific() bool {
	return n.name == "scientific" || n.name == "engineering"
}

func (n *notation) exponentAt(magnitude int) int {
	switch n.name {
	case "scientific":
		return magnitude
	case "engineering":
		return magnitude - (magnitude%3+3)%3
	}
	if pattern := n.compactAt(magnitude)["other"]; pattern != "" && pattern != "0" {
		positive, _, _ := strings.Cut(pattern, ";")
		return min(magnitude, len(n.compact)-1) + 1 - strings.Count(positive, "0")
	}
	return 0
}

func (n *notation) compactAt(magnitude int) cldr.Counted {
	if magnitude < 0 || len(n.compact) == 0 {
		return nil
	}
	return n.compact[min(magnitude, len(n.compact)-1)]
}

// compactPattern returns "" for a number that is written in full.
func (n *notation) compactPattern(r rounded, plurals pluralRules) string {
	if r.exponent == 0 {
		return ""
	}
	patterns := n.compactAt(r.magnitude() + r.exponent)
	if exact := patterns["1"]; exact != "" && r.Decimal == (Decimal{digits: "1", point: 1}) {
		return exact
	}
	r.exponent = 0
	if pattern := patterns.For(plurals.categoryOf(r)); pattern != "0" {
		return pattern
	}
	return ""
}
