package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"sync"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/loader"
	"example.com/goja-accessors/proposal"
	"example.com/goja-accessors/web"
)

const (
	maxCallDepth = 1000
	maxMemory    = 64 << 20 // for each worker
)

// callQuote handles all that the rules return or throw in JavaScript, because looking at such a value can
// run more of their code, and that has to count against the time limit.
var callQuote = goja.MustCompile("call-quote.js", `
	({ quote }) => {
		if (typeof quote !== "function") throw new TypeError("main.js must export a function quote");
		return body => {
			try {
				return ["reply", JSON.stringify(quote(JSON.parse(body)))];
			} catch (error) {
				return error?.name === "Rejection" ? ["rejection", String(error.message)] : ["failure", String(error?.stack ?? error)];
			}
		};
	}`, true)

// rejection is the reason why the rules refuse an order.
type rejection string

func (r rejection) Error() string { return string(r) }

// rules are the modules, each compiled once, and a pool of runtimes that have imported them.
type rules struct {
	modules *loader.Loader
	limit   time.Duration
	idle    sync.Pool
}

type worker struct {
	rt    *goja.Runtime
	quote func(body string) (kindAndText [2]string, err error)
}

func loadRules(scripts fs.FS, limit time.Duration) (*rules, error) {
	r := &rules{modules: loader.New(scripts), limit: limit}

	// Starting one worker shows now whether the rules load.
	w, err := r.newWorker(context.Background())
	if err != nil {
		return nil, err
	}
	r.idle.Put(w)
	return r, nil
}

func (r *rules) newWorker(ctx context.Context) (*worker, error) {
	w := &worker{rt: goja.New()}
	w.rt.SetMaxCallStackSize(maxCallDepth)
	w.rt.SetMemoryLimit(maxMemory)
	w.rt.SetModuleLoader(r.modules)
	proposal.Enable(w.rt, proposal.All)
	web.Enable(w.rt)
	return w, r.withinLimit(ctx, w, func() error {
		exports, err := w.rt.Import("./main.js")
		if err != nil {
			return err
		}
		value, err := w.rt.RunProgram(callQuote)
		if err != nil {
			return err
		}
		bind, _ := goja.AssertFunction(value)
		function, err := bind(nil, exports)
		if err != nil {
			return err
		}
		return w.rt.ExportTo(function, &w.quote)
	})
}

// withinLimit also fails if the interrupt came too late to stop run, so that a worker with an interrupt
// still to come never goes back into the pool.
func (r *rules) withinLimit(ctx context.Context, w *worker, run func() error) error {
	ctx, cancel := context.WithTimeout(ctx, r.limit)
	defer cancel()
	stop := context.AfterFunc(ctx, func() { w.rt.Interrupt(ctx.Err()) })
	err := run()
	if !stop() {
		return ctx.Err()
	}
	return err
}

// quote returns the rules' answer, as JSON.
func (r *rules) quote(ctx context.Context, body string) (reply string, err error) {
	w, _ := r.idle.Get().(*worker)
	if w == nil {
		if w, err = r.newWorker(ctx); err != nil {
			return "", err
		}
	}
	var result [2]string
	if err := r.withinLimit(ctx, w, func() (err error) {
		result, err = w.quote(body)
		return err
	}); err != nil {
		return "", fmt.Errorf("running the rules: %w", err)
	}
	r.idle.Put(w)

	switch kind, text := result[0], result[1]; kind {
	case "reply":
		return text, nil
	case "rejection":
		return "", rejection(text)
	default:
		return "", errors.New(text)
	}
}
