// Package datetime writes dates and times of the Gregorian calendar, as part 4 of UTS #35 describes.
package datetime

import "strings"

// token is a field of a pattern, such as "MMM", or else literal text.
type token struct {
	letter byte
	width  int
	text   string
}

// pattern is one of CLDR's, such as "MMM d 'at' h:mm".
type pattern []token

func parsePattern(text string) (p pattern) {
	quoted := false
	for i := 0; i < len(text); i++ {
		c, last := text[i], len(p)-1
		switch {
		case c == '\'' && !strings.HasPrefix(text[i+1:], "'"):
			quoted = !quoted
		case !quoted && c|' ' >= 'a' && c|' ' <= 'z':
			if last >= 0 && p[last].letter == c {
				p[last].width++
			} else {
				p = append(p, token{letter: c, width: 1})
			}
		default:
			if c == '\'' {
				i++
			}
			if last >= 0 && p[last].letter == 0 {
				p[last].text += text[i : i+1]
			} else {
				p = append(p, token{text: text[i : i+1]})
			}
		}
	}
	return p
}

// joinPatterns puts two patterns in the places of {0} and {1} in a third.
func joinPatterns(joiner string, patterns ...pattern) (joined pattern) {
	for {
		before, after, found := strings.Cut(joiner, "{")
		if joined = append(joined, parsePattern(before)...); !found {
			return joined
		}
		joined, joiner = append(joined, patterns[after[0]-'0']...), after[len("0}"):]
	}
}

// field is what a letter stands for. The larger fields come first.
type field int

const (
	era field = iota
	year
	month
	weekday
	day
	dayPeriod
	hour
	minute
	second
	fraction
	zone
	fieldCount
	noField = fieldCount
)

// fields has the letters of each field, and the name that it has as an option and as a part.
var fields = [fieldCount]struct{ letters, name string }{
	{"G", "era"}, {"yY", "year"}, {"ML", "month"}, {"Ece", "weekday"}, {"d", "day"}, {"abB", "dayPeriod"},
	{"hKHk", "hour"}, {"m", "minute"}, {"s", "second"}, {"S", "fractionalSecond"}, {"zOvZ", "timeZoneName"},
}

var fieldOfLetter = func() (table [128]field) {
	for letter := range table {
		for table[letter] < noField && strings.IndexByte(fields[table[letter]].letters, byte(letter)) < 0 {
			table[letter]++
		}
	}
	return table
}()

func (t token) field() field { return fieldOfLetter[t.letter] }

func (t token) isNumeric() bool {
	switch t.field() {
	case era, weekday, dayPeriod, zone:
		return false
	case month:
		return t.width < 3
	}
	return true
}

func (t token) isTwelveHour() bool { return t.letter == 'h' || t.letter == 'K' }

var hourLetters = map[string]byte{"h11": 'K', "h12": 'h', "h23": 'H', "h24": 'k'}

// withHours returns a copy of the pattern that counts hours with that letter.
func (p pattern) withHours(letter byte) (changed pattern) {
	for _, t := range p {
		if t.field() == hour {
			t.letter = letter
		}
		changed = append(changed, t)
	}
	return changed
}
