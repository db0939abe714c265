package modules

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// jsonSource checks a JSON file, and returns it in a form that goja_nodejs loads correctly.
func jsonSource(name, text string) (string, error) {
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(text), new(json.RawMessage))); ok {
		before := text[:max(syntax.Offset-1, 0)]
		line := before[strings.LastIndexByte(before, '\n')+1:]
		return "", fmt.Errorf("%s:%d:%d: this is not JSON: %w", name, strings.Count(before, "\n")+1, utf8.RuneCountInString(line)+1, syntax)
	}
	if filepath.Ext(name) != ".json" { // such as DATA.JSON, which it takes for a script
		quoted, err := json.Marshal(text)
		return fmt.Sprintf("module.exports = JSON.parse(%s)", quoted), err
	}
	// It quotes some characters beyond U+FFFF with five digits, which JavaScript reads as two characters.
	var safe strings.Builder
	for _, r := range text {
		if utf16.RuneLen(r) == 2 {
			high, low := utf16.EncodeRune(r)
			fmt.Fprintf(&safe, `\u%04x\u%04x`, high, low)
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String(), nil
}
