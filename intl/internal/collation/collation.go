// Package collation compares strings with golang.org/x/text/collate, and adds the options of ECMA-402 that it lacks.
package collation

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

// BytesPerUnit is about the most that a comparison needs for each UTF-16 unit of its strings.
const BytesPerUnit = 32

// Options are the resolved options of a Collator.
type Options struct {
	DataLocale, Usage, Collation, Sensitivity, CaseFirst string
	Numeric, IgnorePunctuation                           bool
}

// Collations lists the orders that a language has besides its default one.
func Collations(language string) []string {
	return collations[language]
}

var collations = map[string][]string{"de": {"phonebk"}, "zh": {"pinyin", "stroke"}}

// AllCollations lists those of all languages.
func AllCollations() []string {
	return slices.Concat(slices.Collect(maps.Values(collations))...)
}

// IgnoresPunctuation reports whether a language does so by default.
func IgnoresPunctuation(language string) bool {
	return language == "th"
}

// DefaultCaseFirst is "upper" for the languages that put capitals first.
func DefaultCaseFirst(language string) string {
	if language == "da" {
		return "upper"
	}
	return "false"
}

// firstScripts has the scripts whose letters a language sorts before all others. The tables of x/text keep Latin first.
var firstScripts = map[string][]*unicode.RangeTable{
	"ar": {unicode.Arabic}, "fa": {unicode.Arabic}, "ur": {unicode.Arabic}, "he": {unicode.Hebrew}, "el": {unicode.Greek},
	"bg": {unicode.Cyrillic}, "ru": {unicode.Cyrillic}, "sr": {unicode.Cyrillic}, "uk": {unicode.Cyrillic},
	"bn": {unicode.Bengali}, "gu": {unicode.Gujarati}, "hi": {unicode.Devanagari}, "mr": {unicode.Devanagari}, "kn": {unicode.Kannada},
	"ml": {unicode.Malayalam}, "ta": {unicode.Tamil}, "te": {unicode.Telugu}, "th": {unicode.Thai},
	"ko": {unicode.Hangul, unicode.Han}, "zh": {unicode.Han},
}

var levels = map[string]int{"base": 1, "case": 1, "accent": 2, "variant": 3}

// Collator compares strings. Goroutines may share it.
type Collator struct {
	options      Options
	firstScripts []*unicode.RangeTable
	workers      sync.Pool // of *worker
}

// worker has the collators, which have buffers. Case is compared between the two, where x/text cannot do that.
type worker struct {
	beforeCase, afterCase *collate.Collator
}

// New takes options that are valid.
func New(o Options) *Collator {
	name, _, _ := strings.Cut(o.DataLocale, "-")
	c := &Collator{options: o}
	if !strings.Contains(o.DataLocale, "-Latn") {
		c.firstScripts = firstScripts[name]
	}
	table := language.Make(tableFor(name, o))
	upTo := func(level int) *collate.Collator {
		settings := fmt.Sprintf("und-u-kb-%t-ks-level%d", o.DataLocale == "fr-CA", level) // there the last accent counts most
		return collate.New(table, collate.OptionsFromTag(language.Make(settings)))
	}
	c.workers.New = func() any {
		if o.Sensitivity == "variant" && o.CaseFirst == "upper" {
			return &worker{upTo(2), upTo(3)}
		}
		return &worker{beforeCase: upTo(levels[o.Sensitivity])}
	}
	return c
}

func tableFor(name string, o Options) string {
	switch {
	case name == "de" && (o.Collation == "phonebk" || o.Usage == "search"):
		return "de-u-co-phonebk"
	case o.Collation == "stroke":
		return "zh-Hant"
	case o.Collation == "pinyin":
		return "zh"
	case name == "no" || name == "nb":
		return "nn" // the same order, and x/text's table for nb is empty
	}
	return o.DataLocale
}

// Compare returns -1, 0 or 1.
func (c *Collator) Compare(a, b string) int {
	if a == b {
		return 0
	}
	a, b = c.prepare(a), c.prepare(b)
	w := c.workers.Get().(*worker)
	order := w.beforeCase.CompareString(a, b)
	if order != 0 && c.firstScripts != nil {
		order = cmp.Or(c.compareScripts(a, b), order)
	}
	if order == 0 && (c.options.Sensitivity == "case" || w.afterCase != nil) {
		order = slices.Compare(c.caseRanks(a), c.caseRanks(b))
	}
	if order == 0 && w.afterCase != nil {
		order = w.afterCase.CompareString(a, b)
	}
	const longest = 1000 // a worker keeps its buffers, and the strings themselves
	if len(a)+len(b) < longest {
		c.workers.Put(w)
	}
	return order
}

// prepare rewrites a string so that the plain order of the results is the order that the options ask for.
func (c *Collator) prepare(text string) string {
	text = norm.NFD.String(text)
	if c.options.Numeric {
		text = withSortableNumbers(text)
	}
	if c.options.IgnorePunctuation {
		text = strings.Map(dropPunctuation, text)
	}
	return text
}

func dropPunctuation(r rune) rune {
	if unicode.IsPunct(r) || unicode.IsSpace(r) {
		return -1
	}
	return r
}

func (c *Collator) caseRanks(text string) (ranks []int8) {
	for _, r := range text {
		if !unicode.IsLetter(r) {
			continue
		}
		if unicode.IsUpper(r) == (c.options.CaseFirst == "upper") {
			ranks = append(ranks, 0)
		} else {
			ranks = append(ranks, 1)
		}
	}
	return ranks
}

// compareScripts returns 0 unless the first letters that differ are one of the language's own script and a foreign one.
func (c *Collator) compareScripts(a, b string) int {
	for {
		a, b = strings.TrimLeftFunc(a, isAccent), strings.TrimLeftFunc(b, isAccent)
		x, sizeOfX := utf8.DecodeRuneInString(a)
		y, sizeOfY := utf8.DecodeRuneInString(b)
		if a != "" && unicode.ToLower(x) == unicode.ToLower(y) {
			a, b = a[sizeOfX:], b[sizeOfY:]
			continue
		}
		switch isOwn := unicode.In(x, c.firstScripts...); {
		case !unicode.IsLetter(x) || !unicode.IsLetter(y) || isOwn == unicode.In(y, c.firstScripts...):
			return 0
		case isOwn:
			return -1
		}
		return 1
	}
}

func isAccent(r rune) bool {
	return unicode.Is(unicode.Inherited, r)
}
