package runner

import (
	"fmt"
	"slices"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/require"
	"github.com/dop251/goja_nodejs/util"
)

type printer Options

func (p printer) Log(line string)   { fmt.Fprintln(p.Stdout, line) }
func (p printer) Warn(line string)  { fmt.Fprintln(p.Stderr, line) }
func (p printer) Error(line string) { fmt.Fprintln(p.Stderr, line) }

// showLeadingUndefined mends util.format, which console uses: it takes a first argument that is undefined
// for a missing one, and so prints nothing for it.
func showLeadingUndefined(rt *goja.Runtime) error {
	module := require.Require(rt, util.ModuleName).ToObject(rt)
	format, _ := goja.AssertFunction(module.Get("format"))
	return module.Set("format", func(args ...goja.Value) (goja.Value, error) {
		if len(args) > 0 && goja.IsUndefined(args[0]) {
			args = slices.Concat([]goja.Value{rt.ToValue("undefined")}, args[1:])
		}
		return format(module, args...)
	})
}
