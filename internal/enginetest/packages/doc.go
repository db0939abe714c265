// Package packages imports popular packages from npm as they are installed, and compares the results with Node.js's.
// "make test-packages" installs them and runs it.
package packages
