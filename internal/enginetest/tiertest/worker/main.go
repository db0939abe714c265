// Command worker answers each tiertest.Request on its standard input with a tiertest.Result, both in JSON. It
// builds against stock goja and, with the tag fork, against the fork.
package main

import (
	"encoding/json"
	"io"
	"log"
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/enginetest/tiertest"
)

var enableFeatures = func(*goja.Runtime) {}

func main() {
	debug.SetGCPercent(800) // little outlives a program, so the default would collect after every other one
	runtime.GOMAXPROCS(1)   // several workers share the cores
	requests, results := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request tiertest.Request
		if err := requests.Decode(&request); err == io.EOF {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		result := runUntilTimeout(request)
		if err := results.Encode(result); err != nil {
			log.Fatal(err)
		}
		if result.TimedOut {
			return // an interrupt would not stop a loop inside a built-in function
		}
	}
}

func runUntilTimeout(request tiertest.Request) tiertest.Result {
	done := make(chan tiertest.Result, 1)
	go func() {
		rt := goja.New()
		enableFeatures(rt)
		done <- tiertest.Run(rt, request)
	}()
	select {
	case result := <-done:
		return result
	case <-time.After(request.Timeout):
		return tiertest.Result{TimedOut: true}
	}
}
