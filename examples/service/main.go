// Command service prices orders over HTTP, by rules that its users write with accessors and decorators.
//
//	go run ./examples/service
//	curl -d '{"quantity": 12, "unitCents": 250}' localhost:8080/quote
package main

import (
	"embed"
	"flag"
	"io/fs"
	"log"
	"net/http"
	"os"
	"time"
)

//go:embed all:rules
var builtIn embed.FS

func main() {
	address := flag.String("listen", "127.0.0.1:8080", "`address` to listen on")
	dir := flag.String("rules", "", "`directory` with a main.js, in place of the built-in rules")
	limit := flag.Duration("limit", 100*time.Millisecond, "time that the rules get for one request")
	flag.Parse()

	scripts, err := fs.Sub(builtIn, "rules")
	if err != nil {
		log.Fatal(err)
	}
	if *dir != "" {
		scripts = os.DirFS(*dir)
	}
	rules, err := loadRules(scripts, *limit)
	if err != nil {
		log.Fatal(err)
	}
	server := &http.Server{Addr: *address, Handler: newHandler(rules), ReadTimeout: 10 * time.Second}
	log.Printf("listening on %s", *address)
	log.Fatal(server.ListenAndServe())
}
