package repl

import (
	"bufio"
	"context"
	"errors"
	"io"
	"strings"
	"sync"
	"time"
)

const (
	ctrlC      = 3
	escape     = 27
	pasteStart = "\x1b[200~"
	pasteEnd   = "\x1b[201~"

	// typeAhead is how many bytes may wait while a script runs.
	typeAhead = 1 << 16
	// earlyCtrlCDelay is how long a task may run if Ctrl-C was typed before it began.
	earlyCtrlCDelay = 200 * time.Millisecond
)

var errCtrlC = errors.New("stopped by Ctrl-C")

// keyboard reads the terminal all the time, so that Ctrl-C is seen while a script runs. It hands the other keys
// to the editor one byte at a time, and so knows which key has ended a line.
type keyboard struct {
	keys chan byte

	lock         sync.Mutex
	stopTask     context.CancelCauseFunc // nil unless a task runs
	waitingCtrlC int

	// These belong to the editor's goroutine.
	unread    []byte
	recent    string
	inPaste   bool
	cancelled bool
}

func newKeyboard(terminal io.Reader) *keyboard {
	k := &keyboard{keys: make(chan byte, typeAhead)}
	go k.listen(bufio.NewReader(terminal))
	return k
}

func (k *keyboard) listen(terminal io.ByteReader) {
	defer close(k.keys)
	var previous byte
	for {
		key, err := terminal.ReadByte()
		if err != nil {
			return
		}
		endsCRLF := previous == '\r' && key == '\n'
		if previous = key; !endsCRLF && (key != ctrlC || !k.interrupt()) {
			k.keys <- key
		}
	}
}

// interrupt reports whether there was a task for Ctrl-C to stop.
func (k *keyboard) interrupt() bool {
	k.lock.Lock()
	defer k.lock.Unlock()
	if k.stopTask == nil {
		k.waitingCtrlC++
		return false
	}
	k.stopTask(errCtrlC)
	return true
}

// untilCtrlC returns the context for a task. Ctrl-C goes to the editor again after release.
func (k *keyboard) untilCtrlC() (ctx context.Context, release func()) {
	ctx, stop := context.WithCancelCause(context.Background())
	k.lock.Lock()
	defer k.lock.Unlock()
	k.stopTask = stop
	if k.waitingCtrlC > 0 {
		time.AfterFunc(earlyCtrlCDelay, func() { stop(errCtrlC) })
	}
	return ctx, func() {
		k.lock.Lock()
		defer k.lock.Unlock()
		k.stopTask = nil
		stop(nil)
	}
}

// fill waits for a key, and reports whether the terminal is still there.
func (k *keyboard) fill() bool {
	if len(k.unread) == 0 {
		if key, ok := <-k.keys; ok {
			k.unread = []byte{key}
		}
	}
	return len(k.unread) > 0
}

func (k *keyboard) Read(into []byte) (int, error) {
	if !k.fill() || len(into) == 0 {
		return 0, io.EOF
	}
	key := k.unread[0]
	k.unread = k.unread[1:]
	if key == ctrlC { // to the editor it would mean the end of all input
		k.lock.Lock()
		k.waitingCtrlC--
		k.lock.Unlock()
		key, k.cancelled = '\r', true
	}
	k.recent = k.recent[max(len(k.recent)-len(pasteStart), 0):] + string(rune(key))
	k.inPaste = strings.HasSuffix(k.recent, pasteStart) || k.inPaste && !strings.HasSuffix(k.recent, pasteEnd)
	into[0] = key
	return 1, nil
}

// pasteGoesOn reports whether the line that has just ended is followed by more pasted text.
func (k *keyboard) pasteGoesOn() bool {
	return k.inPaste && k.fill() && k.unread[0] != escape
}
