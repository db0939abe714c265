//go:build js && wasm

// Command engine gives the playground's worker the function ask, which takes a request and a function for its replies.
package main

import (
	"errors"
	"syscall/js"

	"example.com/goja-accessors/proposal"
)

// reply becomes an object in JavaScript.
type reply = map[string]any

func main() {
	js.Global().Set("ask", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, send := args[0], args[1]
		// A script's timers need the worker's event loop, so this call cannot wait for the answer.
		go func() { send.Invoke(answer(request, func(output reply) { send.Invoke(output) })) }()
		return nil
	}))
	select {}
}

func answer(request js.Value, send func(reply)) reply {
	code := request.Get("code").String()
	var features proposal.Features
	if err := features.Set(request.Get("features").String()); err != nil {
		return done(err)
	}
	switch task := request.Get("task").String(); task {
	case "run":
		return done(run(code, features, send))
	case "inspect":
		return inspect(code, features)
	default:
		return done(errors.New("unknown task " + task))
	}
}

func done(err error) reply {
	if err == nil {
		return reply{"done": true}
	}
	return reply{"done": true, "error": err.Error()}
}
