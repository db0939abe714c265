package memo

import "testing"

func TestTableIsBounded(t *testing.T) {
	var table Table[int, int]
	for key := range 3 * Capacity {
		table.Get(key, func() int { return -key })
		if got := table.Get(key, func() int { return 1 }); got != -key {
			t.Fatalf("key %d has %d", key, got)
		}
	}
	if len(table.results) != Capacity {
		t.Errorf("it holds %d results", len(table.results))
	}
}
