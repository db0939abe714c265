package runner

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/console"
	"github.com/dop251/goja_nodejs/require"
	"github.com/dop251/goja_nodejs/util"
)

type printer Options

func (p printer) Log(line string)   { fmt.Fprintln(p.Stdout, line) }
func (p printer) Warn(line string)  { fmt.Fprintln(p.Stderr, line) }
func (p printer) Error(line string) { fmt.Fprintln(p.Stderr, line) }

// enableConsole also mends util.format, which console uses. It prints nothing for a first argument that is
// undefined, and drops a percent sign at the end of one.
func enableConsole(rt *goja.Runtime) error {
	console.Enable(rt)
	module := require.Require(rt, util.ModuleName).ToObject(rt)
	format, _ := goja.AssertFunction(module.Get("format"))
	return module.Set("format", func(args ...goja.Value) (goja.Value, error) {
		if len(args) == 0 {
			return format(module)
		}
		if len(args) == 1 || !goja.IsString(args[0]) {
			return format(module, slices.Concat([]goja.Value{rt.ToValue("%s")}, args)...)
		}
		if text := args[0].String(); (len(text)-len(strings.TrimRight(text, "%")))%2 == 1 {
			args[0] = rt.ToValue(text + "%")
		}
		return format(module, args...)
	})
}
