// Command worker answers each lowertest.Request on the goja that it was built with.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/lowertest"
)

func main() {
	requests, replies := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for requests.More() {
		var request lowertest.Request
		if err := requests.Decode(&request); err != nil {
			log.Fatal(err)
		}
		if err := replies.Encode(run(request)); err != nil {
			log.Fatal(err)
		}
	}
}

func run(request lowertest.Request) (reply lowertest.Reply) {
	// Stock goja panics on a few valid scripts.
	defer func() {
		if cause := recover(); cause != nil {
			reply.Error = "the engine panicked"
		}
	}()
	rt := goja.New()
	if err := rt.Set("print", func(line string) { reply.Printed = append(reply.Printed, line) }); err != nil {
		log.Fatal(err)
	}
	for _, source := range request.Sources {
		value, err := rt.RunString(source)
		if err != nil {
			reply.Error = err.Error()
			break
		}
		reply.Value, _ = value.Export().(string)
	}
	return reply
}
