// Package accessors embeds the files that goja-fork needs besides the patches. Programs that use the fork
// import package proposal instead.
package accessors

import "embed"

// Files holds the pin of goja, the licence, the source of the public packages, and sobek's pin and overlay.
//
//go:embed go.mod go.sum LICENSE proposal/*.go loader/*.go lower/*.go lower/*.js web/*.go web/*.js overlay/sobek.sum overlay/*/*.patch
//go:embed intl/*.go intl/*.js intl/internal
var Files embed.FS
