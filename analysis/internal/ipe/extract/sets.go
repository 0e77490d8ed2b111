package extract

import "math/big"

// A set holds variables, by their index in the program. It is immutable, and its zero value is empty.
type set struct{ bits *big.Int }

// everything is -1, which has every bit.
var everything = set{big.NewInt(-1)}

func only(variable int32) set { return set{new(big.Int).SetBit(new(big.Int), int(variable), 1)} }

func (s set) has(variable int32) bool { return s.bits != nil && s.bits.Bit(int(variable)) == 1 }

func (s set) or(other set) set {
	switch {
	case s.bits == nil:
		return other
	case other.bits == nil:
		return s
	}
	return set{new(big.Int).Or(s.bits, other.bits)}
}

func (s set) and(other set) set {
	if s.bits == nil || other.bits == nil {
		return set{}
	}
	return set{new(big.Int).And(s.bits, other.bits)}
}

func (s set) without(other set) set {
	if s.bits == nil || other.bits == nil {
		return s
	}
	return set{new(big.Int).AndNot(s.bits, other.bits)}
}
