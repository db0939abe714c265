package number

// Digits says which digits of a number are shown. Its texts are the values of ECMA-402's options.
type Digits struct {
	MinInteger                     int
	ByFraction                     bool
	MinFraction, MaxFraction       int
	MinSignificant, MaxSignificant int // zero if they do not apply
	Increment                      int
	Mode, Priority, TrailingZeros  string
}

// DefaultDigits are those of a plain number.
var DefaultDigits = Digits{MinInteger: 1, ByFraction: true, MaxFraction: 3, Increment: 1, Mode: "halfExpand", Priority: "auto", TrailingZeros: "auto"}

// rounded is a number as it is shown.
type rounded struct {
	Decimal
	fractionDigits int
	exponent       int // the power of ten that the notation has taken out
}

func (o Digits) round(d Decimal) rounded {
	if d.kind != finite {
		return rounded{Decimal: d}
	}
	var r rounded
	bySignificance := o.MaxSignificant > 0
	if bySignificance {
		r.Decimal = d.roundedTo(d.magnitude()+1-o.MaxSignificant, 1, o.Mode)
		r.fractionDigits = o.MinSignificant - r.magnitude() - 1
		if o.ByFraction {
			isFiner := r.magnitude()+1-o.MaxSignificant <= -o.MaxFraction
			bySignificance = isFiner == (o.Priority == "morePrecision")
		}
	}
	if !bySignificance {
		r = rounded{Decimal: d.roundedTo(-o.MaxFraction, o.Increment, o.Mode), fractionDigits: o.MinFraction}
	}
	needed := max(len(r.digits)-r.point, 0)
	if r.fractionDigits = max(r.fractionDigits, needed); needed == 0 && o.TrailingZeros == "stripIfInteger" {
		r.fractionDigits = 0
	}
	return r
}

// roundScaled first takes out the power of ten that exponentAt gives for the magnitude, which rounding may raise.
func (o Digits) roundScaled(d Decimal, exponentAt func(magnitude int) int) rounded {
	if d.digits == "" {
		return o.round(d)
	}
	exponent := exponentAt(d.magnitude())
	r := o.round(d.shifted(-exponent))
	if !r.isZero() && r.magnitude()+exponent > d.magnitude() {
		if next := exponentAt(d.magnitude() + 1); next != exponent {
			r, exponent = o.round(r.shifted(exponent-next)), next
		}
	}
	r.exponent = exponent
	return r
}
