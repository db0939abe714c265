// Package patches embeds the series that makes the fork out of stock goja.
package patches

import "embed"

// Files holds the patches, in a directory for each part.
//
//go:embed */*.patch
var Files embed.FS
