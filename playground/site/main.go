// Command site builds the playground into a directory of static files, and can serve that. Run it from the repository's root.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
)

func main() {
	log.SetFlags(0)
	modules := flag.String("modules", "out/playground-npm/node_modules", "`directory` that has the packages of playground/package.json")
	out := flag.String("out", "out/playground", "`directory` for the site")
	address := flag.String("serve", "", "serve the site at this `address`, such as localhost:8000")
	flag.Parse()

	if err := build(*out, *modules); err != nil {
		log.Fatal(err)
	}
	if *address == "" {
		return
	}
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatalf("%v\nChoose another port, as in: make playground ADDRESS=localhost:8001", err)
	}
	fmt.Printf("The playground is in %s, and at http://%s until you press Ctrl-C.\n", *out, listener.Addr())
	log.Fatal(http.Serve(listener, http.FileServer(http.Dir(*out))))
}
