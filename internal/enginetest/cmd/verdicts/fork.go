//go:build fork

package main

import (
	"flag"

	"example.com/goja-accessors/proposal"
)

func init() {
	flag.BoolFunc("all-features", "turn on all features", func(string) error {
		options = append(options, proposal.ParserOption(proposal.All))
		return nil
	})
}
