package cldr

// Aliases has the replacements for outdated parts of a tag. Keywords are keyed as "ca/islamicc".
var Aliases = lazy[struct {
	Languages, Scripts, Regions, Variants, Subdivisions, Keywords map[string]string
}]("aliases")

var likely = lazy[struct{ Tags map[string]string }]("likely")

// Likely returns the language, script and region that a shorter tag most likely stands for, or "".
func Likely(tag string) string {
	full := likely().Tags[tag]
	if full != "" && full[0] == '-' {
		return tag + full
	}
	return full
}

// Plurals is keyed by language. The rules are then keyed by category, and the ranges as "one/few". Both leave out "other".
var Plurals = lazy[struct {
	Cardinal, Ordinal, Ranges map[string]map[string]string
}]("plurals")

// Numbering has what numbers need in every locale.
var Numbering = lazy[struct {
	Digits         map[string]string   // by numbering system
	Symbols        map[string]*Symbols // of the systems that do not borrow those of "latn"
	CurrencyDigits map[string]int      // unless they are two
	Units          []string
}]("numbering")

// TimeZones lists the zones. Reference has the zone that stands for a metazone in a region: "Europe_Central/001".
var TimeZones = lazy[struct {
	Zones     []*Zone
	Reference map[string]string
}]("timeZones")

// Zone is a time zone with all its names, of which the first is its key in the other tables.
type Zone struct {
	Names        []string
	IANA, Region string
	NamesRegion  bool // it is called after its region, and not after its city
	Metazones    []struct {
		Name     string
		From, To int64 // in seconds of Unix time
	}
}

// Regions has the habits of regions, with "001" for the rest of the world. Monday is day 1.
var Regions = lazy[struct {
	FirstDay, WeekendStart, WeekendEnd map[string]int
	TwelveHours                        map[string]bool
	RightToLeft                        []string // scripts
}]("regions")
