package segment

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clipperhouse/uax29/v2/sentences"
)

func TestKindsOfRun(t *testing.T) {
	for kind, characters := range map[runKind]string{noRun: "a1,.?\n\u0600€", spaces: " \t\u3000", brackets: ")(\"❛", marks: "\u0301\u1ad0\u200d\uff9e"} {
		for _, r := range characters {
			if got := kindOf(r); got != kind {
				t.Errorf("%+q is of kind %d, not %d", r, got, kind)
			}
		}
	}
}

func TestShortRunsMoveNoBoundary(t *testing.T) {
	random, pieces := rand.New(rand.NewPCG(1, 2)), strings.Split(".|?| |\u00a0|)|\"|\u0301|\u200d|a|B|1|,|\n|。|\u0600|\u1ad0", "|")
	for range 5000 {
		var text string
		for range 10 {
			text += strings.Repeat(pieces[random.IntN(len(pieces))], 1+random.IntN(2)*random.IntN(8))
		}
		if got, want := firstSentence(text), sentences.FromString(text).First(); got != want {
			t.Fatalf("%+q starts with %+q, not %+q", text, want, got)
		}
	}
}
