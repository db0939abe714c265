package datetime

import (
	"cmp"
	"maps"
	"math"
	"math/bits"
	"slices"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/memo"
)

// matcher finds a locale's pattern for a skeleton. Where UTS #35 leaves a choice, it makes the one that browsers show.
type matcher struct {
	dates   *cldr.Dates
	offers  []offer
	decimal string

	keepsHourWidth bool
}

// offer is a pattern that the locale has. If CLDR lists it under its skeleton, its widths are meant for that one.
type offer struct {
	skeleton skeleton
	pattern  pattern
	listed   bool
}

var (
	styles         = []string{"full", "long", "medium", "short"}
	offersOfLocale memo.Table[*cldr.Dates, []offer]
)

func newMatcher(dates *cldr.Dates, decimal string) matcher {
	return matcher{dates: dates, offers: offersOfLocale.Get(dates, func() []offer { return offersOf(dates) }), decimal: decimal}
}

func offersOf(dates *cldr.Dates) (offers []offer) {
	unlisted := []string{"G", "y", "M", "E", "d", "a", "H", "m", "s", "S", "v"}
	for _, style := range styles {
		unlisted = append(unlisted, dates.DateStyles[style], dates.TimeStyles[style])
	}
	for _, text := range unlisted {
		p := parsePattern(text)
		s := p.skeleton().completed()
		if !slices.ContainsFunc(offers, func(o offer) bool { return o.skeleton.base() == s.base() }) {
			offers = append(offers, offer{s, p, false})
		}
	}
	for _, key := range slices.Sorted(maps.Keys(dates.Skeletons)) {
		if dates.Skeletons[key] == "" {
			continue
		}
		listed := offer{parsePattern(key).skeleton().completed(), parsePattern(dates.Skeletons[key]), true}
		if i := slices.IndexFunc(offers, func(o offer) bool { return o.skeleton == listed.skeleton }); i < 0 {
			offers = append(offers, listed)
		} else if !offers[i].listed {
			offers[i] = listed
		}
	}
	slices.SortStableFunc(offers, func(a, b offer) int { return cmp.Compare(a.skeleton.String()[0], b.skeleton.String()[0]) })
	return offers
}

// nearest returns the best offer for some of the wanted fields, and those of them that it lacks.
func (m matcher) nearest(wanted skeleton, set fieldSet) (best offer, missing fieldSet) {
	wanted, least := wanted.only(set), math.MaxInt
	for _, o := range m.offers {
		distance, lacking := wanted.distance(o.skeleton), wanted.fields()&^o.skeleton.fields()
		if distance < least || distance == least && lacking > missing {
			best, missing, least = o, lacking, distance
		}
	}
	return best, missing
}

func (m matcher) patternFor(wanted skeleton) pattern {
	wanted = wanted.completed()
	if best, _ := m.nearest(wanted, wanted.fields()); best.skeleton.fields() == wanted.fields() {
		return m.adjusted(best, wanted)
	}
	date, time := m.piecedTogether(wanted, wanted.fields()&dateFields), m.piecedTogether(wanted, wanted.fields()&timeFields)
	if date == nil || time == nil {
		return append(date, time...)
	}
	style := "short"
	switch width := wanted[month].width; {
	case width == 4 && wanted.fields().has(weekday):
		style = "full"
	case width == 4:
		style = "long"
	case width == 3:
		style = "medium"
	}
	return joinPatterns(m.dates.AtJoiners[style], time, date)
}

// piecedTogether appends to the nearest pattern the fields that it lacks.
func (m matcher) piecedTogether(wanted skeleton, set fieldSet) pattern {
	if set == 0 {
		return nil
	}
	best, missing := m.nearest(wanted, set)
	p := m.adjusted(best, wanted)
	for missing != 0 {
		if i := slices.IndexFunc(p, func(t token) bool { return t.letter == 's' }); i >= 0 && missing.has(fraction) {
			p, missing = slices.Insert(p, i+1, token{text: m.decimal}, wanted[fraction]), missing&^(1<<fraction)
			continue
		}
		more, left := m.nearest(wanted, missing)
		if left == missing {
			break
		}
		smallest := fields[bits.Len(uint(missing&^left))-1]
		p, missing = joinPatterns(cmp.Or(m.dates.AppendItems[smallest.letters[:1]], "{0} {1}"), p, m.adjusted(more, wanted)), left
	}
	return p
}

// adjusted returns the offer's pattern with the wanted widths, unless the locale has a reason for its own.
func (m matcher) adjusted(o offer, wanted skeleton) pattern {
	p := slices.Clone(o.pattern)
	for i, t := range p {
		f := t.field()
		if f == noField || wanted[f].letter == 0 {
			continue
		}
		want, listedAs := wanted[f], o.skeleton[f]
		if f == weekday {
			want.width = max(want.width, 3)
		}
		if f == minute || f == second || f == hour && m.keepsHourWidth || o.listed && (listedAs.width == want.width || listedAs.letter != 0 && t.isNumeric() != listedAs.isNumeric()) {
			want.width = t.width
		}
		if f == hour || f == month || f == weekday || f == year {
			want.letter = t.letter
		}
		p[i] = want
	}
	return p
}
