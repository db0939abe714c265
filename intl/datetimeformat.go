package intl

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/datetime"
	"example.com/goja-accessors/intl/internal/memo"
	"example.com/goja-accessors/intl/internal/parts"
)

type dateSettings struct {
	Locale, Calendar string
	TimeZone         string // empty for the host's
	datetime.Options
}

type dateFormatter struct {
	*datetime.Format
	zone datetime.Zone
}

type dateFormat = built[dateSettings, dateFormatter]

var dateFormats = &service[dateSettings, dateFormatter]{
	class:     class{name: "DateTimeFormat", worksAsCall: true},
	available: cldr.Has,
	build: func(s dateSettings) dateFormatter {
		zone, _ := datetime.FindZone(s.TimeZone)
		return dateFormatter{datetime.New(s.Options), zone}
	},
}

var (
	calendars  = []string{"gregory", "iso8601"}
	hourCycles = []string{"h11", "h12", "h23", "h24"}
	dateStyles = []string{"full", "long", "medium", "short"}
	hostZones  memo.Table[*time.Location, datetime.Zone]
)

// dateCaller says what a function that formats dates shows unless its options ask for one of the fields that suffice.
type dateCaller struct {
	name, usual, suffice string
}

const (
	dateLetters = "EyMd"
	timeLetters = "BhmsS"
)

var (
	byDateTimeFormat = dateCaller{"Intl.DateTimeFormat", "yMd", dateLetters + timeLetters}
	byDateMethod     = map[goja.LocaleMethod]dateCaller{
		goja.DateToLocaleString:     {"toLocaleString", "yMdhms", dateLetters + timeLetters},
		goja.DateToLocaleDateString: {"toLocaleDateString", "yMd", dateLetters},
		goja.DateToLocaleTimeString: {"toLocaleTimeString", "hms", timeLetters},
	}
)

func (r *realm) readDateTimeFormat(caller dateCaller, locales, optionsValue goja.Value) (s dateSettings) {
	requested, o := r.localeList(locales), r.looseOptions(caller.name, optionsValue)
	o.localeMatcher()
	m := r.match(requested, cldr.Has)
	s.Calendar = cmp.Or(m.keyword("ca", o.keyword("calendar"), among(calendars...)), "gregory")
	s.System = m.numberingSystem(o.keyword("numberingSystem"))
	s.HourCycle = o.hourCycle(&m)
	s.Locale, s.DataLocale = m.locale(), m.id
	o.text("timeZone", "an IANA name such as Europe/Paris, or an offset such as +01:00", func(name string) bool {
		zone, ok := datetime.FindZone(name)
		s.TimeZone = zone.Name
		return ok
	})
	s.Skeleton = o.skeleton()
	o.choice("formatMatcher", "", "basic", "best fit")
	s.DateStyle, s.TimeStyle = o.choice("dateStyle", "", dateStyles...), o.choice("timeStyle", "", dateStyles...)

	switch {
	case s.DateStyle == "" && s.TimeStyle == "":
		if !strings.ContainsAny(s.Skeleton, caller.suffice) {
			s.Skeleton += caller.usual
		}
	case s.Skeleton != "":
		panic(r.rt.NewTypeError("The options dateStyle and timeStyle of %s do not go with options for single fields", caller.name))
	case s.TimeStyle != "" && caller.suffice == dateLetters:
		panic(r.rt.NewTypeError("%s does not take the option timeStyle: use toLocaleString", caller.name))
	case s.DateStyle != "" && caller.suffice == timeLetters:
		panic(r.rt.NewTypeError("%s does not take the option dateStyle: use toLocaleString", caller.name))
	}
	return s
}

func (o options) hourCycle(m *match) string {
	hour12, cycle, dates := o.flag("hour12"), o.choice("hourCycle", "", hourCycles...), cldr.For(m.id).Dates()
	switch hour12 {
	case "true":
		return dates.HourCycle12
	case "false":
		return "h23"
	}
	return cmp.Or(m.keyword("hc", cycle, among(hourCycles...)), dates.HourCycle)
}

const fractionComponent = "fractionalSecondDigits"

func (o options) skeleton() (letters string) {
	for _, c := range datetime.Components {
		if c.Name == fractionComponent {
			letters += strings.Repeat("S", o.integer(c.Name, 1, 3, 0))
		} else {
			letters += c.LettersFor(o.choice(c.Name, "", c.Values...))
		}
	}
	return letters
}

func (r *realm) zoneOf(f *dateFormat) datetime.Zone {
	if f.settings.TimeZone != "" {
		return f.formatter.zone
	}
	location := time.Local
	if l := r.rt.Localizer(); l != nil && l.TimeZone != nil {
		location = l.TimeZone
	}
	return hostZones.Get(location, func() datetime.Zone { return datetime.HostZone(location) })
}

func (r *realm) clipTime(milliseconds float64) int64 {
	if !(math.Abs(milliseconds) <= 8.64e15) {
		panic(r.rangeError("Invalid time value"))
	}
	return int64(milliseconds)
}

func (r *realm) formatDate(f *dateFormat, value goja.Value) parts.List {
	if goja.IsUndefined(value) {
		value = r.callKernel("now") // which obeys Runtime.SetTimeSource
	}
	return f.formatter.Parts(r.clipTime(toFloat(value)), r.zoneOf(f))
}

func (r *realm) defineDateTimeFormat(intl *goja.Object) {
	b := dateFormats.define(r, intl, func(locales, options goja.Value) dateSettings {
		return r.readDateTimeFormat(byDateTimeFormat, locales, options)
	})
	b.resolvedOptions(r.resolvedDateOptions)
	b.formatMethods(datetime.Text, r.formatDate)
	b.rangeMethods(datetime.RangeText, func(f *dateFormat, start, end goja.Value) parts.List {
		from, to := toFloat(start), toFloat(end)
		return f.formatter.RangeParts(r.clipTime(from), r.clipTime(to), r.zoneOf(f))
	})
}

func (r *realm) resolvedDateOptions(f *dateFormat, o record) {
	s := f.settings
	o.text("locale", s.Locale).text("calendar", s.Calendar).text("numberingSystem", s.System).text("timeZone", r.zoneOf(f).Name)
	if f.formatter.ShowsHours() {
		o.text("hourCycle", s.HourCycle).flag("hour12", s.HourCycle == "h11" || s.HourCycle == "h12")
	}
	if o.text("dateStyle", s.DateStyle).text("timeStyle", s.TimeStyle); s.Skeleton == "" {
		return
	}
	for _, c := range datetime.Components {
		shown := f.formatter.Shown(c)
		if digits, _ := strconv.Atoi(shown); digits > 0 {
			o.integer(c.Name, digits)
		} else {
			o.text(c.Name, shown)
		}
	}
}
