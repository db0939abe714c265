//go:build fork

package main

import "github.com/dop251/goja/parser"

func enableFeatures() error {
	parser.SetDefaultFeatures(parser.GroupedAccessors | parser.Decorators)
	return nil
}
