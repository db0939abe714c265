// Package runaway has only tests, of the built-in functions: that none crashes the host or outlives a limit, whatever
// it is given. Each test runs in a child process whose memory is capped, because a failure would end the process.
package runaway
