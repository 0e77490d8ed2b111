// Package form numbers the cases of the fast loop. The machine and the generator of that loop share it.
package form

// A Single is the work of one instruction on numbers.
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
	DivPow2 // by a constant power of two, whose reciprocal is in the next register
	ModPow2
	Neg
	Number
	Sqrt
	Abs
	Trunc
	Call
	Random
	Pow
	Jump
	Less
	LessEqual
	Equal
	NotEqual
	True
	False
	ForPrep
	ForLoop
	Index
	Length
	Store     // its b is the register of its one index
	StoreDeep // with several
	Append    // of a variable; its c is the register of the value
	Enter
	Return
	Count

	LastLeader = ModPow2 // the forms from Move up to this one can lead a pair
)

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
	From    Side
	Rotates bool // two moves come first, the second of the leader's result: "t := a + b; a := b; b := t"
}

// Followers are all that can. Where several fit, a later one hands more over.
var Followers = [...]Follower{
	{Single: Slow, Rotates: true},
	{Single: NotEqual, From: Left, Rotates: true},
	{Single: Less, From: Right, Rotates: true},
	{Single: Move}, {Single: Move, From: Left},
	{Single: Add}, {Single: Add, From: Left}, {Single: Mul}, {Single: Mul, From: Left},
	{Single: Sub}, {Single: Sub, From: Left}, {Single: Sub, From: Right},
	{Single: Quo, From: Left}, {Single: Quo, From: Right}, {Single: Mod, From: Left},
	{Single: Less}, {Single: Less, From: Left}, {Single: Less, From: Right},
	{Single: LessEqual}, {Single: LessEqual, From: Left}, {Single: LessEqual, From: Right},
	{Single: Equal}, {Single: Equal, From: Left}, {Single: NotEqual}, {Single: NotEqual, From: Left},
	{Single: Jump}, {Single: True}, {Single: False}, {Single: ForLoop},
}

// Pair numbers the pairs after the single forms.
func Pair(leader Single, follower int) uint16 {
	return uint16(int(Count) + int(leader-Move)*len(Followers) + follower)
}
