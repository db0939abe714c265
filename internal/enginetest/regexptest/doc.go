// Package regexptest draws regular expressions and inputs, and compares the engine's matcher with that of Node.js.
package regexptest
