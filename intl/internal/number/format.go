package number

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/parts"
)

// Options are the resolved options of a NumberFormat. An empty Grouping is none.
type Options struct {
	DataLocale, System, Style               string
	Currency, CurrencyDisplay, CurrencySign string `json:",omitempty"`
	Unit, UnitDisplay, CompactDisplay       string `json:",omitempty"`
	Notation, Grouping, SignDisplay         string
	Digits
}

// Format writes numbers. Goroutines may share it.
type Format struct {
	options  Options
	numerals Numerals
	symbols  cldr.Symbols
	notation notation
	plurals  pluralRules

	pattern                        pattern
	rangePattern                   string
	lastGroup, otherGroups, fewest int // digits are grouped if there are at least lastGroup+fewest
	currencySymbol, percentType    string
	measure                        cldr.Counted // the unit or the currency's name around "{0}", if there is one
}

// New takes options that are valid.
func New(o Options) *Format {
	locale := cldr.For(o.DataLocale)
	numbers, system := locale.Numbers(), o.System
	if numbers.Patterns[system] == nil {
		system = "latn"
	}
	patterns := numbers.Patterns[system]
	f := &Format{
		options: o, numerals: NumeralsOf(o.System), symbols: SymbolsOf(locale, o.System), rangePattern: patterns.Range, percentType: "percentSign",
		notation: notation{name: o.Notation, digits: o.Digits}, plurals: newPluralRules(o.DataLocale, cldr.Plurals().Cardinal),
	}

	text, compact := patterns.Decimal, o.CompactDisplay
	isPercent := o.Style == "percent" || o.Unit == "percent" && o.UnitDisplay != "long"
	switch {
	case o.Style == "currency":
		text = f.useCurrency(locale, patterns)
		if f.measure == nil {
			compact = "currency"
		}
	case isPercent && o.Notation != "compact":
		if text = patterns.Percent; o.Style == "unit" {
			f.percentType = "unit"
		}
	case o.Style != "decimal":
		f.measure = unitPatterns(locale.Units(), cmp.Or(o.UnitDisplay, "short"), cmp.Or(o.Unit, "percent"))
	}
	if o.Notation == "compact" {
		f.notation.compact = numbers.Compact[system+"/"+compact]
	}
	f.pattern = parsePattern(text)
	f.lastGroup, f.otherGroups = f.pattern.groupSizes()
	f.fewest = map[string]int{"always": 1, "auto": numbers.MinimumGrouping, "min2": max(numbers.MinimumGrouping, 2)}[o.Grouping]
	return f
}

// useCurrency takes up the currency's symbols, and returns the pattern for it.
func (f *Format) useCurrency(locale *cldr.Locale, patterns *cldr.NumberPatterns) string {
	o, own := f.options, locale.Currencies().Symbols[f.options.Currency]
	f.symbols.Decimal = cmp.Or(own.Decimal, f.symbols.CurrencyDecimal, f.symbols.Decimal)
	f.symbols.Group = cmp.Or(own.Group, f.symbols.CurrencyGroup, f.symbols.Group)
	f.currencySymbol = o.Currency
	switch o.CurrencyDisplay {
	case "name":
		f.measure = currencyNamePatterns(patterns.CurrencyName, locale.Currencies().Names[o.Currency], o.Currency)
		return patterns.Decimal
	case "symbol":
		f.currencySymbol = cmp.Or(own.Symbol, o.Currency)
	case "narrowSymbol":
		f.currencySymbol = cmp.Or(own.Narrow, own.Symbol, o.Currency)
	}
	if o.CurrencySign == "accounting" {
		return cmp.Or(own.Pattern, patterns.Accounting)
	}
	return cmp.Or(own.Pattern, patterns.Currency)
}

// Parts writes a number.
func (f *Format) Parts(d Decimal) parts.List {
	return f.write(f.round(d), "")
}

// Category returns the plural category of a number as it is written.
func (f *Format) Category(d Decimal) string {
	return f.plurals.categoryOf(f.round(d))
}

func (f *Format) round(d Decimal) rounded {
	if f.options.Style == "percent" {
		d = d.shifted(2)
	}
	return f.notation.round(d)
}

func (f *Format) write(r rounded, approximately string) parts.List {
	list := f.affixesOf(r, approximately).around(f.body(r), "")
	if f.measure == nil {
		return list
	}
	return f.measureFor(f.plurals.categoryOf(r)).around(list, "")
}

