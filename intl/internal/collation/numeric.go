package collation

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// withSortableNumbers drops the leading zeros of each number, and writes its length before it. That of the length comes
// first, in one digit. The option collate.Numeric would sort "a0b" after "a1".
func withSortableNumbers(text string) string {
	var result strings.Builder
	for {
		start := strings.IndexFunc(text, unicode.IsDigit)
		if start < 0 {
			return result.String() + text
		}
		rest := strings.TrimLeftFunc(text[start:], unicode.IsDigit)
		digits := strings.TrimLeftFunc(text[start:len(text)-len(rest)], isZero)
		length := strconv.Itoa(utf8.RuneCountInString(digits))
		result.WriteString(text[:start] + strconv.Itoa(len(length)-1) + length + digits)
		text = rest
	}
}

// isZero relies on Unicode having its digits in rows of ten, from zero up.
func isZero(digit rune) bool {
	first := digit
	for unicode.IsDigit(first - 1) {
		first--
	}
	return (digit-first)%10 == 0
}
