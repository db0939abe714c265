package intl

import (
	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/number"
)

type pluralSettings struct {
	Type string
	number.Options
}

type pluralRules = built[pluralSettings, *number.Plurals]

var pluralRuleSets = &service[pluralSettings, *number.Plurals]{
	class:     class{name: "PluralRules"},
	available: func(locale string) bool { return cldr.Has(locale) || number.HasPlurals(locale) },
	build:     func(s pluralSettings) *number.Plurals { return number.NewPlurals(s.Options, s.Type == "ordinal") },
}

func (r *realm) readPluralRules(locales, optionsValue goja.Value) (s pluralSettings) {
	requested, o := r.localeList(locales), r.looseOptions("Intl.PluralRules", optionsValue)
	o.localeMatcher()
	s.DataLocale = r.match(requested, pluralRuleSets.available).id
	s.Type = o.choice("type", "cardinal", "cardinal", "ordinal")
	s.Notation = o.notation()
	s.CompactDisplay = o.compactDisplay(s.Notation)
	s.Digits = o.digits(0, 3, s.Notation)
	return s
}

func (r *realm) definePluralRules(intl *goja.Object) {
	b := pluralRuleSets.define(r, intl, r.readPluralRules)
	b.resolvedOptions(func(p *pluralRules, o record) {
		s := p.settings
		o.text("locale", s.DataLocale).text("type", s.Type).text("notation", s.Notation).text("compactDisplay", s.CompactDisplay)
		o.digitCounts(s.Digits).value("pluralCategories", r.newList(p.formatter.Categories())).rounding(s.Digits)
	})
	b.method("select", 1, func(p *pluralRules, call goja.FunctionCall) goja.Value {
		return r.rt.ToValue(p.formatter.Select(number.FromFloat(toFloat(call.Argument(0)))))
	})
	b.method("selectRange", 2, func(p *pluralRules, call goja.FunctionCall) goja.Value {
		start, end := r.endsOfRange(call)
		from, to := number.FromFloat(toFloat(start)), number.FromFloat(toFloat(end))
		r.checkRange(from, to)
		return r.rt.ToValue(p.formatter.SelectRange(from, to))
	})
}
