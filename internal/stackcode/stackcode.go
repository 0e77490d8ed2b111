// Package stackcode is the code that the other teaching languages compile to, and that the stack machine runs.
//
// Its operations are those of Mini-Pascal's internal form and those of the stack code
// of .pila files, one instruction for each that is written. Names and labels are resolved
// before running, so a declaration or a label does nothing when it runs. Nothing else is
// taken on trust: the machine checks the depth of the stack and the type of each operand.
package stackcode

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A Program is a lang.Executable. Once its front end hands it over, nobody changes it.
type Program struct {
	File       *source.File
	Code       []Instruction
	Variables  []Variable // a fragment has those of its program
	Constants  []Constant
	Labels     []Label
	Sites      []Site      // in order of PC
	Constructs []Construct // each before those inside it

	// Bare says that the source is the instructions themselves, so the stack is as much the user's as the variables.
	Bare bool
	// OneLine returns a piece of the source without comments or line breaks.
	OneLine func(source.Span) string
}

// An Instruction is an operation at a place in the source.
type Instruction struct {
	Op Op
	// Arg is, as the operation's operand requires, a Type or an index of Variables, Labels or Constants.
	Arg        int32
	start, end int32
}

// Span returns the source that the instruction comes from.
func (in Instruction) Span() source.Span { return source.Span{Start: int(in.start), End: int(in.end)} }

// A Variable exists for the whole run. Its index is its address.
type Variable struct {
	Name     string
	Type     Type
	Initial  int64 // of an integer
	Constant bool
}

// A Constant is the operand of an instruction that is a literal.
type Constant struct {
	Text string // as the instruction shows it, which is also the value of a string
	Bits int64  // the value of anything else: the integer, the character, 0 or 1, or the bits of the real
}

// A Label is a place to jump to.
type Label struct {
	Name string
	PC   int
}

// A Site is where a step stops.
type Site struct {
	source.Span
	PC int
	// Test, unless it is empty, is a condition, or the name of a function whose Args
	// arguments are on the stack at PC. The instructions from PC up to Until compute it, and change nothing.
	Test        source.Span
	Args, Until int
}

// A Construct is a loop, a branch or an application.
type Construct struct {
	source.Span
	From, To int
	Loop     bool
}

// Emit adds an instruction.
func (p *Program) Emit(op Op, arg int, from source.Span) {
	p.Code = append(p.Code, Instruction{op, int32(arg), int32(from.Start), int32(from.End)})
}

// EmitConstant adds an instruction whose operand is a literal.
func (p *Program) EmitConstant(op Op, c Constant, from source.Span) {
	p.Emit(op, len(p.Constants), from)
	p.Constants = append(p.Constants, c)
}

// Line returns an instruction as it is written.
func (p *Program) Line(pc int) string {
	in := p.Code[pc]
	switch name := in.Op.String(); in.Op.Operand() {
	case lang.NoOperand:
		return name
	case lang.VariableOperand:
		return name + " " + p.Variables[in.Arg].Name
	case lang.LabelOperand:
		return name + " " + p.Labels[in.Arg].Name
	case lang.TypeOperand:
		return name + " " + Type(in.Arg).spell("list ")
	case lang.TextOperand:
		return name + ` "` + p.Constants[in.Arg].Text + `"`
	default:
		return name + " " + p.Constants[in.Arg].Text
	}
}

// A Type is that of a value. The zero value is the type of what has an error.
type Type uint8

// The types.
const (
	Integer Type = iota + 1
	Real
	Char
	Boolean
	String

	Name      // on the stack, what PUSH_STR leaves
	Reference // on the stack, a variable or an element of one
	Number    // in an operation's signature, Integer or Real
	Any       // in an operation's signature, a type that a variable may have

	List Type = 0x80 // added to the type of the elements
)

var typeNames = [...]string{"?", "integer", "real", "char", "boolean", "string"}

// TypeNamed returns the type with a one-word name, or zero.
func TypeNamed(word string) Type {
	for t := Integer; t <= String; t++ {
		if typeNames[t] == word {
			return t
		}
	}
	return 0
}

// IsList reports whether it is the type of a list.
func (t Type) IsList() bool { return t&List != 0 }

// Element returns the type of a list's elements.
func (t Type) Element() Type { return t &^ List }

func (t Type) spell(list string) string {
	if t.IsList() {
		return list + typeNames[t.Element()]
	}
	return typeNames[t]
}

// Text returns the type as Mini-Pascal spells it, or words for one that it lacks.
func (t Type) Text() diag.Text {
	switch t {
	case Name:
		return diag.T("nombre", "name")
	case Reference:
		return diag.T("referencia", "reference")
	}
	return lang.Same(t.spell("list of "))
}
