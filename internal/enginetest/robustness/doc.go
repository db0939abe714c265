// Package robustness has only tests, of the new syntax: that no source text crashes the parser or the compiler, and
// that no script or host sees what is private. Package runaway does the like for the built-in functions.
package robustness
