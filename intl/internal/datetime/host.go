package datetime

import (
	"os"
	"strings"
	"sync"
	"time"
)

// HostZone keeps the rules of the host's location, so that they are the ones that Date has. If the location has no IANA
// name, the zone is called after its present offset.
func HostZone(location *time.Location) Zone {
	name := location.String()
	if name == "Local" {
		name = systemZoneName()
	}
	if _, inDatabase, ok := strings.Cut(name, "zoneinfo/"); ok {
		name = inDatabase
	}
	offset := offsetOf(time.Now().In(location))
	zone, ok := FindZone(name)
	if !ok || offsetOf(time.Now().In(zone.location)) != offset {
		zone = Zone{Name: offsetName(offset)}
	}
	if zone.Name == "+00:00" || zone.Name == "Etc/UTC" {
		zone, _ = FindZone("UTC")
	}
	zone.location = location
	return zone
}

// systemZoneName is needed because Go calls the system's zone "Local", unless TZ names it.
var systemZoneName = sync.OnceValue(func() string {
	if path, err := os.Readlink("/etc/localtime"); err == nil {
		return path
	}
	name, _ := os.ReadFile("/etc/timezone")
	return strings.TrimSpace(string(name))
})
