// Package lazyregexp compiles a pattern when it is first used, and not each time a program starts.
package lazyregexp

import (
	"regexp"
	"sync"
)

// New returns a function that compiles a pattern the first time that it is called.
func New(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
