package dialect

import "sync"

// derived holds the tables that other packages make of a set's dialects.
type derived struct {
	mu     sync.Mutex // guards tables
	tables map[any]any
}

// Derived returns a table that depends only on a set and a key, and builds it the first time. An editor would
// otherwise build it a score of times on each keystroke. As with a context, the key's type should be the caller's own.
// Nobody may change the table, and build may not call Derived.
func Derived[K comparable, T any](s *Set, key K, build func() T) T {
	s.derived.mu.Lock()
	defer s.derived.mu.Unlock()
	if table, isBuilt := s.derived.tables[key]; isBuilt {
		return table.(T)
	}
	if s.derived.tables == nil {
		s.derived.tables = map[any]any{}
	}
	table := build()
	s.derived.tables[key] = table
	return table
}
