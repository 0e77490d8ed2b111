package lsp

import (
	"slices"
	"strings"

	"example.com/ipe/internal/source"
)

// A client is what the editor can do.
type client struct {
	capabilities any // as decoded from JSON
	locale       string
	unit         source.Unit
	pid          int // 0 if it is not followed
}

// lookup returns what is at a dotted path in a JSON value, or nil. It takes anything
// for an object, because clients written in Lua send an empty one as [].
func lookup(v any, path string) any {
	for key := range strings.SplitSeq(path, ".") {
		object, _ := v.(map[string]any)
		v = object[key]
	}
	return v
}

// can reports whether a capability is true, or is an object.
func (c *client) can(path string) bool {
	v := lookup(c.capabilities, path)
	return v != nil && v != false
}

// position returns where a capability that is a list has a value, or -1.
func (c *client) position(path string, value any) int {
	list, _ := lookup(c.capabilities, path).([]any)
	return slices.IndexFunc(list, func(item any) bool { return item == value })
}

// prefers reports whether a capability lists a value, and does so before the other, which is the default.
func (c *client) prefers(path, value, other string) bool {
	i, j := c.position(path, value), c.position(path, other)
	return i >= 0 && (j < 0 || i < j)
}

// follow makes the server end with a process.
// One that cannot be seen now is on another machine or in another container.
func (c *client) follow(pid int) {
	if pid > 0 && isAlive(pid) {
		c.pid = pid
	}
}

func (c *client) isGone() bool { return c.pid != 0 && !isAlive(c.pid) }
