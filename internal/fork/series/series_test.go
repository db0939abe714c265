package series

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
)

func loadNames(names ...string) (Series, error) {
	fsys := fstest.MapFS{}
	for _, name := range names {
		fsys[name] = &fstest.MapFile{}
	}
	return Load(fsys)
}

func TestPartsAreInNumericOrder(t *testing.T) {
	s, err := loadNames("10-last/0001-a.patch", "2-second/0002-a.patch", "2-second/0001-b.patch", "2-second/cover-letter.md", "1-first/0001-a.patch")
	if err != nil || fmt.Sprint(s.Parts()) != "[1-first 2-second 10-last]" || s[1].Topic != "b" {
		t.Fatal(s, err)
	}
	for name, want := range map[string]int{"first": 1, "second": 3, "2-second": 3, "last": 4, AllParts: 4} {
		if cut, err := s.Through(name); err != nil || len(cut) != want {
			t.Errorf("through %s: %d patches, want %d: %v", name, len(cut), want, err)
		}
	}
	if _, err := s.Through("third"); err == nil || !strings.Contains(err.Error(), "first, second, last or all") {
		t.Error(err)
	}
}

func TestLoadRefusesBadNames(t *testing.T) {
	for name, want := range map[string]string{
		"0002-b.patch":         "must be like",
		"fixes/0002-b.patch":   "must be like",
		"1-fixes/b.patch":      "must be like",
		"1-fixes/0002-a.patch": "taken by 1-fixes/0001-a.patch",
		"1-fixus/0001-b.patch": "both number and name",
		"2-fixes/0001-b.patch": "both number and name",
		"2-all/0001-b.patch":   "whole series",
	} {
		if _, err := loadNames("1-fixes/0001-a.patch", name); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), name) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestTopicsAreWholeWords(t *testing.T) {
	for subject, want := range map[string]string{
		"Fixed naming of functions and classes after computed keys": "fixed-naming-of-functions-and-classes-after-computed",
		"Reject await and yield expressions in field initializers":  "reject-await-and-yield-expressions-in-field",
		"parser: don't drop a field's '#x'":                         "parser-dont-drop-a-fields-x",
		"A naïve fix":                                               "a-fix",
		"...":                                                       "",
	} {
		if got := topicOf(subject); got != want {
			t.Errorf("%q: got %q, want %q", subject, got, want)
		}
	}
}
