package intl

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/parts"
)

type listSettings struct {
	Locale, Type, Style string
}

type listFormat = built[listSettings, cldr.ListPatterns]

var listFormats = &service[listSettings, cldr.ListPatterns]{
	class:     class{name: "ListFormat"},
	available: cldr.Has,
	build:     func(s listSettings) cldr.ListPatterns { return cldr.For(s.Locale).Phrases().Lists[s.Style+"/"+s.Type] },
}

func (r *realm) readListFormat(locales, optionsValue goja.Value) listSettings {
	requested, o := r.localeList(locales), r.strictOptions("Intl.ListFormat", optionsValue)
	o.localeMatcher()
	return listSettings{r.match(requested, cldr.Has).id, o.choice("type", "conjunction", "conjunction", "disjunction", "unit"), o.width("style", "long")}
}

// These keep a result within the engine's maximums for arrays and strings.
const (
	maxListItems = 1 << 22
	maxListUnits = 1 << 29
)

func (r *realm) listItems(iterable goja.Value) (items []goja.String) {
	if goja.IsUndefined(iterable) {
		return nil
	}
	budget, units := budget{rt: r.rt}, 0
	r.rt.ForOf(iterable, func(value goja.Value) bool {
		item, ok := value.(goja.String)
		if !ok {
			panic(r.rt.NewTypeError("Item %d of the list is not a string", len(items)))
		}
		if units += item.Length(); len(items) == maxListItems || units > maxListUnits {
			panic(r.rangeError("A list of more than %d items or %d characters cannot be formatted", maxListItems, maxListUnits))
		}
		budget.spend(64 + 2*item.Length())
		items = append(items, item)
		return true
	})
	return items
}

// listPieces yields the items with the texts around them. Each pattern holds an item and all the rest of the list.
func (r *realm) listPieces(f *listFormat, items []goja.String) iter.Seq2[string, goja.String] {
	return func(yield func(kind string, text goja.String) bool) {
		literal := func(text string) bool { return text == "" || yield(parts.Literal, r.rt.ToValue(text).(goja.String)) }
		var pending string
		var closers []string
		for i, item := range items {
			r.rt.CheckLimits(0)
			opener, rest, _ := strings.Cut(listPattern(f, items, i), "{0}")
			if !literal(pending+opener) || !yield("element", item) {
				return
			}
			between, closer, _ := strings.Cut(rest, "{1}")
			if pending = between; closer != "" {
				closers = append(closers, closer)
			}
		}
		slices.Reverse(closers)
		literal(strings.Join(closers, ""))
	}
}

func listPattern(f *listFormat, items []goja.String, index int) string {
	switch last := len(items) - 1; {
	case index == last:
		return "{0}"
	case last == 1:
		return beforeWord(f.settings.Locale, f.formatter.Pair, items[last])
	case index == last-1:
		return beforeWord(f.settings.Locale, f.formatter.End, items[last])
	case index == 0:
		return f.formatter.Start
	}
	return f.formatter.Middle
}

var (
	soundsLikeI = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?i:i|hi$|hi[^ae])`) })
	soundsLikeO = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?i:o|ho|8|11$|11 )`) })
)

// beforeWord fits the conjunction to the word after it, as UTS #35 asks for Spanish and Hebrew.
func beforeWord(locale, pattern string, word goja.String) string {
	start := word.Substring(0, min(word.Length(), 3)).String()
	switch language := languageOf(locale); {
	case language == "es" && soundsLikeI().MatchString(start):
		return strings.Replace(pattern, " y ", " e ", 1)
	case language == "es" && soundsLikeO().MatchString(start):
		return strings.Replace(pattern, " o ", " u ", 1)
	case language == "he" && start != "" && !unicode.Is(unicode.Hebrew, []rune(start)[0]):
		return strings.Replace(pattern, "\u05d5{1}", "\u05d5-{1}", 1)
	}
	return pattern
}

func (r *realm) defineListFormat(intl *goja.Object) {
	b := listFormats.define(r, intl, r.readListFormat)
	b.resolvedOptions(func(f *listFormat, o record) {
		o.text("locale", f.settings.Locale).text("type", f.settings.Type).text("style", f.settings.Style)
	})
	b.method("format", 1, func(f *listFormat, call goja.FunctionCall) goja.Value {
		var text goja.StringBuilder
		for _, piece := range r.listPieces(f, r.listItems(call.Argument(0))) {
			text.WriteString(piece)
		}
		return text.String()
	})
	b.method("formatToParts", 1, func(f *listFormat, call goja.FunctionCall) goja.Value {
		items := r.listItems(call.Argument(0))
		r.rt.CheckLimits(2 * bytesPerPart * int64(len(items)))
		var list []any
		for kind, piece := range r.listPieces(f, items) {
			list = append(list, r.newRecord().text("type", kind).value("value", piece).Object)
		}
		return r.rt.NewArray(list...)
	})
}
