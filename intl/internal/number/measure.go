package number

import (
	"cmp"
	"slices"
	"strings"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/parts"
)

// IsUnit reports whether ECMA-402 sanctions the unit, which may be a quotient such as "mile-per-hour".
func IsUnit(unit string) bool {
	numerator, denominator, isQuotient := strings.Cut(unit, "-per-")
	simple := cldr.Numbering().Units
	return slices.Contains(simple, numerator) && (!isQuotient || slices.Contains(simple, denominator))
}

// CurrencyDigits returns how many digits a currency's amounts have after the point.
func CurrencyDigits(code string) int {
	if digits, ok := cldr.Numbering().CurrencyDigits[code]; ok {
		return digits
	}
	return 2
}

func unitPatterns(units *cldr.Units, width, unit string) cldr.Counted {
	if own := units.Units[width+"/"+unit].Counted; len(own) > 0 {
		return own
	}
	numerator, denominator, _ := strings.Cut(unit, "-per-")
	divisor := units.Units[width+"/"+denominator]
	per := divisor.Per
	if per == "" {
		name := strings.TrimFunc(strings.Replace(divisor.Counted.For("one"), "{0}", "", 1), isPadding)
		per = strings.Replace(units.Per[width], "{1}", name, 1)
	}
	patterns := cldr.Counted{}
	for category, pattern := range units.Units[width+"/"+numerator].Counted {
		patterns[category] = parts.FillText(per, pattern, "")
	}
	return patterns
}

func currencyNamePatterns(joiners, names cldr.Counted, code string) cldr.Counted {
	patterns := cldr.Counted{}
	for _, category := range []string{"zero", "one", "two", "few", "many", "other"} {
		patterns[category] = strings.Replace(joiners.For(category), "{1}", cmp.Or(names.For(category), code), 1)
	}
	return patterns
}
