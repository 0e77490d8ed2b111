// Package tree is the syntax tree of an IPE program.
//
// Any text has a tree. What could not be read is a BadStmt or a BadExpr, and a
// word that is missing has an empty span where it was expected. No Expr field is
// nil unless its comment says so. A tree is immutable once the parser returns it.
//
// Operators of one level form a flat Chain, so a tree is never deeper than a few
// times MaxNesting, and it is safe to walk it by recursion.
package tree

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// MaxNesting is how deep blocks may nest, and how deep an expression may.
const MaxNesting = 1000

// A Program is a parsed text.
type Program struct {
	File    *source.File
	Dialect *dialect.Dialect
	Body    Block

	// Tokens are in order and end with EOF. Each has the kind of its role: the
	// "hasta" of a FOR is To, and "valor" is Label only where it starts an arm.
	Tokens   []token.Token
	Comments []token.Token

	Variables []Variable // in order of first appearance
	Names     []*Name    // every mention of a variable or constant, in order

	Subprograms []*Subprogram // in order; each is also a statement of Body
	Calls       []*Call       // every call, in the order of their names
}

// A Variable is what all the mentions of a name in one scope, in any letter case, have in common.
// A subprogram shares only the constants of the main program and of the dialect, unless it has a
// parameter or a constant of its own with that name.
type Variable struct {
	Key      string      // folded
	Spelling string      // as first written
	Owner    *Subprogram // nil for the main program
}

// Checked is a program with no syntax error, ready to compile.
type Checked struct {
	*Program
	// Doomed holds the statements that the checks found to fail as soon as they
	// are reached, for a reason that running them would not notice.
	Doomed map[Stmt]*diag.Diagnostic
	// Foreseen is all that the checks said, in order. They may know the cause of a fault better than a run does.
	Foreseen []*diag.Diagnostic
}

// A Node is a statement, an arm or an expression.
type Node interface{ Range() source.Span }

// A Stmt is a statement. Its span includes its ";", if it needs one.
type Stmt interface {
	Node
	stmt()
}

// An Expr is an expression.
type Expr interface {
	Node
	expr()
}

// A Block is a list of statements. Its span is all the room between the words around it.
type Block struct {
	source.Span
	Stmts []Stmt
}

// A Frame is what all the statements that hold blocks have.
type Frame struct {
	source.Span
	Open   source.Span // the first word
	Header source.Span // from the first word through THEN, DO or the subject
	Close  source.Span // the closing word, or the UNTIL or WHILE before a last condition; empty if missing
}

// Parts returns the frame.
func (f *Frame) Parts() *Frame { return f }

// A Compound is a statement that holds blocks.
type Compound interface {
	Stmt
	Parts() *Frame
}

// The statements.
type (
	// If is IF … THEN … ELSE … END_IF.
	If struct {
		Frame
		Cond               Expr
		ThenWord, ElseWord source.Span
		Then               Block
		Else               *Block // nil if there is no ELSE
	}

	// While is WHILE … DO … END_WHILE.
	While struct {
		Frame
		Cond   Expr
		DoWord source.Span
		Body   Block
	}

	// Repeat is a loop that tests at its end: REPEAT … UNTIL, or DO … WHILE.
	Repeat struct {
		Frame
		Body  Block
		Until bool // it ends when Cond is true, rather than false
		Cond  Expr
	}

	// For is FOR … FROM … TO … STEP … DO … END_FOR.
	For struct {
		Frame
		Counter                            *Name // nil if missing
		From, To                           Expr
		Step                               Expr // nil if there is no STEP
		FromWord, ToWord, StepWord, DoWord source.Span
		Body                               Block
	}

	// Switch is SWITCH … END_SWITCH.
	Switch struct {
		Frame
		Subject Expr
		Arms    []*Arm
	}

	// Group is { … }.
	Group struct {
		Frame
		Body Block
	}

	// ExprStmt is an Assign, an Increment or a Call on its own.
	ExprStmt struct {
		source.Span
		X Expr
	}

	// Const is CONST name := value.
	Const struct {
		source.Span
		Name  *Name // nil if missing
		Value Expr
	}

	// Read is READ or READ_STRING.
	Read struct {
		source.Span
		Text    bool   // READ_STRING
		Targets []Expr // each is a place; empty if missing
	}

	// Write is WRITE or WRITE_STRING.
	Write struct {
		source.Span
		Items []Expr // one at least
	}

	// Clear is CLEAR.
	Clear struct{ source.Span }

	// Place is PLACE(row, column).
	Place struct {
		source.Span
		Row, Column Expr
	}

	// Style is STYLE(name).
	Style struct {
		source.Span
		X Expr
	}

	// BadStmt is text that could not be read, with the names in it.
	BadStmt struct {
		source.Span
		Names []*Name
	}
)

