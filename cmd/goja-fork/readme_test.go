package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// TestReadmeProgram does as the README says, in a new module. The program's last comment is what it prints.
func TestReadmeProgram(t *testing.T) {
	readme, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	sample := regexp.MustCompile("(?s)```go\n(package main\n.*?// ([^\n]*)\n}\n)```").FindSubmatch(readme)
	if sample == nil {
		t.Fatal("the README has no whole program")
	}
	m := newEmptyModule(t)
	m.goCommand("mod", "init", "my-service")
	m.succeeds("install")
	m.write("main.go", string(sample[1]))
	if got := strings.TrimSpace(m.goCommand("run", ".")); got != string(sample[2]) {
		t.Errorf("the program prints %s, not %s", got, sample[2])
	}
}
