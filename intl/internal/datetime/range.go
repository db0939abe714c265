package datetime

import (
	"slices"
	"time"

	"example.com/goja-accessors/intl/internal/parts"
)

// RangeParts writes the span between two moments, with what they share written once.
func (f *Format) RangeParts(fromMilliseconds, toMilliseconds int64, z Zone) parts.List {
	from, to := z.at(fromMilliseconds), z.at(toMilliseconds)
	differing := f.largestDifference(from, to)
	if differing == noField {
		return parts.List{}.JoinFrom(parts.Shared, f.Parts(fromMilliseconds, z))
	}
	all := f.intervals()
	switch chosen := all.byField[differing]; {
	case chosen.both != nil:
		return f.writeBoth(chosen.both, from, to, z)
	case chosen.each != nil:
		return f.writeEach(chosen.each, from, to, z)
	case differing > day && all.date != nil:
		// The joiner is taken apart as a pattern is, for its quotes.
		joiner := f.write(parsePattern(f.dates.Joiners["medium"]), from, z).String()
		return parts.Fill(joiner, parts.Shared, f.writeEach(all.time, from, to, z), parts.List{}.JoinFrom(parts.Shared, f.write(all.date, from, z)))
	}
	return f.writeEach(all.whole, from, to, z)
}

// RangeText joins the parts of a range. One whose ends look alike reads as that moment does.
func RangeText(list parts.List) string {
	if slices.ContainsFunc(list, func(part parts.Part) bool { return part.Source != parts.Shared }) {
		return list.String()
	}
	return Text(list)
}

// largestDifference returns noField if the moments differ only in what is too small to be shown.
func (f *Format) largestDifference(from, to time.Time) field {
	shown := f.shown.fields() &^ (1 << zone)
	if shown.has(weekday) {
		shown |= 1 << day
	}
	values := func(t time.Time) [zone]int {
		step := []int{1e9, 1e8, 1e7, 1e6}[f.shown[fraction].width]
		return [zone]int{min(max(t.Year(), 0), 1), t.Year(), int(t.Month()), 0, t.Day(), t.Hour() / 12, t.Hour(), t.Minute(), t.Second(), t.Nanosecond() / step}
	}
	x, y := values(from), values(to)
	for differing := range zone {
		if x[differing] != y[differing] && shown>>differing != 0 {
			return differing
		}
	}
	return noField
}

func (f *Format) writeEach(p pattern, from, to time.Time, z Zone) parts.List {
	return parts.Fill(f.dates.IntervalFallback, parts.Shared,
		parts.List{}.JoinFrom(parts.Start, f.write(p, from, z)), parts.List{}.JoinFrom(parts.End, f.write(p, to, z)))
}

// writeBoth takes a pattern in which the end starts with the first field that is repeated. What lies outside the
// repeated fields is shared.
func (f *Format) writeBoth(p pattern, from, to time.Time, z Zone) (list parts.List) {
	var firsts, seconds []int
	for i, t := range p {
		if first := slices.IndexFunc(p, func(other token) bool { return other.field() == t.field() }); first < i && t.field() != noField {
			firsts, seconds = append(firsts, first), append(seconds, i)
		}
	}
	for i := range p {
		moment, source := from, parts.Shared
		if len(seconds) > 0 && i >= seconds[0] {
			if moment = to; i <= slices.Max(seconds) {
				source = parts.End
			}
		} else if len(firsts) > 0 && i >= slices.Min(firsts) && i <= slices.Max(firsts) {
			source = parts.Start
		}
		list = list.JoinFrom(source, f.write(p[i:i+1], moment, z))
	}
	return list
}