// An Arm is a LABEL or the DEFAULT of a Switch, with its statements.
type Arm struct {
	source.Span
	Word   source.Span // empty for statements that wrongly come before the first label
	Header source.Span // from the word through the ":"
	Label  Expr        // nil for DEFAULT
	Body   Block
}

// A Use is what a mention does with its variable.
type Use uint8

// The uses of a name. "x +:= 1" and "x++" both read and write.
const (
	Reads Use = 1 << iota
	Writes
	Unsure // it is in a statement with a syntax error
	Part   // it writes an element of the variable, which it therefore reads too
	ByRef  // it is passed by reference, so it reads and writes
)

// The expressions.
type (
	// Name is a mention of a variable or a constant.
	Name struct {
		source.Span
		Variable int32 // its index in Program.Variables
		Index    int32 // its index in Program.Names
		Use      Use
	}

	// Number is a numeric literal.
	Number struct {
		source.Span
		Value float64
	}

	// String is a string literal. Value has its escapes expanded, LF line ends and composed accents.
	String struct {
		source.Span
		Value string
	}

	// Bool is TRUE or FALSE.
	Bool struct {
		source.Span
		Value bool
	}

	// Paren is an expression in brackets.
	Paren struct {
		source.Span
		X Expr
	}

	// Unary is a sign or NOT before X, or Bang after it.
	Unary struct {
		source.Span
		Op     token.Kind
		OpSpan source.Span
		X      Expr
	}

	// Chain applies binary operators of one precedence from left to right.
	// POWER goes from right to left, so its Chain always has one link.
	Chain struct {
		source.Span
		First Expr
		Links []Link
	}

	// Choice is Cond ? Then : Else.
	Choice struct {
		source.Span
		Cond, Then, Else Expr
	}

	// Assign is := or a compound assignment.
	Assign struct {
		source.Span
		Name    *Name
		Element *Index // if not nil, what is assigned: an element of Name
		Op      token.Kind
		OpSpan  source.Span
		Value   Expr
	}

	// Increment is ++ or -- before or after a place.
	Increment struct {
		source.Span
		Name    *Name
		Element *Index // as in Assign
		Op      token.Kind
		OpSpan  source.Span
	}

	// Call is a call of a function or a procedure, which may not exist.
	Call struct {
		source.Span
		Func   source.Span
		Key    string // the function's name, folded
		Args   []Expr
		Callee *Subprogram // nil unless this text defines it
	}

	// BadExpr stands for an expression that is missing.
	BadExpr struct{ source.Span }
)

// A Link is an operator of a Chain with the operand on its right.
type Link struct {
	Op     token.Kind
	OpSpan source.Span
	X      Expr
}

// Prefix reports whether the operator comes first, so that the result is the new value.
func (e *Increment) Prefix() bool { return e.OpSpan.Start == e.Start }

// Test returns the span of the loop's last word and its condition.
func (s *Repeat) Test() source.Span { return s.Close.Through(s.Cond.Range()) }

func (*If) stmt()       {}
func (*While) stmt()    {}
func (*Repeat) stmt()   {}
func (*For) stmt()      {}
func (*Switch) stmt()   {}
func (*Group) stmt()    {}
func (*ExprStmt) stmt() {}
func (*Const) stmt()    {}
func (*Read) stmt()     {}
func (*Write) stmt()    {}
func (*Clear) stmt()    {}
func (*Place) stmt()    {}
func (*Style) stmt()    {}
func (*BadStmt) stmt()  {}

func (*Name) expr()      {}
func (*Number) expr()    {}
func (*String) expr()    {}
func (*Bool) expr()      {}
func (*Paren) expr()     {}
func (*Unary) expr()     {}
func (*Chain) expr()     {}
func (*Choice) expr()    {}
func (*Assign) expr()    {}
func (*Increment) expr() {}
func (*Call) expr()      {}
func (*BadExpr) expr()   {}
