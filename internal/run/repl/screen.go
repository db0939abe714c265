package repl

import (
	"bytes"
	"io"
	"sync"
)

// screen passes on whole lines, because the editor draws its prompt over an unfinished one.
type screen struct {
	to      io.Writer
	lock    sync.Mutex // a stuck script may still write when the session ends
	partial []byte
}

func (s *screen) Write(data []byte) (int, error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	end := bytes.LastIndexByte(data, '\n') + 1
	if end > 0 {
		if _, err := s.to.Write(append(s.partial, data[:end]...)); err != nil {
			return 0, err
		}
		s.partial = nil
	}
	s.partial = append(s.partial, data[end:]...)
	return len(data), nil
}

func (s *screen) endLine() {
	s.lock.Lock()
	defer s.lock.Unlock()
	if len(s.partial) > 0 {
		_, _ = s.to.Write(append(s.partial, '\n')) // a lost terminal shows at the next read
		s.partial = nil
	}
}
