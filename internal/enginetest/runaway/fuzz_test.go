package runaway

import (
	"slices"
	"testing"
	"time"

	"github.com/dop251/goja"
)

// FuzzBuiltIns makes a call of each seven bytes: two for the built-in, one for how it is called, and one each for the
// receiver and the arguments, which may be the results of earlier calls. Only a panic or a hang is a failure.
func FuzzBuiltIns(f *testing.F) {
	for i := range 200 {
		f.Add([]byte{byte(i % 3), byte(i * 7), byte(i), byte(i * 3), byte(i * 5), byte(i * 11), 230, byte(i % 2), byte(i * 13), 3, 1, 225, byte(i), 224})
	}
	f.Fuzz(func(t *testing.T, calls []byte) {
		rt := hostileRuntime(t, 32<<20)
		call := function(t, rt, "fuzzCall")
		for b := range slices.Chunk(calls[:min(len(calls)/7, 24)*7], 7) {
			args := []goja.Value{rt.ToValue(int(b[0])<<8 | int(b[1])), rt.ToValue(b[2] >= 224)}
			for _, pick := range b[3 : 4+b[2]%4] {
				args = append(args, rt.ToValue(pick))
			}
			interrupting(rt, 5*time.Millisecond, func() { _, _ = call(nil, args...) })
		}
	})
}
