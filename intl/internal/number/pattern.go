package number

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/goja-accessors/intl/internal/parts"
)

// pattern is one of CLDR's, such as "¤#,##0.00;(¤#,##0.00)".
type pattern struct {
	positive, negative subpattern
	hasNegative        bool
}

type subpattern struct {
	prefix, digits, suffix string
}

func parsePattern(text string) pattern {
	positive, negative, hasNegative := strings.Cut(text, ";")
	return pattern{parseSubpattern(positive), parseSubpattern(negative), hasNegative}
}

func parseSubpattern(text string) subpattern {
	start, end := strings.IndexAny(text, "#0"), strings.LastIndexAny(text, "#0")+1
	if start < 0 {
		return subpattern{prefix: text}
	}
	return subpattern{text[:start], text[start:end], text[end:]}
}

// groupSizes returns the size of the last group of whole digits, and that of those before it.
func (p pattern) groupSizes() (last, others int) {
	whole, _, _ := strings.Cut(p.positive.digits, ".")
	switch groups := strings.Split(whole, ","); len(groups) {
	case 1:
		return 3, 3
	case 2:
		return len(groups[1]), len(groups[1])
	default:
		return len(groups[len(groups)-1]), len(groups[len(groups)-2])
	}
}

// withSign returns a subpattern in which signs, made of "~", "+" and "-", stand where the pattern wants them.
func (p pattern) withSign(signs string) subpattern {
	negative := p.negative
	if p.hasNegative && signs != "" && (strings.HasSuffix(signs, "-") || strings.Contains(negative.prefix+negative.suffix, "-")) {
		return subpattern{strings.Replace(negative.prefix, "-", signs, 1), negative.digits, strings.Replace(negative.suffix, "-", signs, 1)}
	}
	return subpattern{signs + p.positive.prefix, p.positive.digits, p.positive.suffix}
}

// affix replaces the signs in a prefix or a suffix by the locale's symbols. Other text gets the given type.
func (f *Format) affix(text, textType string) (list parts.List) {
	plain, quoted := "", false
	for _, r := range text {
		var symbol parts.Part
		switch r {
		case '\'':
			quoted = !quoted
			continue
		case '-':
			symbol = parts.Part{Type: "minusSign", Value: f.symbols.Minus}
		case '+':
			symbol = parts.Part{Type: "plusSign", Value: f.symbols.Plus}
		case '~':
			symbol = parts.Part{Type: "approximatelySign", Value: f.symbols.Approximately}
		case '%':
			symbol = parts.Part{Type: f.percentType, Value: f.symbols.Percent}
		case '¤':
			symbol = parts.Part{Type: "currency", Value: f.currencySymbol}
		}
		if quoted || symbol.Type == "" {
			plain += string(r)
		} else {
			list, plain = addTrimmed(addTrimmed(list, textType, plain), symbol.Type, symbol.Value), ""
		}
	}
	return addTrimmed(list, textType, plain)
}

func isPadding(r rune) bool {
	return r == ' ' || r >= utf8.RuneSelf && unicode.In(r, unicode.Zs, unicode.Bidi_Control)
}

// addTrimmed makes literals of the spaces and the marks of direction around a field.
func addTrimmed(list parts.List, kind, text string) parts.List {
	rest := strings.TrimLeftFunc(text, isPadding)
	core := strings.TrimRightFunc(rest, isPadding)
	return list.Add(parts.Literal, text[:len(text)-len(rest)]).Add(kind, core).Add(parts.Literal, rest[len(core):])
}
