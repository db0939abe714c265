// Package intl gives a runtime the global Intl of ECMA-402, and makes toLocaleString, localeCompare and their kin obey
// their locales and options.
//
//	rt := goja.New()
//	intl.Enable(rt)
//	rt.RunString(`(1234.5).toLocaleString("de", { style: "currency", currency: "EUR" })`)
//
// It has NumberFormat, DateTimeFormat, PluralRules, ListFormat, RelativeTimeFormat, Collator, Segmenter, Locale,
// getCanonicalLocales and supportedValuesOf. Dates are in the Gregorian calendar.
//
// The data is embedded. That of a locale is read when a script first needs it, and all runtimes share it, as they do
// the formatters that were last used.
package intl

import (
	"time"

	"github.com/dop251/goja"
	"golang.org/x/text/language"

	"example.com/goja-accessors/intl/internal/cldr"
)

// Option sets a default of one runtime.
type Option func(*goja.Localizer)

// WithLocale sets the locale of scripts that name none, or none that has data. Without it that is en-US, as it is if
// this one has no data. The tag's extensions are ignored.
func WithLocale(locale language.Tag) Option {
	name := locale.String()
	return func(l *goja.Localizer) { l.Locale = name }
}

// WithTimeZone sets the local time of both Date and Intl. Without it that is time.Local.
func WithTimeZone(zone *time.Location) Option {
	return func(l *goja.Localizer) { l.TimeZone = zone }
}

// Locales lists the locales that have data, with the fallback en-US first, as language.NewMatcher wants it.
func Locales() []language.Tag {
	locales := []language.Tag{language.MustParse(fallbackLocale)}
	for _, name := range cldr.Tags() {
		if name != fallbackLocale {
			locales = append(locales, language.Raw.MustParse(name))
		}
	}
	return locales
}

var (
	globals   = goja.NewLazyGlobals([]string{"Intl"}, func(rt *goja.Runtime, _ string) goja.Value { return (&realm{rt: rt}).newIntl() })
	localizer = &goja.Localizer{Call: callLocaleMethod}
)

// Enable defines Intl, unless the runtime has a global of that name, and sets the runtime's Localizer. Intl is made when
// a script first uses it. Call Enable again to change the defaults: those that are not given stay as they are.
func Enable(rt *goja.Runtime, options ...Option) {
	rt.AddLazyGlobals(globals)
	before := rt.Localizer()
	if before == nil && len(options) == 0 {
		rt.SetLocalizer(localizer)
		return
	}
	own := *localizer
	if before != nil {
		own.Locale, own.TimeZone = before.Locale, before.TimeZone
	}
	for _, option := range options {
		option(&own)
	}
	rt.SetLocalizer(&own)
}

func (r *realm) newIntl() *goja.Object {
	intl := r.rt.NewObject()
	r.setTag(intl, "Intl")
	r.method(intl, "getCanonicalLocales", 1, func(call goja.FunctionCall) goja.Value {
		return r.newList(tagsOf(r.localeList(call.Argument(0))))
	})
	r.method(intl, "supportedValuesOf", 1, r.supportedValuesOf)
	for _, define := range []func(*goja.Object){
		r.defineCollator, r.defineDateTimeFormat, r.defineListFormat, r.defineLocale,
		r.defineNumberFormat, r.definePluralRules, r.defineRelativeTimeFormat, r.defineSegmenter,
	} {
		define(intl)
	}
	return intl
}
