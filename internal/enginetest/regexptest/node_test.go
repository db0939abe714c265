package regexptest

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/dop251/goja"
)

var pairs = flag.Int("pairs", 20000, "how many pairs of a pattern and an input to draw")

const pairsPerSeed = 20000

func TestMatchesAsOnNode(t *testing.T) {
	if exec.Command("node", "-e", "/a/dv").Run() != nil {
		t.Skip("needs Node.js 20 or later")
	}
	script, err := os.ReadFile("testdata/draw.js")
	if err != nil {
		t.Fatal(err)
	}
	differences := 0
	for seed := 0; seed*pairsPerSeed < *pairs; seed++ {
		call := fmt.Sprintf("draw(%d, %d)", seed, min(pairsPerSeed, *pairs-seed*pairsPerSeed))
		want, err := exec.Command("node", "-p", string(script)+call).Output()
		if err != nil {
			t.Fatalf("Node.js: %v", err)
		}
		got, err := goja.New().RunScript("draw.js", string(script)+call)
		if err != nil {
			t.Fatal(err)
		}
		wantLines := strings.Split(string(want), "\n")
		for i, line := range strings.Split(got.String(), "\n") {
			if line == wantLines[i] {
				continue
			}
			t.Errorf("%s, line %d:\n   fork: %s\nNode.js: %s", call, i+1, line, wantLines[i])
			if differences++; differences == 10 {
				return
			} else if strings.HasSuffix(line, "SyntaxError") || strings.HasSuffix(wantLines[i], "SyntaxError") {
				break // from here on the two draw different patterns
			}
		}
	}
}
