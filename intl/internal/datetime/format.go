package datetime

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/number"
	"example.com/goja-accessors/intl/internal/parts"
)

// Options are the options of a DateTimeFormat, less its zone. They have either a skeleton or styles.
type Options struct {
	DataLocale, System, HourCycle  string
	Skeleton, DateStyle, TimeStyle string `json:",omitempty"`
}

// Component is an option that asks for a field. Each of its values has the letters for it at the same index.
type Component struct {
	Name            string
	Values, Letters []string
}

// LettersFor returns the piece of a skeleton that asks for a value, or "" if the component has no such value.
func (c Component) LettersFor(value string) string {
	if i := slices.Index(c.Values, value); i >= 0 {
		return c.Letters[i]
	}
	return ""
}

var (
	numberForms = []string{"2-digit", "numeric"}
	nameForms   = []string{"narrow", "short", "long"}
)

// Components are in the order in which ECMA-402 reads them.
var Components = []Component{
	{"weekday", nameForms, []string{"EEEEE", "E", "EEEE"}},
	{"era", nameForms, []string{"GGGGG", "G", "GGGG"}},
	{"year", numberForms, []string{"yy", "y"}},
	{"month", slices.Concat(numberForms, nameForms), []string{"MM", "M", "MMMMM", "MMM", "MMMM"}},
	{"day", numberForms, []string{"dd", "d"}},
	{"dayPeriod", nameForms, []string{"BBBBB", "B", "BBBB"}},
	{"hour", numberForms, []string{"hh", "h"}},
	{"minute", numberForms, []string{"mm", "m"}},
	{"second", numberForms, []string{"ss", "s"}},
	{"fractionalSecondDigits", []string{"1", "2", "3"}, []string{"S", "SS", "SSS"}},
	{"timeZoneName", []string{"short", "long", "shortOffset", "longOffset", "shortGeneric", "longGeneric"}, []string{"z", "zzzz", "O", "OOOO", "v", "vvvv"}},
}

// Format writes moments. Goroutines may share it.
type Format struct {
	locale    *cldr.Locale
	dates     *cldr.Dates
	numerals  number.Numerals
	pattern   pattern
	shown     skeleton
	intervals func() intervals
}

// New takes options that are valid.
func New(o Options) *Format {
	locale := cldr.For(o.DataLocale)
	f := &Format{locale: locale, dates: locale.Dates(), numerals: number.NumeralsOf(o.System)}
	m, hours := newMatcher(f.dates, number.SymbolsOf(locale, o.System).Decimal), hourLetters[o.HourCycle]
	if o.Skeleton != "" {
		f.pattern = m.patternFor(parsePattern(o.Skeleton).withHours(hours).skeleton())
	} else {
		f.pattern = m.patternOfStyles(o.DateStyle, o.TimeStyle, hours)
	}
	f.pattern = f.pattern.withHours(hours)
	f.shown = f.pattern.skeleton()
	f.intervals = sync.OnceValue(func() intervals { return m.intervalsFor(f.shown) })
	return f
}

func (m matcher) patternOfStyles(dateStyle, timeStyle string, hours byte) pattern {
	date, time := parsePattern(m.dates.DateStyles[dateStyle]), parsePattern(m.dates.TimeStyles[timeStyle])
	if time == nil {
		return date
	}
	p := time
	if date != nil {
		p = joinPatterns(m.dates.AtJoiners[dateStyle], time, date)
	}
	if time.skeleton()[hour].letter == hours {
		return p
	}
	wanted := p.withHours(hours).skeleton()
	wanted[dayPeriod] = token{}
	return m.patternFor(wanted)
}

