package intltest

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// call is an expression, with the name under which its result is tallied.
type call struct {
	kind, source string
}

// drawer draws calls as programs make them: each option is left out more often than not.
type drawer struct {
	*rand.Rand
	tagsByLanguage    [][]string
	zones, currencies []string
	units             []string
}

func groupByLanguage(tags []string) (groups [][]string) {
	byLanguage := map[string][]string{}
	for _, tag := range tags {
		language, _, _ := strings.Cut(tag, "-")
		byLanguage[language] = append(byLanguage[language], tag)
	}
	for _, language := range slices.Sorted(maps.Keys(byLanguage)) {
		groups = append(groups, byLanguage[language])
	}
	return groups
}

func pick[T any](d drawer, choices ...T) T { return choices[d.IntN(len(choices))] }

func (d drawer) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d drawer) word(words string) string { return pick(d, strings.Fields(words)...) }

// options hold JavaScript source for each value.
type options map[string]string

func (d drawer) maybe(o options, oneIn int, name, words string) {
	if d.oneIn(oneIn) {
		o[name] = literal(d.word(words))
	}
}

func (d drawer) maybeSource(o options, oneIn int, name, sources string) {
	if d.oneIn(oneIn) {
		o[name] = d.word(sources)
	}
}

func (o options) String() string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(o)) {
		pairs = append(pairs, name+":"+o[name])
	}
	return "{" + strings.Join(pairs, ",") + "}"
}

func literal(text string) string {
	source, _ := json.Marshal(text)
	return string(source)
}

// locale gives half of its draws to the languages equally, and half to the tags, of which English has a third.
func (d drawer) locale() string {
	if d.oneIn(2) {
		return pick(d, pick(d, d.tagsByLanguage...)...)
	}
	return pick(d, slices.Concat(d.tagsByLanguage...)...)
}

func (d drawer) call() call {
	locale := d.locale()
	switch n := d.IntN(100); {
	case n < 30:
		return d.numberCall(locale)
	case n < 65:
		return d.dateCall(locale)
	case n < 71:
		return d.pluralCall(locale)
	case n < 76:
		return d.listCall(locale)
	case n < 83:
		return d.relativeCall(locale)
	case n < 92:
		return d.collatorCall(locale)
	case n < 95:
		return d.segmenterCall(locale)
	case n < 99:
		return d.localeCall(locale)
	}
	return call{"case", fmt.Sprintf("%s.toLocale%sCase(%q)", literal(d.text(locale)), d.word("Upper Lower"), locale)}
}

func (d drawer) number() string {
	switch d.IntN(10) {
	case 0:
		return d.word("0 -0 1 -1 2 0.5 1.005 999.9995 999999 1000 1000000 1e21 1e-7 NaN Infinity -Infinity")
	case 1, 2, 3:
		return strconv.Itoa(d.IntN(130))
	}
	value := d.Float64() * math.Pow10(d.IntN(15)-2)
	if d.oneIn(4) {
		value = -value
	}
	return strconv.FormatFloat(value, 'f', d.IntN(6), 64)
}

func (d drawer) digitOptions(o options) {
	d.maybeSource(o, 12, "minimumIntegerDigits", "1 2 3 5")
	d.maybeSource(o, 6, "minimumFractionDigits", "0 1 2")
	d.maybeSource(o, 5, "maximumFractionDigits", "1 2 3 4 8")
	d.maybeSource(o, 14, "minimumSignificantDigits", "1 2 3")
	d.maybeSource(o, 8, "maximumSignificantDigits", "2 3 4 7")
}

func (d drawer) numberOptions() options {
	o := options{}
	switch d.IntN(7) {
	case 0:
		o["style"] = `"percent"`
	case 1, 2, 3:
		o["style"], o["currency"] = `"currency"`, literal(pick(d, d.word("USD EUR JPY GBP CNY INR BRL CHF KWD"), pick(d, d.currencies...)))
		d.maybe(o, 2, "currencyDisplay", "symbol narrowSymbol code name")
		d.maybe(o, 4, "currencySign", "standard accounting")
	case 4, 5:
		unit := pick(d, d.units...)
		if d.oneIn(4) {
			unit += "-per-" + pick(d, d.word("hour second"), pick(d, d.units...))
		}
		o["style"], o["unit"] = `"unit"`, literal(unit)
		d.maybe(o, 2, "unitDisplay", "long short narrow")
	}
	d.digitOptions(o)
	d.maybe(o, 3, "notation", "compact compact compact scientific engineering")
	d.maybe(o, 3, "compactDisplay", "short long")
	d.maybe(o, 5, "signDisplay", "auto never always exceptZero negative")
	d.maybeSource(o, 6, "useGrouping", `true false "min2" "auto" "always"`)
	d.maybe(o, 6, "roundingMode", "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven")
	d.maybe(o, 14, "roundingPriority", "auto morePrecision lessPrecision")
	d.maybe(o, 12, "trailingZeroDisplay", "auto stripIfInteger")
	d.maybe(o, 25, "numberingSystem", "latn arab deva thai hanidec fullwide")
	if d.oneIn(25) {
		o["roundingIncrement"], o["minimumFractionDigits"], o["maximumFractionDigits"] = d.word("2 5 10 25 50 100"), "2", "2"
	}
	return o
}

