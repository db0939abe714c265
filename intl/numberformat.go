package intl

import (
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/number"
	"example.com/goja-accessors/intl/internal/parts"
	"example.com/goja-accessors/intl/internal/tag"
)

type numberSettings struct {
	Locale string
	number.Options
}

type numberFormat = built[numberSettings, *number.Format]

var numberFormats = &service[numberSettings, *number.Format]{
	class:     class{name: "NumberFormat", worksAsCall: true},
	available: cldr.Has,
	build:     func(s numberSettings) *number.Format { return number.New(s.Options) },
}

func (r *realm) readNumberFormat(locales, optionsValue goja.Value) (s numberSettings) {
	requested, o := r.localeList(locales), r.looseOptions("Intl.NumberFormat", optionsValue)
	o.localeMatcher()
	m := r.match(requested, cldr.Has)
	s.System = m.numberingSystem(o.keyword("numberingSystem"))
	s.Locale, s.DataLocale = m.locale(), m.id
	o.readStyle(&s.Options)

	s.Notation = o.notation()
	minFraction, maxFraction := 0, 3
	if s.Style == "currency" { // in every notation, as Node.js 20 and older editions of ECMA-402 have it
		minFraction = number.CurrencyDigits(s.Currency)
		maxFraction = minFraction
	} else if s.Style == "percent" {
		maxFraction = 0
	}
	s.Digits = o.digits(minFraction, maxFraction, s.Notation)
	s.CompactDisplay = o.compactDisplay(s.Notation)
	s.Grouping = o.grouping(s.Notation)
	s.SignDisplay = o.choice("signDisplay", "auto", "auto", "never", "always", "exceptZero", "negative")
	return s
}

func (o options) readStyle(into *number.Options) {
	into.Style = o.choice("style", "decimal", "decimal", "percent", "currency", "unit")
	// The two styles that need more are called as the options that they need.
	subject := func(name, expected string, isValid func(string) bool) string {
		text := o.text(name, expected, isValid)
		if text == "" && into.Style == name {
			panic(o.r.rt.NewTypeError("The style %s of %s needs the option %s", name, o.owner, name))
		}
		return text
	}
	currency := subject("currency", "a code of three letters, such as USD", tag.IsCurrency)
	currencyDisplay := o.choice("currencyDisplay", "symbol", "code", "symbol", "narrowSymbol", "name")
	currencySign := o.choice("currencySign", "standard", "standard", "accounting")
	unit := subject("unit", `one of Intl.supportedValuesOf("unit"), or two of them joined by -per-`, number.IsUnit)
	unitDisplay := o.width("unitDisplay", "short")
	switch into.Style {
	case "currency":
		into.Currency, into.CurrencyDisplay, into.CurrencySign = strings.ToUpper(currency), currencyDisplay, currencySign
	case "unit":
		into.Unit, into.UnitDisplay = unit, unitDisplay
	}
}

func (o options) grouping(notation string) string {
	usual := "auto"
	if notation == "compact" {
		usual = "min2"
	}
	switch value := o.get("useGrouping"); {
	case goja.IsUndefined(value):
		return usual
	case value.StrictEquals(o.r.rt.ToValue(true)):
		return "always"
	case !value.ToBoolean():
		return ""
	default:
		text := o.r.toText(value)
		if text == "true" || text == "false" {
			return usual
		}
		return o.oneOf("useGrouping", text, []string{"min2", "auto", "always"})
	}
}

func (r *realm) checkRange(from, to number.Decimal) {
	if from.IsNaN() || to.IsNaN() {
		panic(r.rangeError("A range cannot start or end with NaN"))
	}
}

func (r *realm) defineNumberFormat(intl *goja.Object) {
	b := numberFormats.define(r, intl, r.readNumberFormat)
	b.resolvedOptions(func(f *numberFormat, o record) {
		s := f.settings
		o.text("locale", s.Locale).text("numberingSystem", s.System).text("style", s.Style)
		o.text("currency", s.Currency).text("currencyDisplay", s.CurrencyDisplay).text("currencySign", s.CurrencySign)
		o.text("unit", s.Unit).text("unitDisplay", s.UnitDisplay).digitCounts(s.Digits)
		if o.text("useGrouping", s.Grouping); s.Grouping == "" {
			o.flag("useGrouping", false)
		}
		o.text("notation", s.Notation).text("compactDisplay", s.CompactDisplay).text("signDisplay", s.SignDisplay).rounding(s.Digits)
	})
	b.formatMethods(parts.List.String, func(f *numberFormat, value goja.Value) parts.List {
		return f.formatter.Parts(r.toDecimal(value))
	})
	b.rangeMethods(parts.List.String, func(f *numberFormat, start, end goja.Value) parts.List {
		from, to := r.toDecimal(start), r.toDecimal(end)
		r.checkRange(from, to)
		return f.formatter.RangeParts(from, to)
	})
}
