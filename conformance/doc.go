// Package conformance holds the language's tests, as JavaScript files in test262's format, and their runner.
// See docs/testing.md for the format.
package conformance
