//go:build fork

package main

import (
	"github.com/dop251/goja"

	"example.com/goja-accessors/proposal"
)

func init() {
	enableFeatures = func(rt *goja.Runtime) { proposal.Enable(rt, proposal.All) }
}