func (f *Format) signOf(r rounded) string {
	display, isNothing := f.options.SignDisplay, r.isZero() || r.IsNaN()
	switch {
	case display == "never", isNothing && (display == "exceptZero" || display == "negative"):
		return ""
	case r.negative:
		return "-"
	case display == "always" || display == "exceptZero":
		return "+"
	}
	return ""
}

// affixes stand around a number. Some take its place, as French "mille" does.
type affixes struct {
	prefix, suffix parts.List
	replace        bool
	isMeasure      bool // its pattern has all the spaces that it needs
}

// affixesOf returns the sign, the symbol of a currency or a percentage, and the word of the compact notation.
func (f *Format) affixesOf(r rounded, approximately string) affixes {
	pattern, textType := f.pattern, parts.Literal
	if compact := f.notation.compactPattern(r, f.plurals); compact != "" {
		pattern, textType = parsePattern(compact), "compact"
	}
	signed := pattern.withSign(approximately + f.signOf(r))
	return affixes{prefix: f.affix(signed.prefix, textType), suffix: f.affix(signed.suffix, textType), replace: signed.digits == ""}
}

func (f *Format) measureFor(category string) affixes {
	before, after, hasNumber := strings.Cut(f.measure.For(category), "{0}")
	kind := "unit"
	if f.options.Style == "currency" {
		kind = "currency"
	}
	return affixes{addTrimmed(nil, kind, before), addTrimmed(nil, kind, after), !hasNumber, true}
}

// around keeps a currency's letters away from the digits. What it adds gets the source.
func (a affixes) around(inner parts.List, source string) parts.List {
	if len(a.prefix)+len(a.suffix) == 0 {
		return inner
	}
	list := make(parts.List, 0, len(a.prefix)+len(inner)+len(a.suffix)+1).JoinFrom(source, a.prefix)
	if a.replace {
		return list
	}
	if a.isMeasure {
		return list.Join(inner).JoinFrom(source, a.suffix)
	}
	space := parts.List{{Type: parts.Literal, Value: "\u00a0"}}
	if last := len(a.prefix) - 1; last >= 0 && needsSpace(a.prefix[last], inner[0], utf8.DecodeLastRuneInString, utf8.DecodeRuneInString) {
		list = list.JoinFrom(source, space)
	}
	list = list.Join(inner)
	if len(a.suffix) > 0 && needsSpace(a.suffix[0], inner[len(inner)-1], utf8.DecodeRuneInString, utf8.DecodeLastRuneInString) {
		list = list.JoinFrom(source, space)
	}
	return list.JoinFrom(source, a.suffix)
}

func needsSpace(affix, number parts.Part, edgeOfAffix, edgeOfNumber func(string) (rune, int)) bool {
	letter, _ := edgeOfAffix(affix.Value)
	digit, _ := edgeOfNumber(number.Value)
	return affix.Type == "currency" && !unicode.IsSymbol(letter) && unicode.IsDigit(digit)
}

// body writes the digits and the exponent.
func (f *Format) body(r rounded) parts.List {
	list := make(parts.List, 0, 6)
	switch r.kind {
	case notANumber:
		return list.Add("nan", f.symbols.NaN)
	case infinite:
		return list.Add("infinity", f.symbols.Infinity)
	}
	whole := r.between(max(r.point, f.options.MinInteger), 0)
	if f.fewest > 0 && len(whole) >= f.lastGroup+f.fewest {
		for len(whole) > f.lastGroup {
			size := (len(whole)-f.lastGroup-1)%f.otherGroups + 1
			list, whole = list.Add("integer", f.numerals.Write(whole[:size])).Add("group", f.symbols.Group), whole[size:]
		}
	}
	list = list.Add("integer", f.numerals.Write(whole))
	if r.fractionDigits > 0 {
		list = list.Add("decimal", f.symbols.Decimal).Add("fraction", f.numerals.Write(r.between(0, -r.fractionDigits)))
	}
	if f.notation.isScientific() {
		if list = addTrimmed(list, "exponentSeparator", f.symbols.Exponential); r.exponent < 0 {
			list = addTrimmed(list, "exponentMinusSign", f.symbols.Minus)
		}
		list = list.Add("exponentInteger", f.numerals.Write(strconv.Itoa(max(r.exponent, -r.exponent))))
	}
	return list
}
