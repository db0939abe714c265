// Package differential tests the engine on random programs, against other ways to get the same result.
package differential
