package typescript

import "fmt"

// Strip fails on WebAssembly, where esbuild would add megabytes to the playground's download.
func Strip(name, _ string) (string, error) {
	return "", fmt.Errorf("%s: this build cannot run TypeScript", name)
}
