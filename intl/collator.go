package intl

import (
	"cmp"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/collation"
)

type collatorSettings struct {
	Locale string
	collation.Options
}

type collator = built[collatorSettings, *collation.Collator]

var collators = &service[collatorSettings, *collation.Collator]{
	class:     class{name: "Collator", worksAsCall: true},
	available: cldr.Has,
	build:     func(s collatorSettings) *collation.Collator { return collation.New(s.Options) },
}

var caseOrders = []string{"upper", "lower", "false"}

func (r *realm) readCollator(locales, optionsValue goja.Value) (s collatorSettings) {
	requested, o := r.localeList(locales), r.looseOptions("Intl.Collator", optionsValue)
	s.Usage = o.choice("usage", "sort", "sort", "search")
	o.localeMatcher()
	m := r.match(requested, cldr.Has)
	language := languageOf(m.id)
	var orders []string
	if s.Usage == "sort" {
		orders = collation.Collations(language)
	}
	s.Collation = cmp.Or(m.keyword("co", o.keyword("collation"), among(orders...)), "default")
	s.Numeric = m.keyword("kn", o.flag("numeric"), among("true", "false")) == "true"
	s.CaseFirst = cmp.Or(m.keyword("kf", o.choice("caseFirst", "", caseOrders...), among(caseOrders...)), collation.DefaultCaseFirst(language))
	s.Locale, s.DataLocale = m.locale(), cldr.For(m.id).Name
	s.Sensitivity = o.choice("sensitivity", "variant", "base", "accent", "case", "variant")
	ignore := o.flag("ignorePunctuation")
	s.IgnorePunctuation = ignore == "true" || ignore == "" && collation.IgnoresPunctuation(language)
	return s
}

func (r *realm) compare(c *collator, first, second goja.Value) goja.Value {
	a, b := r.toString(first), r.toString(second)
	r.rt.CheckLimits(collation.BytesPerUnit * (int64(a.Length()) + int64(b.Length())))
	return r.rt.ToValue(c.formatter.Compare(a.String(), b.String()))
}

func (r *realm) defineCollator(intl *goja.Object) {
	b := collators.define(r, intl, r.readCollator)
	b.resolvedOptions(func(c *collator, o record) {
		s := c.settings
		o.text("locale", s.Locale).text("usage", s.Usage).text("sensitivity", s.Sensitivity).flag("ignorePunctuation", s.IgnorePunctuation)
		o.text("collation", s.Collation).flag("numeric", s.Numeric).text("caseFirst", s.CaseFirst)
	})
	b.boundMethod("compare", 2, func(c *collator, call goja.FunctionCall) goja.Value {
		return r.compare(c, call.Argument(0), call.Argument(1))
	})
}
