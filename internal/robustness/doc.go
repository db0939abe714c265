// Package robustness tests that no script can crash the host, outlast it or see what is private.
package robustness
