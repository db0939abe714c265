// Package examples holds scripts for goja-run. Its tests run them, and the samples of the manual.
package examples