func (d drawer) numberCall(locale string) call {
	o := d.numberOptions()
	format := fmt.Sprintf("new Intl.NumberFormat(%q,%v)", locale, o)
	switch d.IntN(20) {
	case 0:
		return call{"number range", fmt.Sprintf("%s.formatRange(%s,%s)", format, d.number(), d.number())}
	case 1:
		return call{"number options", format + ".resolvedOptions()"}
	case 2:
		return call{"number", fmt.Sprintf("%d%dn.toLocaleString(%q,%v)", 1+d.IntN(1e6), d.Uint64(), locale, o)}
	case 3, 4, 5, 6:
		return call{"number parts", fmt.Sprintf("%s.formatToParts(%s)", format, d.number())}
	case 7, 8, 9, 10:
		return call{"number", fmt.Sprintf("(%s).toLocaleString(%q,%v)", d.number(), locale, o)}
	}
	return call{"number", fmt.Sprintf("%s.format(%s)", format, d.number())}
}

// moment is mostly between 1970 and 2040, and now and then within 3,000 years of 1970.
func (d drawer) moment() int64 {
	const year = 365 * 24 * 3600 * 1000
	if d.oneIn(30) {
		return d.Int64N(6000*year) - 3000*year
	}
	return d.Int64N(70 * year)
}

func (d drawer) dateOptions(locale string) options {
	o := options{"timeZone": literal(pick(d, d.word("UTC America/New_York America/Los_Angeles Europe/London Europe/Berlin Asia/Tokyo"), pick(d, d.zones...)))}
	const numeric, named = "numeric 2-digit", "narrow short long"
	switch kind := d.IntN(10); {
	case kind < 3:
		d.maybe(o, 1, d.word("dateStyle timeStyle"), "full long medium short")
		d.maybe(o, 2, d.word("dateStyle timeStyle"), "full long medium short")
	case kind < 9:
		if kind < 7 {
			d.maybe(o, 3, "weekday", named)
			d.maybe(o, 10, "era", named)
			d.maybe(o, pick(d, 1, 2), "year", "numeric "+numeric)
			d.maybe(o, pick(d, 1, 1, 2), "month", numeric+" short long "+named)
			d.maybe(o, pick(d, 1, 2), "day", numeric)
		}
		if kind > 4 {
			d.maybe(o, pick(d, 1, 1, 1, 2), "hour", numeric)
			d.maybe(o, pick(d, 1, 1, 2), "minute", numeric)
			d.maybe(o, 2, "second", numeric)
			d.maybe(o, 10, "dayPeriod", named)
			d.maybeSource(o, 10, "fractionalSecondDigits", "1 2 3")
		}
		d.maybe(o, 4, "timeZoneName", "short long shortOffset longOffset shortGeneric longGeneric")
	}
	d.maybeSource(o, 10, "hour12", "true false")
	d.maybe(o, 10, "hourCycle", "h11 h12 h23 h24")
	d.maybe(o, 25, "numberingSystem", "latn arab deva thai")
	if strings.HasPrefix(locale, "th") || strings.HasPrefix(locale, "fa") { // their own calendars are not Gregorian
		o["calendar"] = `"gregory"`
	}
	d.maybe(o, 100, "calendar", "gregory iso8601")
	return o
}

func (d drawer) dateCall(locale string) call {
	o, moment := d.dateOptions(locale), d.moment()
	format := fmt.Sprintf("new Intl.DateTimeFormat(%q,%v)", locale, o)
	switch d.IntN(20) {
	case 0:
		return call{"date range", fmt.Sprintf("%s.formatRange(%d,%d)", format, moment, moment+d.Int64N(int64(math.Pow10(5+d.IntN(7)))))}
	case 1:
		return call{"date options", format + ".resolvedOptions()"}
	case 2, 3, 4, 5:
		return call{"date parts", fmt.Sprintf("%s.formatToParts(%d)", format, moment)}
	case 6, 7, 8, 9, 10:
		return call{"date", fmt.Sprintf("new Date(%d).%s(%q,%v)", moment, d.word("toLocaleString toLocaleDateString toLocaleTimeString"), locale, o)}
	}
	return call{"date", fmt.Sprintf("%s.format(%d)", format, moment)}
}

func (d drawer) pluralCall(locale string) call {
	o := options{}
	d.maybe(o, 2, "type", "cardinal ordinal")
	d.digitOptions(o)
	if d.oneIn(10) {
		return call{"plural", fmt.Sprintf("new Intl.PluralRules(%q).selectRange(%d,%d)", locale, d.IntN(5), 5+d.IntN(30))}
	}
	return call{"plural", fmt.Sprintf("new Intl.PluralRules(%q,%v).select(%s)", locale, o, d.number())}
}

