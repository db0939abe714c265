package runner

import (
	"math"
	"slices"
	"sort"
	"time"

	"github.com/dop251/goja"

	"example.com/goja-accessors/internal/run/native"
)

// timers keeps the scripts' timers in order. Those of goja_nodejs's event loop discard what a callback throws,
// fire in any order if they are due together, and panic if they are cleared by the wrong function.
type timers struct {
	rt     *goja.Runtime
	queue  []*timer // by due time, then by age
	byID   map[int64]*timer
	lastID int64
}

type timer struct {
	id       int64
	due      time.Time
	period   time.Duration // zero unless it repeats
	callback goja.Callable
	args     []goja.Value
	origin   []goja.StackFrame // the call that set it
	release  func()            // ends its share in the memory limit
}

func enableTimers(rt *goja.Runtime) *timers {
	t := &timers{rt: rt, byID: map[int64]*timer{}}
	define := func(name string, body native.Func) { native.SetMethod(rt, rt.GlobalObject(), name, body) }
	define("setTimeout", func(call goja.FunctionCall) goja.Value { return t.set(call, 2, delayOf(call), 0) })
	define("setInterval", func(call goja.FunctionCall) goja.Value {
		period := delayOf(call)
		return t.set(call, 2, period, period)
	})
	define("setImmediate", func(call goja.FunctionCall) goja.Value { return t.set(call, 1, 0, 0) })
	for _, name := range []string{"clearTimeout", "clearInterval", "clearImmediate"} {
		define(name, func(call goja.FunctionCall) goja.Value {
			t.clear(call.Argument(0).ToInteger())
			return goja.Undefined()
		})
	}
	return t
}

// delayOf follows Node.js, where a delay that is out of range is one millisecond.
func delayOf(call goja.FunctionCall) time.Duration {
	if ms := call.Argument(1).ToInteger(); ms >= 1 && ms <= math.MaxInt32 {
		return time.Duration(ms) * time.Millisecond
	}
	return time.Millisecond
}

// set passes on the arguments of call from firstArg on.
func (t *timers) set(call goja.FunctionCall, firstArg int, delay, period time.Duration) goja.Value {
	callback, ok := goja.AssertFunction(call.Argument(0))
	if !ok {
		panic(native.ArgumentError(t.rt, "A timer's callback must be a function"))
	}
	args := slices.Clone(call.Arguments[min(firstArg, len(call.Arguments)):])
	return t.rt.ToValue(t.add(callback, args, delay, period, t.rt.Retain(call.Arguments...)))
}

func (t *timers) add(callback goja.Callable, args []goja.Value, delay, period time.Duration, release func()) (id int64) {
	t.lastID++
	added := &timer{t.lastID, time.Now().Add(delay), period, callback, args, t.rt.CaptureCallStack(2, nil), release}
	t.byID[added.id] = added
	t.enqueue(added)
	return added.id
}

func (t *timers) enqueue(added *timer) {
	place := sort.Search(len(t.queue), func(i int) bool { return t.queue[i].due.After(added.due) })
	t.queue = slices.Insert(t.queue, place, added)
}

func (t *timers) clear(id int64) {
	if place := slices.Index(t.queue, t.byID[id]); place >= 0 {
		t.queue[place].release()
		t.queue = slices.Delete(t.queue, place, place+1)
	}
	delete(t.byID, id)
}

func (t *timers) runFirst() error {
	first := t.queue[0]
	t.queue[0], t.queue = nil, t.queue[1:]
	if first.period > 0 {
		first.due = time.Now().Add(first.period)
		t.enqueue(first)
	} else {
		delete(t.byID, first.id)
		defer first.release()
	}
	_, err := first.callback(nil, first.args...)
	return err
}

// NextTimer returns a channel that receives when the first timer is due, or nil if none is set.
func (s *Session) NextTimer() <-chan time.Time {
	if len(s.timers.queue) == 0 {
		return nil
	}
	return time.After(time.Until(s.timers.queue[0].due))
}
