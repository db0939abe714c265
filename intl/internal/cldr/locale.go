package cldr

import (
	"maps"
	"slices"
	"sync"
)

// Locale has the tables of one locale.
type Locale struct {
	Name       string
	Numbers    func() *Numbers
	Currencies func() *Currencies
	Units      func() *Units
	Dates      func() *Dates
	Zones      func() *ZoneNames
	Phrases    func() *Phrases
}

var (
	catalog = lazy[struct{ Data, Parents map[string]string }]("locales")
	locales sync.Map // by name
)

// Tags lists the tags that have data.
func Tags() []string {
	return slices.Sorted(maps.Keys(catalog().Data))
}

// Has reports whether exactly this tag has data.
func Has(tag string) bool {
	return catalog().Data[tag] != ""
}

// For returns the data of a tag that has some.
func For(tag string) *Locale {
	name := catalog().Data[tag]
	locale, ok := locales.Load(name)
	if !ok {
		locale, _ = locales.LoadOrStore(name, newLocale(name))
	}
	return locale.(*Locale)
}

func newLocale(name string) *Locale {
	parent := new(Locale)
	if parentName := catalog().Parents[name]; parentName != "" {
		parent = For(parentName)
	}
	return &Locale{
		Name:       name,
		Numbers:    lazyOver(parent.Numbers, name+"/numbers"),
		Currencies: lazyOver(parent.Currencies, name+"/currencies"),
		Units:      lazyOver(parent.Units, name+"/units"),
		Dates:      lazyOver(parent.Dates, name+"/dates"),
		Zones:      lazyOver(parent.Zones, name+"/zones"),
		Phrases:    lazyOver(parent.Phrases, name+"/phrases"),
	}
}

// Counted is a text by plural category.
type Counted map[string]string

// For returns the text for a category.
func (c Counted) For(category string) string {
	if text, ok := c[category]; ok {
		return text
	}
	return c["other"]
}

// Numbers says how numbers are written.
type Numbers struct {
	System          string
	MinimumGrouping int
	Symbols         map[string]*Symbols        // by numbering system
	Patterns        map[string]*NumberPatterns // likewise
	Compact         map[string][]Counted       // by "latn/short", "latn/long" or "latn/currency", and then by magnitude
}

// Symbols are the signs of one numbering system.
type Symbols struct {
	Decimal, Group, CurrencyDecimal, CurrencyGroup                  string
	Percent, Plus, Minus, Approximately, Exponential, Infinity, NaN string
}

// NumberPatterns are the patterns of one numbering system.
type NumberPatterns struct {
	Decimal, Percent, Currency, Accounting, Range string
	CurrencyName                                  Counted
}

// Currencies are keyed by their codes.
type Currencies struct {
	Symbols map[string]CurrencySymbols
	Names   map[string]Counted
}

// CurrencySymbols has only what is special to a currency.
type CurrencySymbols struct {
	Symbol, Narrow, Pattern, Decimal, Group string
}

// Units has the patterns of measures.
type Units struct {
	Per   map[string]string // by width
	Units map[string]struct {
		Counted Counted
		Per     string
	} // by "long/meter"
}

// Dates describes the Gregorian calendar.
type Dates struct {
	Region, HourCycle, HourCycle12 string

	Names        map[string][]string          // by the letter of a pattern and a width: "M/wide"
	Periods      map[string]map[string]string // by width, and then by period
	PeriodOfHour []string
	HasNoon      bool

	DateStyles, TimeStyles, Joiners, AtJoiners map[string]string // by style
	Skeletons                                  map[string]string
	AppendItems                                map[string]string            // by the letter of a field
	Intervals                                  map[string]map[string]string // by skeleton, and then by the field that differs
	IntervalFallback                           string
}

// ZoneNames has the names of time zones.
type ZoneNames struct {
	HourFormat, GMTFormat, RegionFormat, FallbackFormat string

	// Names are by zone or metazone. Bars divide the generic, standard and daylight names, first long and then short.
	Names           map[string]string
	Cities, Regions map[string]string
}

// Phrases has the patterns of lists and of relative times.
type Phrases struct {
	Lists    map[string]ListPatterns // by "long/conjunction"
	Relative map[string]struct {
		Words        map[string]string // by offset: "-1" is yesterday
		Future, Past Counted
	} // by "long/day"
}

// ListPatterns each join two items.
type ListPatterns struct {
	Pair, Start, Middle, End string
}