func (d drawer) listCall(locale string) call {
	o := options{}
	d.maybe(o, 2, "type", "conjunction disjunction unit")
	d.maybe(o, 2, "style", "long short narrow")
	items := make([]string, d.IntN(6))
	for i := range items {
		items[i] = literal(d.wordFor(locale))
	}
	return call{"list", fmt.Sprintf("new Intl.ListFormat(%q,%v).%s([%s])", locale, o, d.word("format format formatToParts"), strings.Join(items, ","))}
}

func (d drawer) relativeCall(locale string) call {
	o := options{}
	d.maybe(o, 2, "numeric", "always auto")
	d.maybe(o, 2, "style", "long short narrow")
	return call{"relative time", fmt.Sprintf("new Intl.RelativeTimeFormat(%q,%v).%s(%s,%q)", locale, o, d.word("format format formatToParts"),
		pick(d, strconv.Itoa(d.IntN(7)-3), d.number()), d.word("year quarter month week day hour minute second")+pick(d, "", "s"))}
}

const latinWords = `a A á ä Å b apple Apple Äpfel Apfel azul zebra Zürich Ørsted Öl ol oso hijo Iris ırmak İzmir côte coté côté cote chata cena
	čaj hrad llama luz ñu nube nz Straße strasse Łódź lody Aarhus éclair Eclair co-op coop e.g. item2 item10 item02 10 9 8 11 x_y đá dzień wind vin ő ü y`

var nativeWords = map[string]string{
	"ar fa ur":    "كتاب باب أحمد احمد مدرسة پدر يوم سلام",
	"bg ru sr uk": "яблоко Ёж еж елка дом Дом йод ґанок іній ђак",
	"el":          "άλφα αλφα Ωμέγα βήτα οδός",
	"he":          "שלום בית אור תפוח",
	"hi mr":       "किताब कमल आम हिन्दी क्षमा",
	"bn":          "বই আম কলম",
	"ta":          "அம்மா கடல் மரம்",
	"th":          "บ้าน แมว กา เก่า ไก่",
	"ja":          "さくら サクラ かき がき 日本 東京 山",
	"ko":          "사과 가방 나무 한국",
	"zh":          "中国 北京 苹果 一 大 爱",
}

func (d drawer) wordFor(locale string) string {
	language, _, _ := strings.Cut(locale, "-")
	for languages, words := range nativeWords {
		if slices.Contains(strings.Fields(languages), language) && !d.oneIn(3) {
			return d.word(words)
		}
	}
	return d.word(latinWords)
}

func (d drawer) text(locale string) (text string) {
	for range 1 + d.IntN(12) {
		text += pick(d, d.wordFor(locale), d.wordFor(locale), d.word("3.14 don't 👩‍👩‍👧 🇩🇪🇫🇷 👍🏽 e\u0301 Mr. (so)")) + pick(d, " ", " ", " ", ", ", ". ", "? ", "\n", "\r\n")
	}
	return text
}

func (d drawer) collatorCall(locale string) call {
	o := options{}
	d.maybe(o, 3, "sensitivity", "base accent case variant")
	d.maybeSource(o, 4, "numeric", "true false")
	d.maybe(o, 6, "caseFirst", "upper lower false")
	d.maybeSource(o, 8, "ignorePunctuation", "true false")
	a, b := d.wordFor(locale), d.wordFor(locale)
	if d.oneIn(4) {
		b = pick(d, strings.ToUpper(a), strings.ToLower(a), a+b)
	}
	if d.oneIn(2) {
		return call{"collation", fmt.Sprintf("%s.localeCompare(%s,%q,%v)", literal(a), literal(b), locale, o)}
	}
	return call{"collation", fmt.Sprintf("new Intl.Collator(%q,%v).compare(%s,%s)", locale, o, literal(a), literal(b))}
}

func (d drawer) segmenterCall(locale string) call {
	segments := fmt.Sprintf("new Intl.Segmenter(%q,{granularity:%q}).segment(%s)", locale, d.word("grapheme word sentence"), literal(d.text(locale)))
	if d.oneIn(4) {
		return call{"segments", fmt.Sprintf("%s.containing(%d)", segments, d.IntN(30))}
	}
	return call{"segments", fmt.Sprintf("Array.from(%s, s => [s.segment, s.index, s.isWordLike])", segments)}
}

func (d drawer) localeCall(locale string) call {
	if d.oneIn(3) {
		locale = d.word("iw in sh mo tl cmn deu EN zh und sr ja xx e en_US") + pick(d, "", "", "-latn", "-Hant") + pick(d, "", "-us", "-DD", "-SU", "-419", "-840", "-TW")
	}
	locale += pick(d, "", "", "", "-u-nu-thai-ca-gregory", "-u-kn-true-hc-h23", "-x-own", "-1996", "-u-ca-islamicc", "-t-en-us", "-u")
	if d.oneIn(3) {
		return call{"tags", fmt.Sprintf("Intl.getCanonicalLocales(%q)", locale)}
	}
	return call{"tags", fmt.Sprintf("new Intl.Locale(%q).%s", locale, d.word("maximize().toString() minimize().toString() baseName region hourCycle numeric"))}
}
