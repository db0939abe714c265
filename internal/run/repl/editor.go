package repl

import (
	"io"
	"os"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"
)

// editorLineLimit is the length from which package term drops typed characters.
const editorLineLimit = 4096

// editor is the line editor of package term, which can print above the line that is being typed.
type editor struct {
	device      *os.File
	keyboard    *keyboard
	terminal    *term.Terminal
	completions chan completionRequest
}

type line struct {
	text                   string
	cancelled, pasteGoesOn bool
	err                    error
}

func newEditor(device *os.File, display io.Writer) *editor {
	e := &editor{device: device, keyboard: newKeyboard(device), completions: make(chan completionRequest)}
	e.terminal = term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{e.keyboard, display}, "")
	e.terminal.History = loadHistory(historyPath(), func() bool { return e.keyboard.cancelled })
	e.terminal.AutoCompleteCallback = e.onKey
	e.terminal.SetBracketedPasteMode(true)
	return e
}

func (e *editor) close() {
	e.terminal.SetPrompt("")
	e.terminal.SetBracketedPasteMode(false)
	_, _ = e.terminal.Write(nil) // clears the prompt
}

// read starts to read a line.
func (e *editor) read(prompt string) <-chan line {
	e.terminal.SetPrompt(prompt)
	if e.width() > 0 {
		_ = e.terminal.SetSize(e.width(), 0) // a lost terminal shows in the read
	}
	entered := make(chan line, 1)
	go func() {
		e.keyboard.cancelled = false
		text, err := e.terminal.ReadLine()
		if err == term.ErrPasteIndicator {
			err = nil
		}
		entered <- line{text, e.keyboard.cancelled, e.keyboard.pasteGoesOn(), err}
	}()
	return entered
}

// width is zero if the terminal does not say.
func (e *editor) width() int {
	width, _, _ := term.GetSize(int(e.device.Fd()))
	return max(width, 0)
}

func (e *editor) onKey(text string, cursor int, key rune) (newText string, newCursor int, handled bool) {
	var inserted string
	switch {
	case key == '\t':
		inserted = e.complete(text[:cursor])
	case unicode.IsGraphic(key) && utf8.RuneCountInString(text) == editorLineLimit:
		inserted = string(key)
	default:
		return "", 0, false
	}
	return text[:cursor] + inserted + text[cursor:], cursor + len(inserted), true
}
