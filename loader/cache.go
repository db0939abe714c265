package loader

import "sync"

// cache computes each value once, however many goroutines ask for it. It keeps no failure, so a file that is added or
// mended is found later, and a script cannot fill it by asking for what is not there.
type cache[K comparable, V any] struct {
	mu      sync.Mutex
	entries map[K]*func() (V, error)
}

// maxCacheEntries is more than a real tree needs. A script can spell one file's specifier in endless ways.
const maxCacheEntries = 1 << 17

func (c *cache[K, V]) get(key K, compute func() (V, error)) (V, error) {
	c.mu.Lock()
	entry := c.entries[key]
	if entry == nil {
		if c.entries == nil || len(c.entries) == maxCacheEntries {
			c.entries = map[K]*func() (V, error){}
		}
		entry = new(sync.OnceValues(compute))
		c.entries[key] = entry
	}
	c.mu.Unlock()

	value, err := (*entry)()
	if err != nil {
		c.mu.Lock()
		if c.entries[key] == entry {
			delete(c.entries, key)
		}
		c.mu.Unlock()
	}
	return value, err
}
