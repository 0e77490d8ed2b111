package vm

import (
	"strings"

	"example.com/ipe/internal/value"
)

// This file writes a list as a literal.

// A cursor is a list that is being walked.
type cursor struct {
	*list
	next int
}

// appendList appends a list's literal, and stops soon after a length. It reports whether it got to the end.
func (m *Machine) appendList(buf []byte, l *list, limit int, scalar func([]byte, value.Value) []byte) ([]byte, bool) {
	buf = append(buf, '[')
	open := []cursor{{list: l}}
	for len(open) > 0 && len(buf) <= limit {
		top := &open[len(open)-1]
		if top.next == len(top.items) {
			buf, open = append(buf, ']'), open[:len(open)-1]
			continue
		}
		if top.next > 0 {
			buf = append(buf, ", "...)
		}
		c := top.at(top.next)
		top.next++
		switch typeOf(c.x) {
		case value.List:
			buf, open = append(buf, '['), append(open, cursor{list: c.list})
		case value.String:
			s := m.stringOf(c)
			if len(s) > limit {
				return append(buf, strings.TrimSuffix(value.Quote(strings.ToValidUTF8(s[:limit], "")), "'")...), false
			}
			buf = append(buf, value.Quote(s)...)
		default:
			buf = scalar(buf, m.valueOf(c))
		}
	}
	return buf, len(open) == 0
}

// listLiteral returns a list with the full precision of its numbers, cut at about a length.
func (m *Machine) listLiteral(l *list, limit int) string {
	buf, whole := m.appendList(nil, l, limit, func(buf []byte, v value.Value) []byte {
		return append(buf, m.rules.Literal(v)...)
	})
	if !whole {
		return string(buf) + "…"
	}
	return string(buf)
}

// writtenList returns a list as a write shows it, unless that would be over the limit on memory.
func (m *Machine) writtenList(l *list) (string, bool) {
	const usual = 64 << 10
	buf, whole := m.appendList(nil, l, min(usual, m.maxData), m.rules.Append)
	if !whole {
		if least := m.leastWritten(l); least <= m.maxData {
			buf, whole = m.appendList(make([]byte, 0, least), l, m.maxData, m.rules.Append)
		}
	}
	if !whole {
		return "", false
	}
	return string(buf), true
}

// leastWritten returns a length that a list's literal has at least, or one just over the limit on memory. It visits
// each list once, though a few that hold each other twice may stand for more elements than could ever be written.
func (m *Machine) leastWritten(l *list) int {
	const separator = len(", ")
	known := map[*list]int{}
	open, sums := []cursor{{list: l}}, []int{0}
	for {
		depth := len(open) - 1
		top := &open[depth]
		if top.next < len(top.elements) && sums[depth] <= m.maxData {
			e := top.elements[top.next]
			top.next++
			if length, seen := known[e.list]; seen || e.list == nil {
				sums[depth] += length + len(e.s)
			} else {
				open, sums = append(open, cursor{list: e.list}), append(sums, 0)
			}
			continue
		}
		length := min(sums[depth]+separator*len(top.items), m.maxData+1)
		if depth == 0 {
			return length
		}
		if !m.isWritable(top.list) { // one with a single holder is not met again
			known[top.list] = length
		}
		open, sums = open[:depth], sums[:depth]
		sums[depth-1] += length
	}
}