// Shown returns the value of a component as the pattern has it, or "".
func (f *Format) Shown(c Component) string {
	t := f.shown[fieldOfLetter[c.Letters[0][0]]]
	switch t.field() {
	case month, weekday, hour:
		t.letter = c.Letters[0][0]
	case year:
		if t.letter = 'y'; t.width != 2 {
			t.width = 1
		}
	}
	if !t.isNumeric() && t.width <= 3 && t.field() != month {
		t.width = 1
	}
	if i := slices.Index(c.Letters, strings.Repeat(string(rune(t.letter)), t.width)); i >= 0 {
		return c.Values[i]
	}
	return ""
}

// ShowsHours reports whether the hour cycle matters.
func (f *Format) ShowsHours() bool {
	return f.shown.fields().has(hour)
}

// Parts writes the moment that lies so many milliseconds after 1970.
func (f *Format) Parts(milliseconds int64, z Zone) parts.List {
	return f.write(f.pattern, z.at(milliseconds), z)
}

// Text joins the parts of one moment. It replaces the narrow space that CLDR has before "PM", which breaks code that
// reads times. Node.js does that too, and likewise not in the parts themselves.
func Text(list parts.List) string {
	return strings.ReplaceAll(list.String(), "\u202f", " ")
}

func (f *Format) write(p pattern, t time.Time, z Zone) parts.List {
	list := make(parts.List, 0, len(p))
	for _, token := range p {
		if token.field() == noField {
			list = list.Add(parts.Literal, token.text)
		} else {
			list = list.Add(fields[token.field()].name, f.writeField(token, t, z))
		}
	}
	return list
}

func (f *Format) writeField(token token, t time.Time, z Zone) string {
	switch token.field() {
	case era:
		return f.name("G", token, min(max(t.Year(), 0), 1))
	case year:
		yearOfEra := max(t.Year(), 1-t.Year())
		if token.width == 2 {
			yearOfEra %= 100
		}
		return f.number(yearOfEra, token.width)
	case month:
		if token.isNumeric() {
			return f.number(int(t.Month()), token.width)
		}
		return f.name(string(rune(token.letter)), token, int(t.Month())-1)
	case weekday:
		if token.letter == 'c' {
			return f.name("c", token, int(t.Weekday()))
		}
		return f.name("E", token, int(t.Weekday()))
	case day:
		return f.number(t.Day(), token.width)
	case dayPeriod:
		return f.period(token, t)
	case hour:
		return f.number(hourOnClock(t.Hour(), token), token.width)
	case minute:
		return f.number(t.Minute(), token.width)
	case second:
		return f.number(t.Second(), token.width)
	case fraction:
		return f.numerals.Write(strconv.Itoa(1e9 + t.Nanosecond())[1 : 1+token.width])
	}
	return f.zoneName(token, t, z)
}

func hourOnClock(hour int, t token) int {
	hours := 24
	if t.isTwelveHour() {
		hours = 12
	}
	if hour %= hours; hour == 0 && (t.letter == 'h' || t.letter == 'k') {
		return hours
	}
	return hour
}

func (f *Format) number(n, width int) string {
	digits := strconv.Itoa(n)
	return f.numerals.Write(strings.Repeat("0", max(width-len(digits), 0)) + digits)
}

func (t token) widthName() string {
	switch t.width {
	case 4:
		return "wide"
	case 5:
		return "narrow"
	}
	return "abbreviated"
}

func (f *Format) name(set string, t token, index int) string {
	return f.dates.Names[set+"/"+t.widthName()][index]
}

func (f *Format) period(token token, t time.Time) string {
	names := f.dates.Periods[token.widthName()]
	half := names[[]string{"am", "pm"}[t.Hour()/12]]
	if token.letter == 'a' {
		return half
	}
	looksLikeNoon := t.Hour() == 12 && (t.Minute() == 0 || f.shown[minute].letter == 0) && (t.Second() == 0 || f.shown[second].letter == 0)
	if looksLikeNoon && f.dates.HasNoon && names["noon"] != "" {
		return names["noon"]
	}
	return cmp.Or(names[f.dates.PeriodOfHour[t.Hour()]], half)
}
