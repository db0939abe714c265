package runner

import (
	"embed"
	"time"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/buffer"
	"github.com/dop251/goja_nodejs/require"
	"github.com/dop251/goja_nodejs/url"

	"example.com/goja-accessors/internal/run/console"
	"example.com/goja-accessors/internal/run/native"
	"example.com/goja-accessors/web"
)

// mends add to goja_nodejs's modules what Node.js has and packages use. Each is a function of the modules.
//
//go:embed mends/*.js
var mends embed.FS

// enableGlobals returns the built-in modules.
func (s *Session) enableGlobals() map[string]*goja.Object {
	printer := console.New(s.rt, s.inspector, s.options.Stdout, s.options.Stderr)
	s.process = s.newProcess()
	s.setArgv()
	buffers, urls := s.exportsOf(buffer.Require), s.exportsOf(url.Require)
	builtIn := map[string]*goja.Object{"console": printer, "process": s.process, "buffer": buffers, "url": urls, "util": s.newUtil()}
	for _, name := range []string{"names", "buffer", "url", "util"} {
		source, err := mends.ReadFile("mends/" + name + ".js")
		native.Must(err)
		_, err = s.ownFunction(string(source))(nil, s.rt.ToValue(builtIn))
		native.Must(err)
	}

	for name, value := range map[string]goja.Value{
		"console": printer, "process": s.process, "global": s.rt.GlobalObject(),
		"Buffer": buffers.Get("Buffer"), "URL": urls.Get("URL"), "URLSearchParams": urls.Get("URLSearchParams"),
		"performance": s.newPerformance(), "queueMicrotask": s.newQueueMicrotask(),
	} {
		native.SetGlobal(s.rt, name, value)
	}
	web.Enable(s.rt)
	enableIntl(s.rt)
	return builtIn
}

func (s *Session) exportsOf(load require.ModuleLoader) *goja.Object {
	module, exports := s.rt.NewObject(), s.rt.NewObject()
	native.Must(module.Set("exports", exports))
	load(s.rt, module)
	return exports
}

func (s *Session) newUtil() *goja.Object {
	util := s.rt.NewObject()
	native.Must(util.Set("inspect", s.inspector.Function()))
	native.SetMethod(s.rt, util, "format", func(call goja.FunctionCall) goja.Value {
		return s.rt.ToValue(s.inspector.Format(call.Arguments))
	})
	return util
}

func (s *Session) newPerformance() *goja.Object {
	performance, origin := s.rt.NewObject(), time.Now()
	native.Must(performance.Set("timeOrigin", float64(origin.UnixMicro())/1000))
	native.SetMethod(s.rt, performance, "now", func(goja.FunctionCall) goja.Value {
		return s.rt.ToValue(float64(time.Since(origin)) / float64(time.Millisecond))
	})
	return performance
}

func (s *Session) newQueueMicrotask() *goja.Object {
	enqueue := s.ownFunction("async job => { await undefined; job(); }")
	return native.Function(s.rt, "queueMicrotask", func(call goja.FunctionCall) goja.Value {
		callback, ok := goja.AssertFunction(call.Argument(0))
		if !ok {
			panic(native.ArgumentError(s.rt, "A microtask's callback must be a function"))
		}
		release := s.rt.Retain(call.Argument(0))
		_, err := enqueue(nil, native.Function(s.rt, ownScript, func(goja.FunctionCall) goja.Value {
			defer release()
			_, err := callback(nil)
			if thrown, ok := err.(*goja.Exception); ok {
				s.halt(thrown) // an uncaught error, where a promise would make it a rejection
			}
			native.Must(err)
			return goja.Undefined()
		}))
		native.Must(err)
		return goja.Undefined()
	})
}
