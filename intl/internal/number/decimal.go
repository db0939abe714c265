// Package number rounds numbers, finds their plural categories, and writes them as a locale does.
package number

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

type kind uint8

const (
	finite kind = iota
	infinite
	notANumber
)

// Decimal is an exact number: 0.digits times ten to the power of point.
type Decimal struct {
	kind     kind
	negative bool
	digits   string // with no zero at either end, and so empty for zero
	point    int
}

// FromFloat takes the shortest decimal that reads back as f, as other engines do. So 1.005 rounds up to 1.01.
func FromFloat(f float64) Decimal {
	switch {
	case math.IsNaN(f):
		return Decimal{kind: notANumber}
	case math.IsInf(f, 0):
		return Decimal{kind: infinite, negative: f < 0}
	}
	return Parse(strconv.FormatFloat(f, 'e', -1, 64))
}

// Parse reads well-formed decimal text, with an optional sign, point and exponent.
func Parse(text string) Decimal {
	exponent := 0
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		exponent, _ = strconv.Atoi(text[i+1:])
		text = text[:i]
	}
	whole, fraction, _ := strings.Cut(strings.TrimLeft(text, "+-"), ".")
	return Decimal{negative: text[0] == '-', digits: whole + fraction, point: len(whole) + exponent}.trimmed()
}

func (d Decimal) trimmed() Decimal {
	significant := strings.TrimLeft(d.digits, "0")
	d.point -= len(d.digits) - len(significant)
	if d.digits = strings.TrimRight(significant, "0"); d.digits == "" {
		d.point = 0
	}
	return d
}

// IsNaN reports whether d is not a number.
func (d Decimal) IsNaN() bool { return d.kind == notANumber }

func (d Decimal) isZero() bool { return d.kind == finite && d.digits == "" }

// magnitude is the power of ten of the first digit.
func (d Decimal) magnitude() int {
	if d.digits == "" {
		return 0
	}
	return d.point - 1
}

// shifted multiplies by a power of ten.
func (d Decimal) shifted(places int) Decimal {
	if d.digits != "" {
		d.point += places
	}
	return d
}

// between returns the digits of the powers of ten from above-1 down to lowest.
func (d Decimal) between(above, lowest int) string {
	digits := make([]byte, 0, max(above-lowest, 0))
	for i := d.point - above; i < d.point-lowest; i++ {
		if i >= 0 && i < len(d.digits) {
			digits = append(digits, d.digits[i])
		} else {
			digits = append(digits, '0')
		}
	}
	return string(digits)
}

// roundedTo gives a multiple of increment times ten to the power of place.
func (d Decimal) roundedTo(place, increment int, mode string) Decimal {
	kept := d.point - place
	if d.digits == "" || increment == 1 && kept >= len(d.digits) {
		return d
	}
	var steps, remainder big.Int
	steps.SetString("0"+d.between(d.point, place), 10)
	steps.QuoRem(&steps, big.NewInt(int64(increment)), &remainder)

	// What is left over is measured in quarters of a place, with odd quarters for all that lies between the halves.
	left := 4 * int(remainder.Int64())
	switch {
	case kept >= len(d.digits):
	case kept < 0 || d.digits[kept] < '5':
		left++
	case d.digits[kept:] == "5":
		left += 2
	default:
		left += 3
	}
	if left > 0 && roundsAway(mode, left-2*increment, d.negative, steps.Bit(0) == 1) {
		steps.Add(&steps, big.NewInt(1))
	}
	d.digits = steps.Mul(&steps, big.NewInt(int64(increment))).String()
	d.point = len(d.digits) + place
	return d.trimmed()
}

func roundsAway(mode string, pastHalf int, negative, odd bool) bool {
	if strings.HasPrefix(mode, "half") && pastHalf != 0 {
		return pastHalf > 0
	}
	switch mode {
	case "ceil", "halfCeil":
		return !negative
	case "floor", "halfFloor":
		return negative
	case "halfEven":
		return odd
	}
	return mode == "expand" || mode == "halfExpand"
}
