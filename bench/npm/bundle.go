package npm

import (
	"fmt"

	"github.com/evanw/esbuild/pkg/api"
)

// Bundle returns a script that puts what the CommonJS module entry exports into the global variable library.
// It is the production build for browsers, so that every engine runs the same code.
func (p Packages) Bundle(entry string) (string, error) {
	result := api.Build(api.BuildOptions{
		Stdin:         &api.StdinOptions{Contents: entry, ResolveDir: p.dir},
		AbsWorkingDir: p.dir,
		Bundle:        true,
		Platform:      api.PlatformBrowser,
		Format:        api.FormatIIFE,
		GlobalName:    "library",
		Target:        api.ES2022,
		Define:        map[string]string{"process.env.NODE_ENV": `"production"`, "process": "undefined"},
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("esbuild: %s", result.Errors[0].Text)
	}
	return string(result.OutputFiles[0].Contents), nil
}
