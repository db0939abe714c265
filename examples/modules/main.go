// Command modules runs an ES module that is embedded in the program, and those that it imports.
// In a module of your own it builds after "goja-fork install", which "make example-modules" does in a copy.
package main

import (
	"embed"
	"fmt"
	"log"

	"github.com/dop251/goja"

	"example.com/goja-accessors/loader"
	"example.com/goja-accessors/proposal"
	"example.com/goja-accessors/web"
)

//go:embed *.js
var scripts embed.FS

func main() {
	rt := goja.New()
	proposal.Enable(rt, proposal.All)
	web.Enable(rt)
	rt.SetModuleLoader(loader.New(scripts))
	rt.Set("print", fmt.Println)
	if _, err := rt.Import("./main.js"); err != nil {
		log.Fatal(err)
	}
}
