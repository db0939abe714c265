package lower_test

import (
	"fmt"
	"log"
	"os"

	"github.com/evanw/esbuild/pkg/api"

	"example.com/goja-accessors/lower"
)

func ExampleSource() {
	result, err := lower.Source("customer.js", `class Customer {
  accessor id { get; #set; } = 0;
}`, lower.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Code)
	// Output:
	// class Customer {
	//   #_id = 0;
	//   get id() { return this.#_id; }
	//   set #id(value) { this.#_id = value; }
	// }
}

var plugin = api.Plugin{Name: "goja-lower", Setup: func(build api.PluginBuild) {
	build.OnLoad(api.OnLoadOptions{Filter: `\.[cm]?js$`}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		source, err := os.ReadFile(args.Path)
		if err != nil {
			return api.OnLoadResult{}, err
		}
		result, err := lower.Source(args.Path, string(source), lower.Options{})
		return api.OnLoadResult{Contents: &result.Code}, err
	})
}}
