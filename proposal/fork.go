package proposal

import "github.com/dop251/goja"

// Against stock goja this is the first line that does not compile, and the compiler quotes it.
var _ = explain("the goja-accessors fork is missing: run 'goja-fork install', or 'make goja' in a clone").SetFeatures

func explain(string) *goja.Runtime { return nil }
