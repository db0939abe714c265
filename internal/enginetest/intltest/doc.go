// Package intltest runs test262's intl402 on package intl, and compares drawn calls with Node.js.
package intltest
