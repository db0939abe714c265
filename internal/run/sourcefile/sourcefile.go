// Package sourcefile turns a script, as an editor saved it, into the UTF-8 that goja parses.
package sourcefile

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Read reads and decodes the named file. Its errors are one line that starts with the name.
func Read(name string) (string, error) {
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return "", fmt.Errorf("%s: is a directory, not a script", name)
	}
	data, err := os.ReadFile(name)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return "", fmt.Errorf("%s: %w", name, pathErr.Err)
	} else if err != nil {
		return "", err
	}
	return Decode(name, data)
}

// marks has UTF-32 first, because its little-endian mark starts with that of UTF-16.
var marks = []struct {
	mark     string
	name     string
	encoding encoding.Encoding
}{
	{"\xFF\xFE\x00\x00", "UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xFE\xFF", "UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xFF\xFE", "UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xFE\xFF", "UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// Decode follows a byte-order mark, and otherwise insists on UTF-8: guessing a code page would silently
// change the script's strings. A shebang line becomes a comment, which stays valid when the REPL puts text before it.
func Decode(name string, data []byte) (string, error) {
	data, err := ToUTF8(name, data)
	if err != nil {
		return "", err
	}
	if rest, found := bytes.CutPrefix(data, []byte("#!")); found {
		return "//" + string(rest), nil
	}
	return string(data), nil
}

// ToUTF8 is Decode, but leaves a shebang line as it is.
func ToUTF8(name string, data []byte) ([]byte, error) {
	for _, m := range marks {
		if text, found := bytes.CutPrefix(data, []byte(m.mark)); found {
			if len(text)%len(m.mark) != 0 {
				return nil, fmt.Errorf("%s: the file's encoding is %s, but it ends in the middle of a character", name, m.name)
			}
			return m.encoding.NewDecoder().Bytes(text)
		}
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if len(data) >= 2 && (data[0] == 0 || data[1] == 0) {
		return nil, fmt.Errorf("%s: the file's encoding looks like UTF-16 without a byte-order mark: save it as UTF-8", name)
	}
	line := 0
	for text := range bytes.Lines(data) {
		line++
		for column := 1; len(text) > 0; column++ {
			r, size := utf8.DecodeRune(text)
			if r == utf8.RuneError && size == 1 {
				return nil, fmt.Errorf("%s:%d:%d: byte 0x%02X is not UTF-8: the file's encoding is probably a legacy code page such as Windows-1252; save it as UTF-8",
					name, line, column, text[0])
			}
			text = text[size:]
		}
	}
	return data, nil
}
