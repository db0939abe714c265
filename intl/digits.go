package intl

import (
	"slices"
	"strconv"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/number"
)

var roundingIncrements = []int{1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000}

func (o options) notation() string {
	return o.choice("notation", "standard", "standard", "scientific", "engineering", "compact")
}

// compactDisplay returns "" unless the notation is compact.
func (o options) compactDisplay(notation string) string {
	if display := o.choice("compactDisplay", "short", "short", "long"); notation == "compact" {
		return display
	}
	return ""
}

// digits is ECMA-402's SetNumberFormatDigitOptions.
func (o options) digits(minFraction, maxFraction int, notation string) number.Digits {
	d := number.Digits{MinInteger: o.integer("minimumIntegerDigits", 1, 21, 1)}
	fewest, most := o.get("minimumFractionDigits"), o.get("maximumFractionDigits")
	fewestSignificant, mostSignificant := o.get("minimumSignificantDigits"), o.get("maximumSignificantDigits")
	if d.Increment = o.integer("roundingIncrement", 1, 5000, 1); !slices.Contains(roundingIncrements, d.Increment) {
		panic(o.r.rangeError("The option roundingIncrement of %s is %d, but must be one of %v", o.owner, d.Increment, roundingIncrements))
	}
	d.Mode = o.choice("roundingMode", "halfExpand", "ceil", "floor", "expand", "trunc", "halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven")
	d.Priority = o.choice("roundingPriority", "auto", "auto", "morePrecision", "lessPrecision")
	d.TrailingZeros = o.choice("trailingZeroDisplay", "auto", "auto", "stripIfInteger")
	if d.Increment != 1 {
		maxFraction = minFraction
	}

	hasSignificant := !goja.IsUndefined(fewestSignificant) || !goja.IsUndefined(mostSignificant)
	hasFraction := !goja.IsUndefined(fewest) || !goja.IsUndefined(most)
	if hasSignificant || d.Priority != "auto" {
		d.MinSignificant = o.toInteger("minimumSignificantDigits", fewestSignificant, 1, 21, 1)
		d.MaxSignificant = o.toInteger("maximumSignificantDigits", mostSignificant, d.MinSignificant, 21, 21)
	}
	if d.Priority != "auto" || !hasSignificant && (hasFraction || notation != "compact") {
		d.ByFraction = true
		d.MinFraction, d.MaxFraction = o.fractionDigits(fewest, most, minFraction, maxFraction)
	} else if !hasSignificant {
		d.ByFraction, d.MinSignificant, d.MaxSignificant, d.Priority = true, 1, 2, "morePrecision"
	}

	if d.Increment != 1 && d.MaxSignificant != 0 {
		panic(o.r.rt.NewTypeError("The option roundingIncrement of %s does not go with rounding to significant digits", o.owner))
	}
	if d.Increment != 1 && d.MaxFraction != d.MinFraction {
		panic(o.invalid("maximumFractionDigits", strconv.Itoa(d.MaxFraction), "equal to minimumFractionDigits, as there is a roundingIncrement"))
	}
	return d
}

func (o options) fractionDigits(fewestValue, mostValue goja.Value, usualFewest, usualMost int) (fewest, most int) {
	const notGiven = -1
	fewest = o.toInteger("minimumFractionDigits", fewestValue, 0, 100, notGiven)
	most = o.toInteger("maximumFractionDigits", mostValue, 0, 100, notGiven)
	if most == notGiven {
		most = max(usualMost, fewest)
	}
	if fewest == notGiven {
		fewest = min(usualFewest, most)
	}
	if fewest > most {
		panic(o.invalid("maximumFractionDigits", strconv.Itoa(most), "at least minimumFractionDigits"))
	}
	return fewest, most
}

func (o record) digitCounts(d number.Digits) record {
	o.integer("minimumIntegerDigits", d.MinInteger)
	if d.ByFraction {
		o.integer("minimumFractionDigits", d.MinFraction).integer("maximumFractionDigits", d.MaxFraction)
	}
	if d.MaxSignificant != 0 {
		o.integer("minimumSignificantDigits", d.MinSignificant).integer("maximumSignificantDigits", d.MaxSignificant)
	}
	return o
}

func (o record) rounding(d number.Digits) {
	o.integer("roundingIncrement", d.Increment).text("roundingMode", d.Mode).text("roundingPriority", d.Priority).text("trailingZeroDisplay", d.TrailingZeros)
}
