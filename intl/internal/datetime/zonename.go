package datetime

import (
	"cmp"
	"strings"
	"time"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/parts"
)

// The kinds of name, in the order of cldr.ZoneNames.
const (
	generic = iota
	standard
	daylight
	nameKinds
)

// zoneNamer names one zone at one moment.
type zoneNamer struct {
	*cldr.ZoneNames
	zone     *cldr.Zone
	metazone string
	moment   time.Time
	long     bool
}

func (f *Format) zoneName(token token, t time.Time, z Zone) (name string) {
	n := zoneNamer{ZoneNames: f.locale.Zones(), zone: z.data, moment: t, long: token.width >= 4}
	if z.data != nil && (token.letter == 'z' || token.letter == 'v') {
		for _, use := range z.data.Metazones {
			if t.Unix() >= use.From && t.Unix() < use.To {
				n.metazone = use.Name
			}
		}
		switch {
		case token.letter == 'v':
			name = cmp.Or(n.genericName(f.dates.Region), n.locationName())
		case isSummerTime(t):
			name = n.specificName(daylight)
		default:
			name = n.specificName(standard)
		}
	}
	if name == "" {
		name = parts.FillText(n.GMTFormat, f.offset(n.HourFormat, offsetOf(t), n.long), "")
	}
	return name
}

// offset takes a pair of patterns such as "+HH:mm;-HH:mm".
func (f *Format) offset(patterns string, seconds int, long bool) string {
	pattern, negative, _ := strings.Cut(patterns, ";")
	if seconds < 0 {
		pattern, seconds = negative, -seconds
	}
	start, end := strings.Index(pattern, "H"), strings.LastIndex(pattern, "m")+1
	separator, hourWidth := strings.Trim(pattern[start:end], "Hm"), 1
	if long {
		hourWidth = 2
	}
	text := pattern[:start] + f.number(seconds/3600, hourWidth)
	if !long && seconds%3600 == 0 {
		return text
	}
	if text += separator + f.number(seconds/60%60, 2); seconds%60 != 0 {
		text += separator + f.number(seconds%60, 2)
	}
	return text + pattern[end:]
}

func (n zoneNamer) nameOf(key string, kind int) string {
	if n.Names[key] == "" {
		return ""
	}
	if !n.long {
		kind += nameKinds
	}
	return strings.Split(n.Names[key], "|")[kind]
}

func (n zoneNamer) specificName(kind int) string {
	return cmp.Or(n.nameOf(n.zone.Names[0], kind), n.nameOf(n.metazone, kind))
}

// genericName is such as "Pacific Time". It adds a place if the reader would expect another offset under that name.
func (n zoneNamer) genericName(readersRegion string) string {
	if own := n.nameOf(n.zone.Names[0], generic); own != "" || n.metazone == "" {
		return own
	}
	name := n.nameOf(n.metazone, generic)
	if standardName := n.specificName(standard); standardName != "" && !strings.EqualFold(standardName, name) && !n.isNearSummerTime() {
		return standardName
	}
	reference, ok := FindZone(n.referenceIn(readersRegion))
	if there := n.moment.In(cmp.Or(reference.location, time.UTC)); name == "" || !ok || offsetOf(there) == offsetOf(n.moment) && isSummerTime(there) == isSummerTime(n.moment) {
		return name
	}
	if n.zone.Region != "" && n.referenceIn(n.zone.Region) == n.zone.Names[0] {
		return parts.FillText(n.FallbackFormat, n.region(), name)
	}
	return parts.FillText(n.FallbackFormat, n.city(), name)
}

func (n zoneNamer) isNearSummerTime() bool {
	const halfYear = 184 * 24 * time.Hour
	start, end := n.moment.ZoneBounds()
	return isSummerTime(n.moment) ||
		!start.IsZero() && n.moment.Sub(start) < halfYear && isSummerTime(start.Add(-time.Second)) ||
		!end.IsZero() && end.Sub(n.moment) < halfYear && isSummerTime(end)
}

func (n zoneNamer) referenceIn(region string) string {
	zones := cldr.TimeZones().Reference
	return cmp.Or(zones[n.metazone+"/"+region], zones[n.metazone+"/001"])
}

// locationName is such as "Italy Time".
func (n zoneNamer) locationName() string {
	switch {
	case n.zone.Region == "":
		return ""
	case n.zone.NamesRegion:
		return parts.FillText(n.RegionFormat, n.region(), "")
	}
	return parts.FillText(n.RegionFormat, n.city(), "")
}

func (n zoneNamer) region() string {
	return cmp.Or(n.Regions[n.zone.Region], n.zone.Region)
}

func (n zoneNamer) city() string {
	name := n.zone.Names[0]
	return cmp.Or(n.Cities[name], strings.ReplaceAll(name[strings.LastIndexByte(name, '/')+1:], "_", " "))
}
