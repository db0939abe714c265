package web

import (
	"crypto/rand"
	"reflect"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/dop251/goja"
)

// helpers do what JavaScript cannot, or only slowly. They write into buffers that the script has made, because
// the memory limit takes a buffer that Go makes for the host's.
var helpers = map[string]any{
	"utf8Length": func(text string) int { return len(text) },
	"encodeUTF8": encodeUTF8,
	"decodeUTF8": decodeUTF8,
	"randomize":  func(bytes []byte) { rand.Read(bytes) },
	"detach":     func(buffer goja.ArrayBuffer) { buffer.Detach() },
	"isDetached": func(buffer goja.ArrayBuffer) bool { return buffer.Detached() },
	"kindOf":     kindOf,
}

// encodeUTF8 writes as many whole characters as fit. It returns their length in UTF-16 and in UTF-8.
func encodeUTF8(text string, into []byte) (read, written int) {
	for written = min(len(text), len(into)); written < len(text) && !utf8.RuneStart(text[written]); {
		written--
	}
	copy(into, text[:written])
	for _, r := range text[:written] {
		read += utf16.RuneLen(r)
	}
	return read, written
}

// decodeUTF8 puts one U+FFFD for each longest start of a sequence that goes wrong, where Go puts one for each byte.
// Unless the bytes are the last, it leaves an unfinished sequence at their end, and returns its length.
func decodeUTF8(bytes []byte, last bool) (text string, left int, valid bool) {
	if utf8.Valid(bytes) {
		return string(bytes), 0, true
	}
	var decoded strings.Builder
	for valid = true; len(bytes) > 0 && (last || utf8.FullRune(bytes)); {
		r, size := utf8.DecodeRune(bytes)
		if r == utf8.RuneError && size == 1 {
			for valid = false; size < len(bytes) && !utf8.FullRune(bytes[:size+1]); {
				size++
			}
		}
		decoded.WriteRune(r)
		bytes = bytes[size:]
	}
	return decoded.String(), len(bytes), valid
}

// kindsByExport has the built-in objects that goja tells apart only by what they export to.
var kindsByExport = map[reflect.Type]string{
	reflect.TypeFor[[][2]any]():         "Map",
	reflect.TypeFor[goja.ArrayBuffer](): "ArrayBuffer",
	reflect.TypeFor[*goja.Promise]():    "Promise",
	reflect.TypeFor[goja.Proxy]():       "Proxy",
}

// kindOf says which built-in an object is, whatever its prototype.
func kindOf(object *goja.Object) string {
	if kind := kindsByExport[object.ExportType()]; kind != "" {
		return kind
	}
	if object.ClassName() != "Array" && object.ExportType() == reflect.TypeFor[[]any]() {
		return "Set"
	}
	return object.ClassName()
}
