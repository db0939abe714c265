package inspect

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/dop251/goja"
)

// maxScannedLength is the longest list whose named properties are shown. Finding them makes a string of each index.
const maxScannedLength = 1 << 20

func isIndex(name string) bool {
	index, err := strconv.ParseUint(name, 10, 32)
	return err == nil && index < math.MaxUint32 && strconv.FormatUint(index, 10) == name
}

// length is zero for an object that is not a list.
func (in *Inspector) length(list *goja.Object) int {
	switch in.KindOf(list) {
	case TypedArray:
		return int(in.call(in.builtins.typedLength, list).ToInteger())
	case Array, String:
		if length := in.DataProperty(list, in.key("length")); goja.IsNumber(length) {
			return int(max(length.ToInteger(), 0))
		}
	}
	return 0
}

func (p *printer) listForm(f *form, list *goja.Object, kind Kind, id identity, depth int) {
	length := p.length(list)
	f.open, f.close, f.isList = "[", "]", true
	if id != (identity{constructor: "Array"}) {
		f.open = id.label(kind, fmt.Sprintf("(%d)", length)) + "["
	}
	if length > 0 {
		f.items = func() []string { return p.elements(list, length, depth) }
	}
}

func (p *printer) elements(list *goja.Object, length, depth int) []string {
	var items []string
	var present []int // the indices, once a hole has made them necessary
	next := 0
	for next < length && len(items) < p.MaxArrayLength {
		if element, ok := p.own(list, p.rt.ToValue(next)); ok {
			items, next = append(items, p.propertyValue(element, depth)), next+1
			continue
		}
		if present == nil {
			present = append(indices(list, length), length)
		}
		after, _ := slices.BinarySearch(present, next+1)
		items, next = append(items, "<"+count(present[after]-next, "empty item")+">"), present[after]
	}
	return withRemainder(items, length-next)
}

func indices(list *goja.Object, length int) []int {
	var present []int
	for _, name := range list.GetOwnPropertyNames() {
		if index, _ := strconv.Atoi(name); isIndex(name) && index < length {
			present = append(present, index)
		}
	}
	return present
}

func (p *printer) collectionForm(f *form, collection *goja.Object, kind Kind, id identity, depth int) {
	entries := p.Entries(collection)
	f.open = id.label(kind, fmt.Sprintf("(%d)", len(entries))) + "{"
	if len(entries) == 0 {
		return
	}
	f.items = func() []string {
		items := make([]string, min(len(entries), p.MaxArrayLength))
		for i := range items {
			items[i] = p.nested(entries[i][0], depth)
			if kind == Map {
				items[i] += " => " + p.nested(entries[i][1], depth)
			}
		}
		return withRemainder(items, len(entries)-len(items))
	}
}

func withRemainder(items []string, remaining int) []string {
	if remaining > 0 {
		return append(items, "... "+count(remaining, "more item"))
	}
	return items
}

func (p *printer) bytes(data []byte) string {
	shown := data[:min(len(data), p.MaxArrayLength)]
	text := fmt.Sprintf("% x", shown)
	if len(shown) < len(data) {
		text += " ... " + count(len(data)-len(shown), "more byte")
	}
	return "[Uint8Contents]: <" + text + ">"
}
