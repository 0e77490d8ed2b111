package vm

import (
	"math"

	"example.com/ipe/internal/value"
)

// equal compares two values of any types, and lists element by element. Numbers go by a function.
func (m *Machine) equal(a, b cell, sameNumber func(x, y float64) bool) bool {
	if a.list == nil || b.list == nil {
		return m.equalScalars(a, b, sameNumber)
	}
	type pair struct{ a, b *list }
	var met map[pair]bool // lists that hold one list many times would otherwise take exponential time
	pending := []pair{{a.list, b.list}}
	for len(pending) > 0 {
		p := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if len(p.a.items) != len(p.b.items) {
			return false
		}
		for i := range p.a.items {
			x, y := p.a.at(i), p.b.at(i)
			inner := pair{x.list, y.list}
			switch {
			case x.list == nil || y.list == nil:
				if !m.equalScalars(x, y, sameNumber) {
					return false
				}
			case m.isWritable(x.list) && m.isWritable(y.list):
				pending = append(pending, inner)
			case !met[inner]:
				if met == nil {
					met = map[pair]bool{}
				}
				met[inner], pending = true, append(pending, inner)
			}
		}
	}
	return true
}

// equalScalars is equal for two values that are not both lists.
func (m *Machine) equalScalars(a, b cell, sameNumber func(x, y float64) bool) bool {
	switch typ := typeOf(a.x); {
	case typ != typeOf(b.x):
		return false
	case typ == value.Number:
		return sameNumber(a.x, b.x)
	case typ == value.String:
		return m.stringOf(a) == m.stringOf(b)
	}
	return sameBits(a.x, b.x)
}

func sameBits(x, y float64) bool { return math.Float64bits(x) == math.Float64bits(y) }
