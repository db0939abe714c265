package datetime

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // for machines that have no zones of their own

	"example.com/goja-accessors/intl/internal/cldr"
)

// Zone is a time zone.
type Zone struct {
	// Name is an IANA name, or an offset such as "+05:30".
	Name     string
	location *time.Location
	data     *cldr.Zone // nil for an offset
}

// namedZones is keyed in lower case. So only names from CLDR, and none of a script's making, reach the file system.
var namedZones = sync.OnceValue(func() map[string]func() (Zone, error) {
	zones := map[string]func() (Zone, error){}
	for _, data := range cldr.TimeZones().Zones {
		for _, name := range data.Names {
			zones[strings.ToLower(name)] = sync.OnceValues(func() (Zone, error) {
				location, err := time.LoadLocation(data.IANA)
				return Zone{name, location, data}, err
			})
		}
	}
	return zones
})

var offsetSyntax = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$`) })

// FindZone takes an IANA name in any case, or an offset.
func FindZone(name string) (Zone, bool) {
	if load := namedZones()[strings.Map(lowerASCII, name)]; load != nil {
		zone, err := load()
		return zone, err == nil
	}
	match := offsetSyntax().FindStringSubmatch(name)
	if match == nil {
		return Zone{}, false
	}
	hours, _ := strconv.Atoi(match[1] + match[2])
	minutes, _ := strconv.Atoi(match[1] + "0" + match[3])
	offset := hours*3600 + minutes*60
	return Zone{Name: offsetName(offset), location: time.FixedZone("", offset)}, true
}

func lowerASCII(r rune) rune {
	if r >= 'A' && r <= 'Z' {
		return r + 'a' - 'A'
	}
	return r
}

func offsetName(seconds int) string {
	sign, minutes := '+', seconds/60
	if minutes < 0 {
		sign, minutes = '-', -minutes
	}
	return fmt.Sprintf("%c%02d:%02d", sign, minutes/60, minutes%60)
}

// ZoneNames lists the zones of a region, or all of them for "", each under its current name.
func ZoneNames(region string) (names []string) {
	for _, zone := range cldr.TimeZones().Zones {
		if region != "" && zone.Region != region {
			continue
		}
		if zone.IANA == "Etc/UTC" {
			names = append(names, "UTC")
		} else if zone.IANA != "Etc/GMT" {
			names = append(names, zone.IANA)
		}
	}
	slices.Sort(names)
	return names
}

func (z Zone) at(milliseconds int64) time.Time {
	return time.UnixMilli(milliseconds).In(z.location)
}

func offsetOf(t time.Time) int {
	_, offset := t.Zone()
	return offset
}

// isSummerTime differs from Time.IsDST where IANA has a negative shift in winter, as in Ireland.
func isSummerTime(t time.Time) bool {
	start, end := t.ZoneBounds()
	if start.IsZero() {
		return false
	}
	before := start.Add(-time.Second)
	if t.IsDST() {
		return before.IsDST() || offsetOf(before) <= offsetOf(t) || !end.IsZero() && offsetOf(end) <= offsetOf(t)
	}
	isWinter := func(other time.Time) bool { return other.IsDST() && offsetOf(other) < offsetOf(t) }
	return isWinter(before) && !end.IsZero() && isWinter(end)
}
