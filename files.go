// Package accessors embeds the files that goja-fork needs besides the patches. Programs that use the fork
// import package proposal instead.
package accessors

import "embed"

// Files holds the pin of goja, the licence and the source of package proposal.
//
//go:embed go.mod go.sum LICENSE proposal/*.go
var Files embed.FS
