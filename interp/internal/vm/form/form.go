// Package form numbers the cases of the fast loop. The machine and the generator of that loop share it.
package form

// A Single is the work of one instruction, or of the two that read an element of a matrix.
type Single uint8

// The single forms.
const (
	Slow Single = iota // left to step
	Move
	Add
	Sub
	Mul
	Quo
	Div
	Mod
	DivConst // by a whole constant, whose reciprocal is in the next register
	ModConst
	Index      // of a variable
	IndexTwice // the same, and then the next instruction, which indexes that element
	Store      // its b is the register of its one index
	StoreTwice // with two indexes
	Neg
	Number
	Sqrt
	Abs
	Trunc
	Round
	Min
	Max
	Call
	Random
	Pow
	Jump
	Less
	LessEqual
	Equal
	NotEqual
	Label // Equal, for a case of a SWITCH
	True
	False
	ForPrep
	ForLoop
	Length
	Append // to a variable; its c is the register of the value
	Enter
	Return

	// These have no case of their own in the loop, but are not left to step either.

	IndexSpent // of a temporary
	LengthSpent
	Concat
	Count

	LastLeader = Store // the forms from Move up to this one can lead a pair
)

// Width returns how many instructions the form does.
func (s Single) Width() int {
	if s == IndexTwice {
		return 2
	}
	return 1
}

// HasResult reports whether a leader computes a value, which its follower may then take.
func (s Single) HasResult() bool { return s != Store }

// A Side says which operand of an instruction is the result of the one before.
type Side uint8

// The sides.
const (
	Neither Side = iota
	Left
	Right
)

// A Follower is what can come second in a pair.
type Follower struct {
	Single
	From Side
}

// Followers are all that can. Each must pay on real programs. Where several fit, a later one hands more over.
var Followers = [...]Follower{
	{Move, Neither},
	{Add, Neither}, {Add, Left}, {Mul, Neither}, {Mul, Left}, {Sub, Neither}, {Sub, Left}, {Sub, Right},
	{Quo, Left}, {Mod, Left}, {ModConst, Left}, {DivConst, Left},
	{Index, Neither}, {Index, Right}, {IndexTwice, Neither},
	{Store, Neither}, {Store, Right}, {StoreTwice, Right},
	{Less, Left}, {Less, Right}, {LessEqual, Neither}, {LessEqual, Left}, {LessEqual, Right},
	{Equal, Left}, {NotEqual, Neither}, {NotEqual, Left}, {Label, Left},
	{False, Neither}, {Jump, Neither}, {ForLoop, Neither}, {Enter, Neither}, {Return, Neither},
}

// Pair numbers the pairs after the single forms.
func Pair(leader Single, follower int) uint16 {
	return uint16(int(Count) + int(leader-Move)*len(Followers) + follower)
}
