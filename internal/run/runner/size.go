package runner

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// byteSize is a flag.Value for a number with a unit.
type byteSize int64

var sizeUnits = []struct {
	name string
	size byteSize
}{{"GiB", 1 << 30}, {"GB", 1e9}, {"MiB", 1 << 20}, {"MB", 1e6}, {"KiB", 1 << 10}, {"KB", 1e3}, {"B", 1}}

func (s byteSize) String() string {
	for _, unit := range sizeUnits {
		if s > 0 && s%unit.size == 0 {
			return strconv.FormatInt(int64(s/unit.size), 10) + unit.name
		}
	}
	return "0"
}

func (s *byteSize) Set(text string) error {
	if text == "0" {
		*s = 0
		return nil
	}
	for _, unit := range sizeUnits {
		number, hasUnit := strings.CutSuffix(strings.ToUpper(text), strings.ToUpper(unit.name))
		count, err := strconv.ParseFloat(number, 64)
		if bytes := count * float64(unit.size); hasUnit && err == nil && 1 <= bytes && bytes < math.MaxInt64 {
			*s = byteSize(bytes)
			return nil
		}
	}
	return errors.New("want a size with a unit, such as 64MiB or 1.5GB")
}
