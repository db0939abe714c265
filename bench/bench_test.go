package main

import (
	"strings"
	"testing"

	"example.com/goja-accessors/bench/workload"
)

// TestWorkloadsAgree runs each cell briefly. A worker fails unless the result is the workload's.
func TestWorkloadsAgree(t *testing.T) {
	dir := t.TempDir()
	if err := buildWorkers(dir); err != nil {
		t.Fatal(err)
	}
	*rounds, *duration = 1, 0
	r, err := measure(dir, workload.All(), columns)
	if err != nil {
		t.Fatal(err)
	}
	if rows := strings.Count(r.targetTable(), "\n") - 2; rows != len(targets) {
		t.Errorf("only %d of %d targets have cells", rows, len(targets))
	}

	wrong := workload.All()[0]
	wrong.Want = "something else"
	for _, c := range []column{columns[0], columns[len(columns)-1]} {
		if err := r.add(dir, wrong, c); err == nil || !strings.Contains(err.Error(), wrong.Want) {
			t.Errorf("%s did not notice a wrong result: %v", c.name, err)
		}
	}
}
