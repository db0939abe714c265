// Package playground is a web page that runs the fork, built for WebAssembly, in the browser. page holds its files,
// engine is what its workers run, and site builds and serves the two. This package has only the test in a browser.
package playground
