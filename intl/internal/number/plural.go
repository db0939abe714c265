package number

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/tag"
)

// pluralRules are those of one language. The ones in golang.org/x/text are of CLDR 32, which lacks French's "many".
type pluralRules struct {
	rules  []pluralRule
	ranges map[string]string
}

// pluralRule holds if all the relations of one of its alternatives do.
type pluralRule struct {
	category     string
	alternatives [][]relation
}

// relation is such as "i % 10 != 2..4,9".
type relation struct {
	operand byte
	modulus int64
	negated bool
	spans   [][2]int64
}

// HasPlurals reports whether exactly this tag has rules.
func HasPlurals(tag string) bool {
	return tag != "und" && cldr.Plurals().Cardinal[tag] != nil
}

func newPluralRules(locale string, table map[string]map[string]string) pluralRules {
	conditions := table[tag.Lookup(locale, func(id string) bool { return table[id] != nil })]
	language, _, _ := strings.Cut(locale, "-")
	p := pluralRules{ranges: cldr.Plurals().Ranges[language]}
	for _, category := range []string{"zero", "one", "two", "few", "many"} {
		if condition := conditions[category]; condition != "" {
			rule := pluralRule{category: category}
			for alternative := range strings.SplitSeq(condition, " or ") {
				var relations []relation
				for text := range strings.SplitSeq(alternative, " and ") {
					relations = append(relations, parseRelation(strings.Fields(text)))
				}
				rule.alternatives = append(rule.alternatives, relations)
			}
			p.rules = append(p.rules, rule)
		}
	}
	return p
}

func parseRelation(words []string) relation {
	r := relation{operand: words[0][0], negated: words[len(words)-2] == "!="}
	if words[1] == "%" {
		r.modulus = operandOf(words[2])
	}
	for span := range strings.SplitSeq(words[len(words)-1], ",") {
		from, to, _ := strings.Cut(span, "..")
		r.spans = append(r.spans, [2]int64{operandOf(from), operandOf(cmp.Or(to, from))})
	}
	return r
}

// operandOf keeps what a rule can tell of a long number: its last digits, and that it is large.
func operandOf(digits string) int64 {
	const longest = 17
	if digits = strings.TrimLeft(digits, "0"); len(digits) > longest {
		digits = "1" + digits[len(digits)-longest:]
	}
	value, _ := strconv.ParseInt(cmp.Or(digits, "0"), 10, 64)
	return value
}

func (r relation) holds(n rounded) bool {
	whole := n.shifted(n.exponent)
	shown, needed := max(n.fractionDigits-n.exponent, 0), max(len(whole.digits)-whole.point, 0)
	var value int64
	switch r.operand {
	case 'n', 'i':
		if r.operand == 'n' && needed > 0 {
			return r.negated
		}
		value = operandOf(whole.between(whole.point, 0))
	case 'v':
		value = int64(shown)
	case 'w':
		value = int64(needed)
	case 'f':
		value = operandOf(whole.between(0, -shown))
	case 't':
		value = operandOf(whole.between(0, -needed))
	default:
		value = int64(n.exponent)
	}
	if r.modulus != 0 {
		value %= r.modulus
	}
	return r.negated != slices.ContainsFunc(r.spans, func(span [2]int64) bool { return value >= span[0] && value <= span[1] })
}

func (p pluralRules) categoryOf(n rounded) string {
	for _, rule := range p.rules {
		for _, relations := range rule.alternatives {
			if n.kind == finite && !slices.ContainsFunc(relations, func(r relation) bool { return !r.holds(n) }) {
				return rule.category
			}
		}
	}
	return "other"
}

func (p pluralRules) categoryOfRange(from, to rounded) string {
	return cmp.Or(p.ranges[p.categoryOf(from)+"/"+p.categoryOf(to)], "other")
}

// Plurals chooses the plural category of a number as it would be shown.
type Plurals struct {
	rules    pluralRules
	notation notation
}

// NewPlurals uses only the locale, the digits and the notation of the options.
func NewPlurals(o Options, ordinal bool) *Plurals {
	table := cldr.Plurals().Cardinal
	if ordinal {
		table = cldr.Plurals().Ordinal
	}
	p := &Plurals{newPluralRules(o.DataLocale, table), notation{name: o.Notation, digits: o.Digits}}
	if o.Notation == "compact" { // a language that has only rules counts in thousands, as English does
		numbers := cldr.For(cmp.Or(tag.Lookup(o.DataLocale, cldr.Has), "en")).Numbers()
		p.notation.compact = numbers.Compact["latn/"+o.CompactDisplay]
	}
	return p
}

// Select returns the category of a number.
func (p *Plurals) Select(d Decimal) string {
	return p.rules.categoryOf(p.notation.round(d))
}

// SelectRange returns the category of a range.
func (p *Plurals) SelectRange(from, to Decimal) string {
	x, y := p.notation.round(from), p.notation.round(to)
	if x == y {
		return p.rules.categoryOf(x)
	}
	return p.rules.categoryOfRange(x, y)
}

// Categories lists those that the language has.
func (p *Plurals) Categories() (categories []string) {
	for _, rule := range p.rules.rules {
		categories = append(categories, rule.category)
	}
	return append(categories, "other")
}
