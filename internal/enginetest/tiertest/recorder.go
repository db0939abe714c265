package tiertest

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/dop251/goja"
)

// recorder writes values down without running any JavaScript. testdata/node.js has its twin.
type recorder struct {
	trace, details strings.Builder
	objects        map[*goja.Object]int
}

func (r *recorder) note(call goja.FunctionCall) goja.Value {
	value := call.Argument(0)
	r.trace.WriteString(r.show(value))
	r.trace.WriteByte('\n')
	return value
}

func (r *recorder) detail(text string) {
	r.details.WriteString(text)
	r.details.WriteByte('\n')
}

func (r *recorder) show(value goja.Value) string {
	switch value := value.(type) {
	case *goja.Object:
		if r.objects[value] == 0 {
			r.objects[value] = len(r.objects) + 1
		}
		return "object " + strconv.Itoa(r.objects[value])
	case *goja.Symbol:
		return "symbol"
	case goja.String:
		return showString(value)
	}
	if goja.IsBigInt(value) {
		return value.String() + "n"
	}
	if value.ExportType() == reflect.TypeFor[float64]() {
		number := value.ToFloat()
		if number == 0 && math.Signbit(number) {
			return "-0"
		}
		if number == math.Trunc(number) && math.Abs(number) <= 1<<53 {
			r.detail("a whole number that exports as float64: " + value.String())
		}
	}
	return value.String()
}

// showString gives the length and the end, which is where a string that grows in a loop changes.
func showString(s goja.String) string {
	const shownUnits = 40
	shown := append(strconv.AppendInt(nil, int64(s.Length()), 10), '"')
	for i := max(0, s.Length()-shownUnits); i < s.Length(); i++ {
		if unit := s.CharAt(i); unit >= ' ' && unit <= '~' {
			shown = append(shown, byte(unit))
		} else {
			shown = fmt.Appendf(shown, `\%x`, unit)
		}
	}
	return string(shown)
}
