// Package memo keeps results that are costly to make, within a fixed bound.
package memo

import "sync"

// Capacity is the most results that a Table holds.
const Capacity = 512

// Table may be used by several goroutines. Its zero value is empty.
type Table[K comparable, V any] struct {
	mutex   sync.RWMutex
	results map[K]V
}

// Get returns the result for the key, and calls create if it has none. A full table first drops an arbitrary result.
func (t *Table[K, V]) Get(key K, create func() V) V {
	t.mutex.RLock()
	result, ok := t.results[key]
	t.mutex.RUnlock()
	if ok {
		return result
	}
	result = create()

	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.results == nil {
		t.results = map[K]V{}
	}
	for other := range t.results {
		if len(t.results) < Capacity {
			break
		}
		delete(t.results, other)
	}
	t.results[key] = result
	return result
}
