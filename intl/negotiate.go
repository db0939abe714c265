package intl

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/memo"
	"example.com/goja-accessors/intl/internal/number"
	"example.com/goja-accessors/intl/internal/tag"
)

const fallbackLocale = "en-US"

// request is a locale that a script asks for.
type request struct {
	tag, id  string // canonical, with and without extensions
	keywords map[string]string
	err      error
}

var requests memo.Table[string, *request]

func requestFor(text string) *request {
	parse := func() *request {
		t, err := tag.Parse(text)
		return &request{t.String(), t.ID.String(), t.Keywords, err}
	}
	const longestKept = 100
	if len(text) > longestKept {
		return parse()
	}
	text = strings.Clone(text) // it may be a piece of a long string
	return requests.Get(text, parse)
}

func (r *realm) invalidTag(text string, err error) *goja.Object {
	return r.rangeError("Invalid language tag %s: %v", quote(text), err)
}

// tagText takes a string, an Intl.Locale or another object.
func (r *realm) tagText(value goja.Value) string {
	if state := r.stateOf(value, localeClass.kind()); state != nil {
		return state.String()
	}
	if !goja.IsString(value) && !isObject(value) {
		panic(r.rt.NewTypeError("A locale must be a string or an object"))
	}
	return r.toText(value)
}

func (r *realm) toRequest(value goja.Value) *request {
	text := r.tagText(value)
	requested := requestFor(text)
	if requested.err != nil {
		panic(r.invalidTag(text, requested.err))
	}
	return requested
}

// localeList is ECMA-402's CanonicalizeLocaleList.
func (r *realm) localeList(locales goja.Value) (list []*request) {
	switch {
	case goja.IsUndefined(locales):
		return nil
	case goja.IsNull(locales):
		panic(r.rt.NewTypeError("The locales must not be null: pass undefined for the default"))
	case goja.IsString(locales) || r.stateOf(locales, localeClass.kind()) != nil:
		return []*request{r.toRequest(locales)}
	}
	object, seen, budget := locales.ToObject(r.rt), map[string]bool{}, budget{rt: r.rt}
	for i := range get(object, "length").ToNumber().ToInteger() {
		budget.spend(0)
		if !r.callKernel("has", object, r.rt.ToValue(i)).ToBoolean() {
			continue
		}
		if requested := r.toRequest(cmp.Or(object.GetIdx(i), goja.Undefined())); !seen[requested.tag] {
			budget.spend(200 + 20*len(requested.tag))
			list, seen[requested.tag] = append(list, requested), true
		}
	}
	return list
}

func tagsOf(list []*request) (tags []string) {
	for _, requested := range list {
		tags = append(tags, requested.tag)
	}
	return tags
}

func (r *realm) supportedLocales(owner string, available func(string) bool, locales, options goja.Value) goja.Value {
	list := r.localeList(locales)
	r.looseOptions(owner, options).localeMatcher()
	return r.newList(tagsOf(slices.DeleteFunc(list, func(requested *request) bool { return tag.Lookup(requested.id, available) == "" })))
}

func (r *realm) defaultLocale() string {
	if l := r.rt.Localizer(); l != nil && l.Locale != "" {
		return cmp.Or(tag.Lookup(requestFor(l.Locale).id, cldr.Has), fallbackLocale)
	}
	return fallbackLocale
}

// match is the locale that serves a request.
type match struct {
	id              string
	asked, honoured map[string]string // keywords
}

func (r *realm) match(list []*request, available func(string) bool) match {
	for _, requested := range list {
		if id := tag.Lookup(requested.id, available); id != "" {
			return match{id: id, asked: requested.keywords}
		}
	}
	return match{id: r.defaultLocale()}
}

// keyword resolves a setting that both a keyword of the tag and an option can give. It returns "" if neither has a
// value that is supported.
func (m *match) keyword(key, option string, isSupported func(string) bool) string {
	if option != "" {
		option = cmp.Or(tag.CanonicalType(key, option), "true")
	}
	asked, isAsked := m.asked[key]
	value := cmp.Or(asked, "true")
	if option != "" && isSupported(option) && (!isAsked || option != value) {
		return option
	}
	if !isAsked || !isSupported(value) {
		return ""
	}
	if m.honoured == nil {
		m.honoured = map[string]string{}
	}
	m.honoured[key] = asked
	return value
}

func (m *match) numberingSystem(option string) string {
	return cmp.Or(m.keyword("nu", option, number.IsSystem), cldr.For(m.id).Numbers().System)
}

// locale is the tag with the keywords that took effect.
func (m *match) locale() string {
	if m.honoured == nil {
		return m.id
	}
	return tag.Tag{ID: tag.ID{Language: m.id}, Keywords: m.honoured}.String()
}

func among(values ...string) func(string) bool {
	return func(value string) bool { return slices.Contains(values, value) }
}

func languageOf(id string) string {
	language, _, _ := strings.Cut(id, "-")
	return language
}
