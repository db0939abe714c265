package loader_test

import (
	"fmt"
	"log"
	"strings"
	"testing/fstest"

	"github.com/dop251/goja"

	"example.com/goja-accessors/loader"
)

func Example() {
	files := fstest.MapFS{ // or an embed.FS, or os.DirFS
		"main.js":                     {Data: []byte(`import greet from "greet"; export const greeting = greet("Ada");`)},
		"node_modules/greet/index.js": {Data: []byte(`module.exports = name => "Hello, " + name;`)},
	}
	rt := goja.New()
	rt.SetModuleLoader(loader.New(files))
	exports, err := rt.Import("./main.js")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(exports.Get("greeting"))
	// Output: Hello, Ada
}

func ExampleWithModule() {
	files := fstest.MapFS{"main.js": {Data: []byte(`import { upper } from "host:text"; export default upper("ada");`)}}
	text := goja.NewHostModule("host:text", []string{"upper"}, func(rt *goja.Runtime, exports *goja.ModuleExports) error {
		return exports.Set("upper", strings.ToUpper)
	})
	modules := loader.New(files, loader.WithModule("host:text", text))

	rt := goja.New()
	rt.SetModuleLoader(modules)
	exports, err := rt.Import("./main.js")
	fmt.Println(exports.Get("default"), err)
	// Output: ADA <nil>
}
