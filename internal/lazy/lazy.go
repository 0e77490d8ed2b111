// Package lazy puts off work that would otherwise be done each time a program starts.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that compiles a pattern the first time that it is called.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
