// Package token names the tokens of IPE, apart from how any dialect spells them.
package token

import "example.com/ipe/internal/source"

// A Kind is what a token is.
type Kind uint8

// The kinds of token. Those from Read on are words: a dialect gives their spellings.
const (
	EOF Kind = iota
	Illegal
	Name
	Number
	String
	LineComment
	BlockComment

	Semicolon
	Comma
	Colon
	Question
	LParen
	RParen
	LBrace
	RBrace
	LBracket
	RBracket
	Plus
	Minus
	Star
	Slash
	Concat
	Bang
	Inc
	Dec
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Assign
	PlusAssign
	MinusAssign
	StarAssign
	SlashAssign
	DivAssign
	ModAssign
	PowerAssign

	Read
	ReadString
	Write
	WriteString
	If
	Then
	Else
	EndIf
	While
	Do
	EndWhile
	Repeat
	Until
	For
	From
	To
	Step
	EndFor
	Switch
	Label
	Default
	EndSwitch
	Const
	Style
	Clear
	Place
	Function
	EndFunction
	Procedure
	EndProcedure
	Return
	Ref
	Or
	And
	Not
	Mod
	Div
	Power
	True
	False

	Count // the number of kinds
)

// FirstWord is the first of the kinds that dialects spell.
const FirstWord = Read

var names = [Count]string{
	EOF: "end", Illegal: "illegal", Name: "name", Number: "number", String: "string",
	LineComment: "line_comment", BlockComment: "block_comment",

	Semicolon: ";", Comma: ",", Colon: ":", Question: "?", LParen: "(", RParen: ")", LBrace: "{", RBrace: "}",
	LBracket: "[", RBracket: "]",
	Plus: "+", Minus: "-", Star: "*", Slash: "/", Concat: "||", Bang: "!", Inc: "++", Dec: "--",
	Equal: "=", NotEqual: "<>", Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=",
	Assign: ":=", PlusAssign: "+:=", MinusAssign: "-:=", StarAssign: "*:=", SlashAssign: "/:=",
	DivAssign: "//:=", ModAssign: "%:=", PowerAssign: "^:=",

	Read: "read", ReadString: "read_string", Write: "write", WriteString: "write_string",
	If: "if", Then: "then", Else: "else", EndIf: "end_if", While: "while", Do: "do", EndWhile: "end_while",
	Repeat: "repeat", Until: "until", For: "for", From: "from", To: "to", Step: "step", EndFor: "end_for",
	Switch: "switch", Label: "label", Default: "default", EndSwitch: "end_switch",
	Const: "const", Style: "style", Clear: "clear", Place: "place",
	Function: "function", EndFunction: "end_function", Procedure: "procedure", EndProcedure: "end_procedure",
	Return: "return", Ref: "ref",
	Or: "or", And: "and", Not: "not", Mod: "mod", Div: "div", Power: "power", True: "true", False: "false",
}

// String returns a word's key in a dialect's table, or the text of a sign.
func (k Kind) String() string { return names[k] }

// IsSign reports whether k is punctuation or an operator that every dialect writes alike.
func (k Kind) IsSign() bool { return Semicolon <= k && k < FirstWord }

// IsWord reports whether dialects spell k.
func (k Kind) IsWord() bool { return k >= FirstWord }

// IsAddition reports whether only the plus dialects have k.
func (k Kind) IsAddition() bool { return Function <= k && k <= Ref || k == LBracket || k == RBracket }

// IsSoft reports whether k is a keyword only at the start of a statement or of a parameter, and a name elsewhere.
func (k Kind) IsSoft() bool {
	switch k {
	case Switch, Label, Default, Const, Style, Function, EndFunction, Procedure, EndProcedure, Return, Ref:
		return true
	}
	return false
}

// IsOperatorWord reports whether k is an operator that dialects spell.
func (k Kind) IsOperatorWord() bool { return Or <= k && k <= Power }

// IsComparison reports whether k is one of the six comparisons.
func (k Kind) IsComparison() bool { return Equal <= k && k <= GreaterEqual }

// IsAssignment reports whether k is := or a compound assignment.
func (k Kind) IsAssignment() bool { return Assign <= k && k <= PowerAssign }

// IsCloser reports whether k is a word that only closes a block.
func (k Kind) IsCloser() bool {
	switch k {
	case EndIf, EndWhile, EndFor, EndSwitch, EndFunction, EndProcedure:
		return true
	}
	return false
}

// EndsValue reports whether an expression can end in k.
func (k Kind) EndsValue() bool {
	switch k {
	case Name, Number, String, True, False, RParen, RBracket, Bang, Inc, Dec:
		return true
	}
	return false
}

// StartsClause reports whether k can start a statement, or continue or close a block.
func (k Kind) StartsClause() bool {
	switch k {
	case LBrace, RBrace:
		return true
	case Then, From, To, Step: // these go inside a header
		return false
	}
	return Read <= k && k <= Return
}

var applied = [Count]Kind{
	PlusAssign: Plus, MinusAssign: Minus, StarAssign: Star, SlashAssign: Slash,
	DivAssign: Div, ModAssign: Mod, PowerAssign: Power, Inc: Plus, Dec: Minus,
}

// Applies returns the operator of a compound assignment or an increment, and EOF for any other kind.
func (k Kind) Applies() Kind { return applied[k] }

var precedences = [Count]uint8{
	Or:    1,
	And:   2,
	Equal: 3, NotEqual: 3, Less: 3, LessEqual: 3, Greater: 3, GreaterEqual: 3,
	Plus: 4, Minus: 4, Concat: 4,
	Star: 5, Slash: 5, Div: 5, Mod: 5,
}

// Precedence returns how tightly a left-to-right binary operator binds, from 1, and 0 for any other kind.
func (k Kind) Precedence() int { return int(precedences[k]) }

// Flags are facts about a token.
type Flags uint8

// The flags of a token.
const (
	StartsLine Flags = 1 << iota // no other token comes before it on its line
	Flawed                       // it is miswritten, and Kind is what its author seems to have meant
)

// A Token is a token or a comment. It is small because a file has many.
type Token struct {
	Start, End int32
	Word       int32 // for a name or a keyword, its index among the file's spellings, from 1
	Tag
}

// A Tag is what a token is. It leaves Token with four fields, the most that the compiler keeps in registers.
type Tag struct {
	Kind  Kind
	Flags Flags
}

// New returns a token that is no word.
func New(kind Kind, start, end int, flags Flags) Token {
	return Token{Start: int32(start), End: int32(end), Tag: Tag{kind, flags}}
}

// Span returns where the token is.
func (t Token) Span() source.Span { return source.Span{Start: int(t.Start), End: int(t.End)} }

// Has reports whether the token has a flag.
func (t Token) Has(f Flags) bool { return t.Flags&f != 0 }
