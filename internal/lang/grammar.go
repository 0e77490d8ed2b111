package lang

import (
	"iter"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Grammar is a document that describes a language, and so can read other texts.
// Each method also returns the document's errors that bear on its result, which is nil if they leave none.
type Grammar interface {
	Document
	// Tables returns the sets and the LL(1) table. A conflict still leaves them.
	Tables() (*Tables, []*diag.Diagnostic)
	// Datatypes returns the types of the tree's nodes. A conflict does not bear on them.
	Datatypes() ([]Datatype, []*diag.Diagnostic)
	// Scanner returns what splits a text into tokens. A conflict does not bear on it.
	Scanner() (Scanner, []*diag.Diagnostic)
	// Parser returns what parses a text.
	Parser() (Parser, []*diag.Diagnostic)
}

// Tables are what a student works out by hand from a grammar. Each repetition is a nonterminal of its own.
type Tables struct {
	Tokens       []string      // a literal in its quotes, a class bare, and last EndOfText
	Nonterminals []Nonterminal // the start first
	Productions  []Production  // numbered from 1 in this order
}

// How the tables write the end of the text, and the empty text.
const (
	EndOfText = "$"
	Empty     = "ε"
)

// A Nonterminal is a row of the tables.
type Nonterminal struct {
	Name          string
	Repetition    string // as it is written, if the nonterminal stands for one or for the rest of one
	Nullable      bool   // it derives the empty text
	First, Follow []int  // indexes of Tokens, in order
	Cells         []Cell // those that are not empty, in the order of their tokens
}

// A Cell says what to do with a nonterminal before a token.
type Cell struct {
	Token       int
	Productions []int // indexes; more than one is a conflict
}

// A Production is one way of deriving a nonterminal.
type Production struct {
	Rule string // such as: expresion → "(" expresion ")"
	Name string // empty if it is a repetition's
}

// A Datatype is a define-datatype form. All its texts are written as Scheme reads them.
type Datatype struct {
	Name, Predicate string
	Variants        []Variant
}

// A Variant is the type of one production's nodes.
type Variant struct {
	Name   string
	Fields []Field
}

// A Field has a name, and a predicate such as "(list-of number?)".
type Field struct{ Name, Predicate string }

// A Scanner gives the tokens of a text that are not skipped. Each label is a class, or "literal".
// An error, which is at a place in that text, comes last and with no token.
type Scanner func(text *source.File) iter.Seq2[Item, *diag.Diagnostic]

// A Parser returns the tree of a text, or else the first error in it. If watch is not nil, it is
// called before each move; once it returns false the parser stops, and returns neither.
type Parser func(text *source.File, watch func(Move) bool) (Parsed, *diag.Diagnostic)

// A Parsed is the tree of a text.
type Parsed interface {
	// Nodes gives each node, list and value before what it holds. The label of a list is in a language.
	Nodes(diag.Lang) iter.Seq[Item]
	// Sexp gives the pieces of the tree as one line, without its end: (name field [item item]).
	Sexp() iter.Seq[string]
}

// A Move is one step of a parser.
type Move struct {
	Stack  []string    // as Tables writes them, from the top down to EndOfText; at most ShownOfStack
	Deeper bool        // there is more below those
	Next   source.Span // the token that the parser is looking at; empty at the end of the text
	Action diag.Text
	Stuck  bool // no move fits, so there is no action, and an error follows
}

// ShownOfStack is how much of a parser's stack a Move holds.
const ShownOfStack = 40
