package flow

import "example.com/ipe/internal/value"

// A state is what a variable may be at some point: a set of value.Type, the flags below and, for
// a list, two more such sets.
type state uint16

const (
	unset    state = 16 << iota // it may have no value yet
	variable                    // it may have been assigned
	constant                    // it may be a constant
	unsure                      // nothing is known, so nothing is reported
)

const (
	anyType  = state(value.Any)
	elements = anyType << 8  // the types of a list's elements
	deeper   = anyType << 12 // those of their elements, at any depth
	anyValue = anyType | elements | deeper
)

// lacks reports whether a value in this state is surely of none of the types.
func (s state) lacks(t value.Type) bool { return s&unsure == 0 && s&anyType != 0 && s&state(t) == 0 }

// differs reports whether two values are surely of different types.
func (s state) differs(other state) bool {
	return other&unsure == 0 && other&anyType != 0 && s.lacks(other.types())
}

// isText reports whether a value is surely a string.
func (s state) isText() bool { return s.lacks(value.Any &^ value.String) }

// isList reports whether a value is surely a list.
func (s state) isList() bool { return s.lacks(value.Scalar) }

// isConstant reports whether a name surely cannot be assigned.
func (s state) isConstant() bool { return s&^anyValue == constant }

// isValueless reports whether a variable surely has no value.
func (s state) isValueless() bool { return s&^anyValue == unset }

func (s state) types() value.Type { return value.Type(s & anyType) }

// asElement returns what a list gains by holding a value in this state.
func (s state) asElement() state { return s&anyType<<8 | s&elements<<4 | s&(deeper|unsure) }

// element returns what one index into a value in this state gives.
func (s state) element() state {
	e := s&elements>>8 | s&deeper>>4 | s&(state(value.String)|unsure)
	return e | s&deeper&onlyIf(s>>12&state(value.List) != 0)
}

// through returns what an edge carries from a definition in this state.
func (s state) through(kind edgeKind) state {
	switch kind {
	case merges:
		return s
	case copies:
		return s & (anyValue | unsure)
	case updates:
		return variable & onlyIf(s&(variable|constant) != 0)
	case holds:
		return s.asElement()
	case indexes:
		return s.element()
	}
	return s & (anyValue&^state(value.Number|value.Logical) | unsure)
}

func onlyIf(b bool) state {
	if b {
		return ^state(0)
	}
	return 0
}
