package runner

import (
	"errors"
	"math"
	"slices"
	"sort"
	"time"

	"github.com/dop251/goja"
)

// timers keeps the scripts' timers in order, and has the event loop wake it for the first. Used directly, the
// loop's own timers discard what a callback throws, fire in any order if they are due together, and panic if
// they are cleared by the wrong function.
type timers struct {
	rt      *goja.Runtime
	runTask func(func() error)
	queue   []*timer // by due time, then by age
	byID    map[int64]*timer
	lastID  int64

	setAlarm, clearAlarm goja.Callable
	alarm                goja.Value // nil if none is set
}

type timer struct {
	id     int64
	due    time.Time
	period time.Duration // zero unless it repeats
	run    func() error
}

func enableTimers(rt *goja.Runtime, runTask func(func() error)) error {
	t := &timers{rt: rt, runTask: runTask, byID: map[int64]*timer{}}
	t.setAlarm, _ = goja.AssertFunction(rt.Get("setTimeout"))
	t.clearAlarm, _ = goja.AssertFunction(rt.Get("clearTimeout"))
	return errors.Join(
		rt.Set("setTimeout", func(call goja.FunctionCall) goja.Value { return t.set(call, 2, delayOf(call), 0) }),
		rt.Set("setInterval", func(call goja.FunctionCall) goja.Value {
			period := delayOf(call)
			return t.set(call, 2, period, period)
		}),
		rt.Set("setImmediate", func(call goja.FunctionCall) goja.Value { return t.set(call, 1, 0, 0) }),
		rt.Set("clearTimeout", t.clear),
		rt.Set("clearInterval", t.clear),
		rt.Set("clearImmediate", t.clear))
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
		panic(t.rt.NewTypeError("A timer's callback must be a function"))
	}
	args := slices.Clone(call.Arguments[min(firstArg, len(call.Arguments)):])
	t.lastID++
	added := &timer{id: t.lastID, due: time.Now().Add(delay), period: period, run: func() error {
		_, err := callback(nil, args...)
		return err
	}}
	t.byID[added.id] = added
	if t.enqueue(added) == 0 {
		t.rearm()
	}
	return t.rt.ToValue(added.id)
}

func (t *timers) enqueue(added *timer) (place int) {
	place = sort.Search(len(t.queue), func(i int) bool { return t.queue[i].due.After(added.due) })
	t.queue = slices.Insert(t.queue, place, added)
	return place
}

func (t *timers) clear(call goja.FunctionCall) goja.Value {
	id := call.Argument(0).ToInteger()
	if place := slices.Index(t.queue, t.byID[id]); place >= 0 {
		t.queue = slices.Delete(t.queue, place, place+1)
		t.rearm()
	}
	delete(t.byID, id)
	return nil
}

// rearm sets the alarm for the first timer. With no alarm left, the event loop ends.
func (t *timers) rearm() {
	var err error
	if t.alarm != nil {
		_, err = t.clearAlarm(nil, t.alarm)
		t.alarm = nil
	}
	if err == nil && len(t.queue) > 0 {
		wait := (time.Until(t.queue[0].due) + time.Millisecond - 1).Milliseconds()
		t.alarm, err = t.setAlarm(nil, t.rt.ToValue(t.runFirst), t.rt.ToValue(wait))
	}
	if err != nil {
		panic(err)
	}
}

func (t *timers) runFirst() {
	first := t.queue[0]
	t.queue, t.alarm = t.queue[1:], nil
	if first.period > 0 {
		first.due = time.Now().Add(first.period)
		t.enqueue(first)
	} else {
		delete(t.byID, first.id)
	}
	t.rearm()
	t.runTask(first.run)
}
