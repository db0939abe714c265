package datetime

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// intervals has the patterns for ranges, by the largest field in which their ends differ.
type intervals struct {
	byField    [fieldCount]interval
	whole      pattern // for each end, where byField has nothing
	date, time pattern // of a skeleton that has both
}

// interval has a pattern that holds both ends, or else one for each end, or neither.
type interval struct {
	both, each pattern
}

func (m matcher) intervalsFor(shown skeleton) (all intervals) {
	m.keepsHourWidth = true // as the listed intervals do
	all.whole = m.patternFor(shown).withHours(shown[hour].letter)
	date, time := shown.only(dateFields), shown.only(timeFields)
	if time.fields() == 0 {
		for _, differing := range []field{era, year, month, day} {
			all.byField[differing] = m.dateInterval(date, differing)
		}
		return all
	}
	if date.fields() != 0 {
		all.date, all.time = m.patternFor(date), m.patternFor(time).withHours(shown[hour].letter)
	}
	// The ends need their whole dates if they lie on different days.
	widened := shown
	if date.fields() == 0 {
		widened[year], widened[month] = token{letter: 'y', width: 1}, token{letter: 'M', width: 1}
	}
	for _, f := range []field{day, month, year, era} {
		if shown[f].letter == 0 {
			widened[f] = token{letter: fields[f].letters[0], width: 1}
			all.byField[f].each = m.patternFor(widened).withHours(shown[hour].letter)
		}
	}
	for _, differing := range []field{dayPeriod, hour, minute} {
		both := m.timeInterval(time, differing).withHours(shown[hour].letter)
		if both != nil && date.fields() != 0 {
			both = joinPatterns(m.dates.Joiners["medium"], both, all.date)
		}
		all.byField[differing].both = both
	}
	return all
}

func (m matcher) dateInterval(date skeleton, differing field) interval {
	if date.fields()>>differing == 0 {
		return interval{}
	}
	if both := m.listedInterval(date, fields[differing].letters[:1]); both != nil {
		return interval{both: both}
	}
	// A field that differs has to be shown, and with it those between it and the ones that are.
	for f := differing; f <= day && date[f].letter == 0; f++ {
		if f != weekday {
			date[f] = token{letter: fields[f].letters[0], width: 1}
		}
	}
	return interval{both: m.listedInterval(date, fields[differing].letters[:1])}
}

func (m matcher) timeInterval(time skeleton, differing field) pattern {
	hours := "H"
	if time[hour].isTwelveHour() {
		hours = "h"
	}
	if time[hour].letter != 0 {
		time[hour] = token{letter: hours[0], width: 1}
	}
	if time[dayPeriod].letter != 'B' {
		time[dayPeriod] = token{}
	}
	switch differing {
	case dayPeriod:
		return m.listedInterval(time, "a", "B", hours)
	case hour:
		return m.listedInterval(time, hours)
	}
	return m.listedInterval(time, "m")
}

// listedInterval returns the locale's pattern for the same fields under the first of the keys that it has, or nil.
func (m matcher) listedInterval(wanted skeleton, keys ...string) pattern {
	comparable := wanted
	for f, t := range wanted {
		if letter := map[byte]byte{'L': 'M', 'c': 'E', 'z': 'v'}[t.letter]; letter != 0 {
			comparable[f].letter = letter
		}
	}
	var best skeleton
	text, least := "", math.MaxInt
	for _, name := range slices.Sorted(maps.Keys(m.dates.Intervals)) {
		listed := parsePattern(name).skeleton()
		if listed.fields() != wanted.fields() || listed[hour].letter != wanted[hour].letter || listed[zone].letter != comparable[zone].letter {
			continue
		}
		if distance := comparable.distance(listed); distance < least {
			best, text, least = listed, "", distance
			for _, key := range keys {
				text = cmp.Or(text, m.dates.Intervals[name][key])
			}
		}
	}
	p := parsePattern(text)
	for i, t := range p {
		f := t.field()
		if f == noField {
			continue
		}
		if f == zone {
			p[i].letter = wanted[zone].letter
		}
		if t.width == best[f].width && (f == year || !wanted[f].isNumeric()) {
			p[i].width = max(t.width, wanted[f].width)
		}
	}
	return p
}
