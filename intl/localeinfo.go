package intl

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/collation"
	"example.com/goja-accessors/intl/internal/datetime"
	"example.com/goja-accessors/intl/internal/tag"
)

// defineLocaleInfo adds the methods of Intl.Locale that tell a locale's habits.
func (r *realm) defineLocaleInfo(method func(name string, body func(tag.Tag) goja.Value)) {
	preferences := func(name, key string, usual func(tag.Tag) []string) {
		method(name, func(t tag.Tag) goja.Value {
			if own, ok := t.Keywords[key]; ok {
				return r.newList([]string{own})
			}
			return r.newList(usual(t))
		})
	}
	preferences("getCalendars", "ca", func(tag.Tag) []string { return calendars[:1] })
	preferences("getCollations", "co", func(t tag.Tag) []string { return collation.Collations(t.Language) })
	preferences("getHourCycles", "hc", func(t tag.Tag) []string {
		twelveHours, region := cldr.Regions().TwelveHours, regionOf(t)
		if twelve, ok := twelveHours[t.Language+"-"+region]; twelve || !ok && twelveHours[region] {
			return []string{"h12"}
		}
		return []string{"h23"}
	})
	preferences("getNumberingSystems", "nu", func(t tag.Tag) []string {
		return []string{cldr.For(cmp.Or(tag.Lookup(t.ID.String(), cldr.Has), fallbackLocale)).Numbers().System}
	})
	method("getTimeZones", func(t tag.Tag) goja.Value {
		if t.Region == "" {
			return goja.Undefined()
		}
		return r.newList(datetime.ZoneNames(t.Region))
	})
	method("getTextInfo", func(t tag.Tag) goja.Value {
		direction := "ltr"
		if slices.Contains(cldr.Regions().RightToLeft, t.Maximize().Script) {
			direction = "rtl"
		}
		return r.newRecord().text("direction", direction).Object
	})
	method("getWeekInfo", r.weekInfo)
}

// regionOf returns the region whose habits apply, which the keyword rg can name.
func regionOf(t tag.Tag) string {
	if override := t.Keywords["rg"]; override != "" && tag.IsRegion(override[:2]) {
		return strings.ToUpper(override[:2])
	}
	return t.Maximize().Region
}

func (r *realm) weekInfo(t tag.Tag) goja.Value {
	regions, region := cldr.Regions(), regionOf(t)
	day := func(byRegion map[string]int) int { return cmp.Or(byRegion[region], byRegion["001"]) }
	var weekend []any
	for d := day(regions.WeekendStart); d <= day(regions.WeekendEnd); d++ {
		weekend = append(weekend, d)
	}
	first := cmp.Or(slices.Index(weekdays[1:], t.Keywords["fw"])+1, day(regions.FirstDay))
	return r.newRecord().integer("firstDay", first).value("weekend", r.rt.NewArray(weekend...)).Object
}

func (r *realm) supportedValuesOf(call goja.FunctionCall) goja.Value {
	var values []string
	switch key := r.toText(call.Argument(0)); key {
	case "calendar":
		values = calendars
	case "collation":
		values = collation.AllCollations()
	case "currency":
		values = slices.Collect(maps.Keys(cldr.For(fallbackLocale).Currencies().Names))
	case "numberingSystem":
		values = slices.Collect(maps.Keys(cldr.Numbering().Digits))
	case "timeZone":
		values = datetime.ZoneNames("")
	case "unit":
		values = cldr.Numbering().Units
	default:
		panic(r.rangeError("The key of Intl.supportedValuesOf is %s, but must be one of calendar, collation, currency, numberingSystem, timeZone, unit", quote(key)))
	}
	return r.newList(slices.Sorted(slices.Values(values)))
}
