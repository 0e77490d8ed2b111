// Package vm compiles IPE for a register machine, and runs it.
//
// Every variable, constant and temporary is a register, and a register is a
// float64. A number is itself. Anything else is a NaN with a payload that says
// what: no value yet, true, false, a character, one of the program's literal strings, or else another
// string or a list, which is then in a box beside the register (registers.go).
//
// So the type check is free. The fast loop (quick.go, fast_gen.go) adds or compares the two
// floats and looks at the outcome: a NaN result or an unordered comparison means
// that an operand was no number. It then leaves the instruction, having changed nothing, to assist
// (assist.go), which does the usual work on strings, or else to step (step.go), which knows
// every case and builds the errors. No
// instruction relies on what was proved about the program, so the code stays
// right when a debugger sets a variable or jumps.
//
// A comparison and its jump are one instruction, and loops test at the bottom. A
// breakpoint is a trap written over an instruction, so it costs nothing until it is hit.
//
// A subprogram has registers of its own too, at fixed places, so its instructions are like any
// others. Only a recursive call has to put the earlier call's registers aside (calls.go).
// Lists are shared until one side writes, and counted to know when that is (lists.go).
package vm

import (
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

type opcode uint8

// In the comments, a, b and c are registers, and "to" is the instruction in c.
const (
	opHalt opcode = iota
	opTrap
	opMove // a = b

	opAdd // a = b + c, and so on
	opSub
	opMul
	opQuo
	opDiv
	opMod
	opPow
	opConcat
	opNeg // a = -b
	opPos
	opFactorial
	opCall // a = the function aux of b, and of c if it takes two
	opSqrt // opCall, for those that are one processor instruction
	opAbs
	opTrunc
	opList    // a = a list of the arguments of the call number b
	opIndex   // a = b[c]
	opLength  // a = the length of b
	opBuiltin // a = the value.PlusOp aux of the call number b
	opChange  // the same for a procedure, which changes the variable a
	opStore   // the place number b, of the variable a, = c; c is kept if aux is 1

	opEnter  // a = the call number b
	opReturn // with the value a, if aux is 1

	opJump // to
	opLess // to, if a < b
	opLessEqual
	opGreater
	opGreaterEqual
	opEqual
	opNotEqual
	opTrue // to, if a is true
	opFalse
	opForPrep // a = b+2; to, if that is past the limit b in the direction of the step b+1
	opForLoop // a += b+1; to, unless that is past b; on leaving, a is kept if aux is 1

	opSameType // fail unless a and b are of one type
	opWritable // fail if a, a variable's constant flag, is set
	opFail     // fail with the error number a

	opRead // into a
	opReadString
	opWrite // a; aux says which other items its statement has
	opClear
	opPlace // a, b
	opStyle // a
)

// The bits of opWrite's aux.
const (
	itemsBefore uint8 = 1 << iota
	itemsAfter
)

// The values of a comparison's aux.
const (
	isNegated uint8 = 1 + iota // it stands for the negation of the opposite one, so a real NaN jumps
	isLabel                    // its a is the subject of a SWITCH, which stays for the next label unless it jumps
)

// An instr is one instruction.
type instr struct {
	op      opcode
	back    bool // it is a backward jump
	aux     uint8
	a, b, c int32
}

func (op opcode) jumps() bool { return opJump <= op && op <= opForLoop }

func (op opcode) reads() bool { return op == opRead || op == opReadString }

// sets reports whether the instruction writes its register a.
func (op opcode) sets() bool {
	return opMove <= op && op <= opStore || op == opForPrep || op == opForLoop || op.reads()
}

// operators gives the operator that each opcode applies.
var operators = [...]token.Kind{
	opAdd: token.Plus, opSub: token.Minus, opMul: token.Star, opQuo: token.Slash, opDiv: token.Div, opMod: token.Mod,
	opPow: token.Power, opConcat: token.Concat, opLess: token.Less, opLessEqual: token.LessEqual,
	opGreater: token.Greater, opGreaterEqual: token.GreaterEqual, opEqual: token.Equal, opNotEqual: token.NotEqual,
}

var opcodes = func() (table [token.Count]opcode) {
	for op, kind := range operators {
		table[kind] = opcode(op)
	}
	return table
}()

var opposites = [...]opcode{
	opLess: opGreaterEqual, opLessEqual: opGreater, opGreater: opLessEqual, opGreaterEqual: opLess,
	opEqual: opNotEqual, opNotEqual: opEqual,
}

// A span is a source.Span in half the room.
type span struct{ start, end int32 }

func spanOf(n interface{ Range() source.Span }) span {
	s := n.Range()
	return span{int32(s.Start), int32(s.End)}
}

func (s span) Range() source.Span { return source.Span{Start: int(s.start), End: int(s.end)} }

// An origin is where an instruction comes from, for its errors.
type origin struct {
	whole, word span
	operands    [2]span
	kind        token.Kind // the operator or statement as written; token.Name for a function
	holds       bool       // of a conditional jump: what its statement's condition is if this jump, the last to run, is taken
}
