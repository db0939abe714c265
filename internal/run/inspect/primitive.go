package inspect

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode/utf16"

	"github.com/dop251/goja"
)

// minSplitLength is the length up to which a string stays on one line, however little room is left.
const minSplitLength = 16

var (
	bareKey      = regexp.MustCompile(`^[a-zA-Z_][a-zA-Z_0-9]*$`)
	shortEscapes = map[rune]string{'\b': `\b`, '\t': `\t`, '\n': `\n`, '\f': `\f`, '\r': `\r`, '\\': `\\`}
)

func (p *printer) primitive(value goja.Value) string {
	switch value := value.(type) {
	case nil:
		return "undefined"
	case *goja.Symbol:
		return p.call(p.builtins.symbolText, value).String()
	case goja.String:
		return p.stringLiteral(value)
	}
	if goja.IsBigInt(value) {
		return value.String() + "n"
	}
	if goja.IsNumber(value) && value.ToFloat() == 0 && math.Signbit(value.ToFloat()) {
		return "-0"
	}
	return value.String()
}

// stringLiteral breaks a string that is too long for its line after each newline.
func (p *printer) stringLiteral(text goja.String) string {
	length, rest := min(text.Length(), p.MaxStringLength), ""
	if more := text.Length() - length; more > 0 {
		rest = "... " + count(more, "more character")
	}
	split := length > minSplitLength && length > p.BreakLength-p.indent-4
	var pieces []string
	start := 0
	for i := 0; split && i < length-1; i++ {
		if text.CharAt(i) == '\n' {
			pieces, start = append(pieces, quote(text.Substring(start, i+1))), i+1
		}
	}
	pieces = append(pieces, quote(text.Substring(start, length)))
	return strings.Join(pieces, p.indented(" +\n  ")) + rest
}

// quote picks the quotation mark that needs no escape, if there is one.
func quote(text goja.String) string {
	mark, plain := '\'', text.String()
	if strings.Contains(plain, "'") {
		if !strings.Contains(plain, `"`) {
			mark = '"'
		} else if !strings.Contains(plain, "`") && !strings.Contains(plain, "${") {
			mark = '`'
		}
	}
	return string(mark) + escape(text, mark) + string(mark)
}

func escape(text goja.String, mark rune) string {
	var out strings.Builder
	for _, r := range codePoints(text) {
		switch {
		case shortEscapes[r] != "":
			out.WriteString(shortEscapes[r])
		case r == mark:
			out.WriteString(`\` + string(r))
		case r < 0x20 || r >= 0x7f && r <= 0x9f:
			fmt.Fprintf(&out, `\x%02X`, r)
		case utf16.IsSurrogate(r):
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// codePoints keeps the lone surrogates that a Go string would lose.
func codePoints(text goja.String) []rune {
	points := make([]rune, 0, text.Length())
	for i := range text.Length() {
		unit := rune(text.CharAt(i))
		if last := len(points) - 1; last >= 0 && utf16.DecodeRune(points[last], unit) > math.MaxUint16 {
			points[last] = utf16.DecodeRune(points[last], unit)
		} else {
			points = append(points, unit)
		}
	}
	return points
}

func (p *printer) propertyKey(of property) string {
	name, ok := of.key.(goja.String)
	switch {
	case !ok:
		return "[" + p.primitive(of.key) + "]"
	case name.String() == "__proto__":
		return "['__proto__']"
	case !of.enumerable:
		return "[" + escape(name, '\'') + "]"
	case bareKey.MatchString(name.String()):
		return name.String()
	}
	return quote(name)
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
