// Package runaway has only tests: that no script crashes the host or outlives its limits.
package runaway
