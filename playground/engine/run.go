//go:build js && wasm

package main

import (
	"fmt"
	"strings"
	"time"

	"example.com/goja-accessors/internal/run/runner"
	"example.com/goja-accessors/proposal"
)

const (
	scriptName = "<script>"

	timeLimit   = 5 * time.Second
	memoryLimit = 64 << 20

	// These keep the page responsive, however much a script prints.
	maxOutputBytes  = 200_000
	maxOutputWrites = 2_000
)

func run(code string, features proposal.Features, send func(reply)) error {
	out := &output{send: send}
	if rest, found := strings.CutPrefix(code, "#!"); found {
		code = "//" + rest
	}
	err := runner.Run([]runner.Script{{Name: scriptName, Source: code}}, runner.Options{
		Features: features, Limits: runner.Limits{Time: timeLimit, Memory: memoryLimit},
		Stdout: stream{out, "stdout"}, Stderr: stream{out, "stderr"},
	})
	if exit, ok := err.(*runner.ExitError); ok && exit.Code == 0 {
		return nil
	}
	return err
}

type output struct {
	send          func(reply)
	bytes, writes int
	isCut         bool
}

type stream struct {
	*output
	name string
}

func (s stream) Write(text []byte) (int, error) {
	if s.isCut {
		return len(text), nil
	}
	shown := text[:min(len(text), maxOutputBytes-s.bytes)]
	s.send(reply{"stream": s.name, "text": string(shown)})
	s.bytes, s.writes = s.bytes+len(shown), s.writes+1
	if s.isCut = s.bytes == maxOutputBytes || s.writes == maxOutputWrites; s.isCut {
		s.send(reply{"stream": "note", "text": fmt.Sprintf("\nThe page shows no more than %d kB or %d messages.\n", maxOutputBytes/1000, maxOutputWrites)})
	}
	return len(text), nil
}
