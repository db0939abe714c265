// Package lowertest runs lowered code on Node.js and on stock goja, and compares it with what the fork does natively.
package lowertest

// Request is one line of a worker's input. Its sources run in order in a new realm, which has the function print.
type Request struct {
	Sources []string
	// Module, if not empty, is the specifier of the last source, which is then a module that can import only itself.
	Module string
}

// Reply is one line of a worker's output.
type Reply struct {
	Value   string // of the last script
	Printed []string
	Error   string
}
