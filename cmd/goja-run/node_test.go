package main

import (
	"flag"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var randomValues = flag.Int("values", 300, "how many random values to print on Node.js and on goja-run")

// oracleVersion is the release whose output is followed. Others differ in details.
const oracleVersion = "v20.20."

var frames = regexp.MustCompile(`(?m)(^ +at .*?( \{|,)?\n)+`)

func TestPrintsAsOnNode(t *testing.T) {
	if version, err := exec.Command("node", "--version").Output(); err != nil || !strings.HasPrefix(string(version), oracleVersion) {
		t.Skipf("needs Node.js %sx", oracleVersion)
	}
	scripts, err := filepath.Glob("testdata/node/*.js")
	if err != nil || len(scripts) == 0 {
		t.Fatalf("no scripts: %v", err)
	}
	for _, script := range scripts {
		t.Run(filepath.Base(script), func(t *testing.T) {
			count := strconv.Itoa(*randomValues)
			want, err := exec.Command("node", script, count).CombinedOutput()
			if err != nil {
				t.Fatalf("Node.js: %v\n%s", err, want)
			}
			var got strings.Builder
			if code := run([]string{script, "--", count}, nil, &got, &got); code != exitOK {
				t.Fatalf("exit code %d:\n%s", code, &got)
			}
			compareLines(t, frames.ReplaceAllString(got.String(), "FRAMES$2\n"), frames.ReplaceAllString(string(want), "FRAMES$2\n"))
		})
	}
}

func compareLines(t *testing.T, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got+"\nend", "\n"), strings.Split(want+"\nend", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("line %d differs, after:\n%s\n got %s\nwant %s", i+1, strings.Join(wantLines[max(i-5, 0):i], "\n"), gotLines[i], wantLines[i])
		}
	}
}
