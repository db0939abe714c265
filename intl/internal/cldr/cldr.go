// Package cldr reads the tables that "make cldr-data" takes from the Unicode CLDR. Each is read when it is first asked
// for, once in a process, and must not be changed.
//
// cldr.bin is a row of DEFLATE streams. The first is an index, with the name and the length of each of the others on a
// line. The others are JSON. A section of a regional locale has only what differs from that of its parent.
package cldr

import (
	"compress/flate"
	_ "embed"
	"encoding/json"
	"io"
	"reflect"
	"strconv"
	"strings"
	"sync"
)

//go:embed cldr.bin
var file string

var streams = sync.OnceValue(func() map[string]string {
	reader := strings.NewReader(file)
	index := inflate(reader)
	streams, rest := map[string]string{}, file[len(file)-reader.Len():]
	for line := range strings.Lines(string(index)) {
		name, digits, _ := strings.Cut(strings.TrimSpace(line), " ")
		length, err := strconv.Atoi(digits)
		must(err)
		streams[name], rest = rest[:length], rest[length:]
	}
	return streams
})

func inflate(stream *strings.Reader) []byte {
	text, err := io.ReadAll(flate.NewReader(stream))
	must(err)
	return text
}

// lazy returns a reader of the named section.
func lazy[T any](name string) func() *T {
	return sync.OnceValue(func() *T {
		section := new(T)
		must(json.Unmarshal(inflate(strings.NewReader(streams()[name])), section))
		return section
	})
}

// lazyOver returns a reader of the parent's section with the named one laid over it. The two share what they can.
func lazyOver[T any](parent func() *T, name string) func() *T {
	if parent == nil {
		return lazy[T](name)
	}
	return sync.OnceValue(func() *T {
		stream, ok := streams()[name]
		if !ok {
			return parent()
		}
		text, section := inflate(strings.NewReader(stream)), *parent()
		var changed map[string]json.RawMessage
		must(json.Unmarshal(text, &changed))
		for name := range changed {
			unshare(reflect.ValueOf(&section).Elem().FieldByNameFunc(func(field string) bool { return strings.EqualFold(field, name) }))
		}
		must(json.Unmarshal(text, &section))
		return &section
	})
}

// unshare keeps json.Unmarshal, which writes into the maps and slices that it finds, away from the parent's.
func unshare(field reflect.Value) {
	if field.Kind() != reflect.Map {
		field.SetZero()
		return
	}
	own := reflect.MakeMapWithSize(field.Type(), field.Len())
	for key, value := range field.Seq2() {
		own.SetMapIndex(key, value)
	}
	field.Set(own)
}

func must(err error) {
	if err != nil {
		panic("intl: cldr.bin is damaged: " + err.Error())
	}
}
