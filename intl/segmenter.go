package intl

import (
	"github.com/dop251/goja"

	"example.com/goja-accessors/intl/internal/cldr"
	"example.com/goja-accessors/intl/internal/segment"
)

type segmenterSettings struct {
	Locale, Granularity string
}

type segmenter = built[segmenterSettings, struct{}]

var segmenters = &service[segmenterSettings, struct{}]{
	class:     class{name: "Segmenter"},
	available: cldr.Has,
	build:     func(segmenterSettings) struct{} { return struct{}{} },
}

// Objects of both kinds have a record of the text and the granularity as their state. An iterator's extra is its position.
const (
	segmentsKind        = "Segments"
	segmentIteratorKind = "SegmentIterator"
)

func (r *realm) readSegmenter(locales, optionsValue goja.Value) segmenterSettings {
	requested, o := r.localeList(locales), r.strictOptions("Intl.Segmenter", optionsValue)
	o.localeMatcher()
	return segmenterSettings{r.match(requested, cldr.Has).id, o.choice("granularity", "grapheme", "grapheme", "word", "sentence")}
}

func (r *realm) defineSegmenter(intl *goja.Object) {
	b, segments := segmenters.define(r, intl, r.readSegmenter), r.newSegmentsPrototype()
	b.resolvedOptions(func(s *segmenter, o record) {
		o.text("locale", s.settings.Locale).text("granularity", s.settings.Granularity)
	})
	b.method("segment", 1, func(s *segmenter, call goja.FunctionCall) goja.Value {
		state := r.newRecord().value("text", r.toString(call.Argument(0))).text("granularity", s.settings.Granularity)
		return r.attach(r.rt.CreateObject(segments), segmentsKind, state.Object)
	})
}

func (r *realm) textOf(state goja.Value) segment.Text {
	object := state.(*goja.Object)
	return segment.Text{Units: object.Get("text").(goja.String), Granularity: object.Get("granularity").String(), CheckLimits: r.rt.CheckLimits}
}

func (r *realm) newSegment(text segment.Text, start, end int, isWordLike bool) *goja.Object {
	o := r.newRecord().value("segment", text.Units.Substring(start, end)).integer("index", start).value("input", text.Units)
	if text.Granularity == "word" {
		o.flag("isWordLike", isWordLike)
	}
	return o.Object
}

func (r *realm) newSegmentsPrototype() *goja.Object {
	segments, iterators := r.rt.NewObject(), r.newSegmentIteratorPrototype()
	r.method(segments, "containing", 1, func(call goja.FunctionCall) goja.Value {
		text, index := r.textOf(r.receiver(call.This, segmentsKind, "containing")), call.Argument(0).ToNumber().ToInteger()
		if index < 0 || index >= int64(text.Units.Length()) {
			return goja.Undefined()
		}
		start, end, isWordLike := text.Around(int(index))
		return r.newSegment(text, start, end, isWordLike)
	})
	must(segments.DefineDataPropertySymbol(goja.SymIterator, r.newFunction("[Symbol.iterator]", 0, func(call goja.FunctionCall) goja.Value {
		return r.attach(r.rt.CreateObject(iterators), segmentIteratorKind, r.receiver(call.This, segmentsKind, "[Symbol.iterator]"))
	}), goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_FALSE))
	return segments
}

func (r *realm) newSegmentIteratorPrototype() *goja.Object {
	iteratorPrototype := r.kernel("generator").(*goja.Object).Get("prototype").(*goja.Object).Prototype().Prototype()
	iterators := r.rt.CreateObject(iteratorPrototype)
	r.setTag(iterators, "Segmenter String Iterator")
	r.method(iterators, "next", 0, func(call goja.FunctionCall) goja.Value {
		text, start := r.textOf(r.receiver(call.This, segmentIteratorKind, "next")), int(r.callKernel("extraOf", call.This).ToInteger())
		if start == text.Units.Length() {
			return r.newRecord().value("value", goja.Undefined()).flag("done", true).Object
		}
		end, isWordLike := text.From(start)
		r.callKernel("setExtra", call.This, r.rt.ToValue(end))
		return r.newRecord().value("value", r.newSegment(text, start, end, isWordLike)).flag("done", false).Object
	})
	return iterators
}
