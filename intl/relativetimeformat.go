package intl

import (
	"math"
	"strconv"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/number"
	"example.com/goja-accessors/intl/internal/parts"
)

type relativeSettings struct {
	Locale, DataLocale, System, Style, Numeric string
}

type relativeFormat = built[relativeSettings, *number.Format]

var relativeFormats = &service[relativeSettings, *number.Format]{
	class:     class{name: "RelativeTimeFormat"},
	available: cldr.Has,
	build: func(s relativeSettings) *number.Format {
		return number.New(number.Options{
			DataLocale: s.DataLocale, System: s.System, Style: "decimal", Notation: "standard", Grouping: "auto", SignDisplay: "never", Digits: number.DefaultDigits,
		})
	},
}

func (r *realm) readRelativeTimeFormat(locales, optionsValue goja.Value) (s relativeSettings) {
	requested, o := r.localeList(locales), r.looseOptions("Intl.RelativeTimeFormat", optionsValue)
	o.localeMatcher()
	m := r.match(requested, cldr.Has)
	s.System = m.numberingSystem(o.keyword("numberingSystem"))
	s.Locale, s.DataLocale = m.locale(), m.id
	s.Style, s.Numeric = o.width("style", "long"), o.choice("numeric", "always", "always", "auto")
	return s
}

// relativeTime is a number between two texts, or only words such as "yesterday".
type relativeTime struct {
	before, after, unit string
	number              parts.List
}

func (r *realm) relativeTime(f *relativeFormat, call goja.FunctionCall) relativeTime {
	value, name := toFloat(call.Argument(0)), r.toText(call.Argument(1))
	if math.IsNaN(value) || math.IsInf(value, 0) {
		panic(r.rangeError("A relative time must be finite, but is %v", value))
	}
	unit := strings.TrimSuffix(name, "s")
	phrases, ok := cldr.For(f.settings.DataLocale).Phrases().Relative[f.settings.Style+"/"+unit]
	if !ok {
		panic(r.rangeError("The unit of a relative time is %s, but must be one of year, quarter, month, week, day, hour, minute, second", quote(name)))
	}
	if whole := int8(value); f.settings.Numeric == "auto" && float64(whole) == value {
		if words := phrases.Words[strconv.Itoa(int(whole))]; words != "" {
			return relativeTime{before: words}
		}
	}
	patterns, amount := phrases.Future, number.FromFloat(value)
	if math.Signbit(value) {
		patterns = phrases.Past
	}
	before, after, hasNumber := strings.Cut(patterns.For(f.formatter.Category(amount)), "{0}")
	if !hasNumber {
		return relativeTime{before: before}
	}
	return relativeTime{before, after, unit, f.formatter.Parts(amount)}
}

func (r *realm) defineRelativeTimeFormat(intl *goja.Object) {
	b := relativeFormats.define(r, intl, r.readRelativeTimeFormat)
	b.resolvedOptions(func(f *relativeFormat, o record) {
		s := f.settings
		o.text("locale", s.Locale).text("style", s.Style).text("numeric", s.Numeric).text("numberingSystem", s.System)
	})
	b.method("format", 2, func(f *relativeFormat, call goja.FunctionCall) goja.Value {
		t := r.relativeTime(f, call)
		return r.rt.ToValue(t.before + t.number.String() + t.after)
	})
	b.method("formatToParts", 2, func(f *relativeFormat, call goja.FunctionCall) goja.Value {
		t := r.relativeTime(f, call)
		var items []any
		add := func(kind, text, unit string) {
			if text != "" {
				items = append(items, r.newRecord().text("type", kind).text("value", text).text("unit", unit).Object)
			}
		}
		add(parts.Literal, t.before, "")
		for _, part := range t.number {
			add(part.Type, part.Value, t.unit)
		}
		add(parts.Literal, t.after, "")
		return r.rt.NewArray(items...)
	})
}
