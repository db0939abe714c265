package repl

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const maxHistory = 1000

// history is a term.History that is kept in a file. If the file cannot be used, it lasts for the session.
type history struct {
	path      string
	entries   []string // the oldest first
	cancelled func() bool
}

// historyPath is empty if there is to be no file.
func historyPath() string {
	if path, set := os.LookupEnv("GOJA_RUN_HISTORY"); set {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return filepath.Join(home, ".goja_run_history")
}

// loadHistory takes a function that reports whether the line just read was dropped with Ctrl-C.
func loadHistory(path string, cancelled func() bool) *history {
	data, _ := os.ReadFile(path)
	h := &history{path: path, cancelled: cancelled}
	h.entries = strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	if len(h.entries) > maxHistory {
		h.entries = h.entries[len(h.entries)-maxHistory:]
		_ = os.WriteFile(path, []byte(strings.Join(h.entries, "\n")+"\n"), 0o600)
	}
	return h
}

// Add appends to the file at once, so that sessions side by side lose none of each other's lines.
func (h *history) Add(entry string) {
	if h.cancelled() || strings.TrimSpace(entry) == "" || h.Len() > 0 && h.At(0) == entry {
		return
	}
	h.entries = append(h.entries, entry)
	if file, err := os.OpenFile(h.path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600); err == nil {
		defer file.Close()
		fmt.Fprintln(file, entry)
	}
}

func (h *history) Len() int {
	return len(h.entries)
}

func (h *history) At(age int) string {
	return h.entries[len(h.entries)-1-age]
}
