package vm

import (
	"math"

	"example.com/ipe/internal/value"
)

// What a register holds when it is not a number is a NaN whose upper half is one of these tags. No
// arithmetic makes them from numbers. They fit in an instruction's operand, as whole NaNs would not.
const (
	unsetTag = 0x7FFC_0000 + iota
	_
	stringTag
	listTag
	falseTag
	trueTag
	literalTag // the lower half is the index of a character, or of a string that the program spells out
)

// The same, as all of a register's bits.
const (
	unsetBits   uint64 = unsetTag << 32
	stringBits  uint64 = stringTag << 32
	listBits    uint64 = listTag << 32
	falseBits   uint64 = falseTag << 32
	trueBits    uint64 = trueTag << 32
	literalBits uint64 = literalTag << 32
)

// These are each one expression, which keeps them small enough to be inlined in the fast loop.

func hasBox(bits uint64) bool  { return bits>>33 == listTag>>1 }
func isBoxed(x float64) bool   { return math.Float64bits(x)>>33 == listTag>>1 }
func isList(x float64) bool    { return math.Float64bits(x)>>32 == listTag }
func isUnset(x float64) bool   { return math.Float64bits(x)>>32 == unsetTag }
func isLogical(x float64) bool { return math.Float64bits(x)>>33 == trueTag>>1 }
func isLiteral(x float64) bool { return math.Float64bits(x)>>32 == literalTag }

// isAtom reports whether a register holds a logical or a literal string: its bits are all there is to copy or compare.
func isAtom(x float64) bool { return math.Float64bits(x)>>32-falseTag <= literalTag-falseTag }

// isPlain reports whether some bits are those of a number or an atom.
func isPlain(bits uint64) bool { return bits>>32-unsetTag > listTag-unsetTag }

// isCharacter reports whether a literal string is one character. Those are in the order of their bits.
func isCharacter(literal float64) bool { return uint32(math.Float64bits(literal)) < firstMark }

func typeOf(x float64) value.Type {
	if tag := math.Float64bits(x)>>32 - unsetTag; tag < uint64(len(types)) {
		return types[tag]
	}
	return value.Number
}

// types gives that of each tag, from the first.
var types = [...]value.Type{
	stringTag - unsetTag: value.String, listTag - unsetTag: value.List, literalTag - unsetTag: value.String,
	falseTag - unsetTag: value.Logical, trueTag - unsetTag: value.Logical,
}
