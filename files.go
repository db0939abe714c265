// Package accessors embeds the files that goja-fork needs besides the patches. Programs that use the fork
// import package proposal instead.
package accessors

import "embed"

// Files holds the pin of goja, the licence, the source of package proposal, and sobek's pin and overlay.
//
//go:embed go.mod go.sum LICENSE proposal/*.go overlay/sobek.sum overlay/*/*.patch
var Files embed.FS
