package tag

import (
	"cmp"
	"slices"
	"strings"

	"example.com/goja-accessors/intl/internal/cldr"
)

// canonicalize replaces outdated subtags and sorts the rest, as annex C of UTS #35 says.
func (t *Tag) canonicalize() {
	t.ID = t.ID.canonical()
	if t.Source.Language != "" {
		t.Source = t.Source.canonical()
	}
	slices.Sort(t.Attributes)
	t.Attributes = slices.Compact(t.Attributes)
	for key, value := range t.Keywords {
		t.Keywords[key] = CanonicalType(key, value)
	}
	for key, value := range t.Fields {
		t.Fields[key] = cmp.Or(cldr.Aliases().Keywords[key+"/"+value], value)
	}
}

// CanonicalType returns the canonical form of a keyword's value, in which "true" is empty.
func CanonicalType(key, value string) string {
	aliases := cldr.Aliases()
	value = strings.ToLower(value)
	if replacements := aliases.Subdivisions[value]; replacements != "" && (key == "rg" || key == "sd") {
		if value, _, _ = strings.Cut(strings.ToLower(replacements), " "); IsRegion(value) {
			value += "zzzz"
		}
	}
	if value = cmp.Or(aliases.Keywords[key+"/"+value], value); value == "true" {
		return ""
	}
	return value
}

func (id ID) canonical() ID {
	id.Variants = slices.Sorted(slices.Values(id.Variants))
	for {
		var replaced bool
		if id, replaced = id.replaceLanguage(); replaced {
			continue
		}
		before := id.String()
		if id = id.replaceOtherSubtags(); id.String() == before {
			return id
		}
	}
}

func (id ID) replaceOtherSubtags() ID {
	aliases := cldr.Aliases()
	id.Script = cmp.Or(aliases.Scripts[id.Script], id.Script)
	if regions := strings.Fields(aliases.Regions[id.Region]); len(regions) == 1 {
		id.Region = regions[0]
	} else if len(regions) > 1 { // a country that has split
		likely := ID{Language: id.Language, Script: id.Script}.Maximize().Region
		id.Region = regions[max(slices.Index(regions, likely), 0)]
	}
	for i, variant := range id.Variants {
		id.Variants[i] = cmp.Or(aliases.Variants[variant], variant)
	}
	slices.Sort(id.Variants)
	id.Variants = slices.Compact(id.Variants)
	return id
}

// replaceLanguage applies the first alias that matches. An alias may also name a region or variants, and "und" is any language.
func (id ID) replaceLanguage() (ID, bool) {
	var candidates []ID
	for _, language := range []string{id.Language, "und"} {
		for i := range id.Variants {
			candidates = append(candidates, ID{Language: language, Variants: id.Variants[i:min(i+2, len(id.Variants))]}, ID{Language: language, Variants: id.Variants[i : i+1]})
		}
	}
	for _, match := range append(candidates, ID{Language: id.Language, Region: id.Region}, ID{Language: id.Language}) {
		replacement := cldr.Aliases().Languages[match.String()]
		if replacement == "" {
			continue
		}
		to := parseID(replacement)
		if to.Language == "und" {
			to.Language = id.Language
		}
		if to.Script = cmp.Or(id.Script, to.Script); match.Region == "" {
			to.Region = cmp.Or(id.Region, to.Region)
		}
		for _, variant := range id.Variants {
			if !slices.Contains(match.Variants, variant) {
				to.Variants = append(to.Variants, variant)
			}
		}
		return to, true
	}
	return id, false
}

// Maximize adds the likely language, script and region, where they are missing and known.
func (id ID) Maximize() ID {
	full := id
	if full.Script == "Zzzz" {
		full.Script = ""
	}
	if full.Region == "ZZ" {
		full.Region = ""
	}
	for _, key := range []string{join(full.Language, full.Script, full.Region), join(full.Language, full.Script), join(full.Language, full.Region), full.Language} {
		if found := cldr.Likely(key); found != "" {
			likely := parseID(found)
			if full.Language == "und" {
				full.Language = likely.Language
			}
			full.Script, full.Region = cmp.Or(full.Script, likely.Script), cmp.Or(full.Region, likely.Region)
			return full
		}
	}
	return id
}

// Minimize removes what Maximize would add.
func (id ID) Minimize() ID {
	full := id.Maximize()
	for _, trial := range []ID{{}, {Region: full.Region}, {Script: full.Script}} {
		trial.Language, trial.Variants = full.Language, full.Variants
		if trial.Maximize().String() == full.String() {
			return trial
		}
	}
	return full
}

// Lookup returns the longest start of a language identifier that is available, or "".
func Lookup(id string, available func(string) bool) string {
	for id != "" && !available(id) {
		id = id[:max(strings.LastIndexByte(id, '-'), 0)]
	}
	return id
}
