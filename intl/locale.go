package intl

import (
	"cmp"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/tag"
)

// The state of an Intl.Locale is its canonical tag.
var localeClass = class{name: "Locale", length: 1}

var weekdays = []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat", "sun"}

func (r *realm) parseTag(text string) tag.Tag {
	t, err := tag.Parse(text)
	if err != nil {
		panic(r.invalidTag(text, err))
	}
	return t
}

func (r *realm) readLocale(tagValue, optionsValue goja.Value) string {
	text, o := r.tagText(tagValue), r.looseOptions(localeClass.kind(), optionsValue)
	t := r.parseTag(text)
	t.Language = cmp.Or(o.text("language", "2, 3 or 5 to 8 letters", tag.IsLanguage), t.Language)
	t.Script = cmp.Or(o.text("script", "4 letters", tag.IsScript), t.Script)
	t.Region = cmp.Or(o.text("region", "2 letters or 3 digits", tag.IsRegion), t.Region)
	if variants := o.text("variants", "different variant subtags, joined by hyphens", tag.IsVariants); variants != "" {
		t.Variants = strings.Split(variants, "-")
	}
	if t.Keywords == nil {
		t.Keywords = map[string]string{}
	}
	for _, keyword := range [][2]string{
		{"ca", o.keyword("calendar")},
		{"co", o.keyword("collation")},
		{"fw", dayName(o.text("firstDayOfWeek", "a day such as mon, or a number from 0 to 7", func(day string) bool { return tag.IsType(dayName(day)) }))},
		{"hc", o.choice("hourCycle", "", hourCycles...)},
		{"kf", o.choice("caseFirst", "", caseOrders...)},
		{"kn", o.flag("numeric")},
		{"nu", o.keyword("numberingSystem")},
	} {
		if keyword[1] != "" {
			t.Keywords[keyword[0]] = keyword[1]
		}
	}
	return r.parseTag(t.String()).String()
}

func dayName(day string) string {
	if len(day) == 1 && day[0] >= '0' && day[0] <= '7' {
		return weekdays[day[0]-'0']
	}
	return day
}

func (r *realm) defineLocale(intl *goja.Object) {
	_, prototype := r.defineClass(intl, localeClass, r.readLocale)
	kind := localeClass.kind()
	ofTag := func(name string, body func(tag.Tag) goja.Value) nativeFunc {
		return func(call goja.FunctionCall) goja.Value {
			return body(r.parseTag(r.receiver(call.This, kind, name).String()))
		}
	}
	method := func(name string, body func(tag.Tag) goja.Value) { r.method(prototype, name, 0, ofTag(name, body)) }
	getter := func(name string, body func(tag.Tag) goja.Value) { r.getter(prototype, name, ofTag(name, body)) }
	optional := func(text string, isPresent bool) goja.Value {
		if !isPresent {
			return goja.Undefined()
		}
		return r.rt.ToValue(text)
	}
	subtags := func(name string, of func(tag.ID) string) {
		getter(name, func(t tag.Tag) goja.Value { return optional(of(t.ID), of(t.ID) != "") })
	}
	keyword := func(name, key string) {
		getter(name, func(t tag.Tag) goja.Value {
			value, ok := t.Keywords[key]
			return optional(value, ok)
		})
	}
	derived := func(name string, change func(tag.ID) tag.ID) {
		method(name, func(t tag.Tag) goja.Value {
			t.ID = change(t.ID)
			return r.attach(r.rt.CreateObject(prototype), kind, r.rt.ToValue(t.String()))
		})
	}

	derived("maximize", tag.ID.Maximize)
	derived("minimize", tag.ID.Minimize)
	r.method(prototype, "toString", 0, func(call goja.FunctionCall) goja.Value { return r.receiver(call.This, kind, "toString") })
	subtags("baseName", tag.ID.String)
	subtags("language", func(id tag.ID) string { return id.Language })
	subtags("script", func(id tag.ID) string { return id.Script })
	subtags("region", func(id tag.ID) string { return id.Region })
	subtags("variants", func(id tag.ID) string { return strings.Join(id.Variants, "-") })
	keyword("calendar", "ca")
	keyword("caseFirst", "kf")
	keyword("collation", "co")
	keyword("firstDayOfWeek", "fw")
	keyword("hourCycle", "hc")
	keyword("numberingSystem", "nu")
	getter("numeric", func(t tag.Tag) goja.Value {
		value, ok := t.Keywords["kn"]
		return r.rt.ToValue(ok && value == "")
	})
	r.defineLocaleInfo(method)
}
