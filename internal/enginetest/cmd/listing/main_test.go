package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestArchitecturePageIsTrue(t *testing.T) {
	page, err := os.ReadFile("../../../../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	sample := regexp.MustCompile("(?s)```javascript\n(function (\\w+)[^`]*)```\\s*```text\n(stack code[^`]*)```").FindStringSubmatch(strings.ReplaceAll(string(page), "\r", ""))
	if sample == nil {
		t.Fatal("the page shows no function with its listing")
	}
	if got, err := listing("sample.js", sample[1], sample[2]); err != nil || got != sample[3] {
		t.Errorf("the listing of %s is now (%v)\n%s", sample[2], err, got)
	}
}

func TestWhatHasNoListing(t *testing.T) {
	for expression, want := range map[string]string{"Math.max": "not a function that is written in JavaScript", "missing": "missing is not defined"} {
		if _, err := listing("empty.js", "", expression); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", expression, err, want)
		}
	}
}
