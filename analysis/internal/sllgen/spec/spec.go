// Package spec finds SLLGEN's two lists in a Scheme text, and checks their shapes and their names.
package spec

import (
	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Spec is as much of the two lists as could be read.
type Spec struct {
	Scheme           *scheme.Text
	Lexical, Grammar source.Span // the lists; empty for one that was not found
	Rules            []Rule
	Productions      []Production // the first one's head is the start
	Faults           []*diag.Diagnostic
}

// A Name is a symbol where it is written. It is empty if it is missing.
type Name struct {
	source.Span
	Text string
}

// A Rule is an entry of the lexical table.
type Rule struct {
	source.Span
	Class       Name
	Pattern     Regexp // a Concat
	Outcome     Outcome
	OutcomeSpan source.Span
	Broken      bool // it has an error, so only its class can be trusted
}

// An Outcome is what becomes of a rule's match. Between matches of one length, the lesser wins.
type Outcome uint8

// The outcomes. A literal of the grammar is a rule of outcome MakeString that comes before all others.
const (
	String Outcome = iota
	MakeString
	Symbol
	MakeSymbol
	Number
	MakeNumber
	Skip
)

// Outcomes are their names.
var Outcomes = [...]string{"string", "make-string", "symbol", "make-symbol", "number", "make-number", "skip"}

func (o Outcome) String() string { return Outcomes[o] }

// Modern returns the outcome that gives the same values and has no "make-" in its name.
func (o Outcome) Modern() Outcome {
	if o == MakeString || o == MakeSymbol || o == MakeNumber {
		return o - 1
	}
	return o
}

// A Regexp is a pattern of characters.
type Regexp struct {
	source.Span
	Kind  RegexpKind
	Text  string   // of Chars, and the one character of Not
	Parts []Regexp // of Or and Concat, and the one of Star
}

// A RegexpKind is a form of Regexp.
type RegexpKind uint8

// The forms of Regexp.
const (
	Chars RegexpKind = iota // a string or a character
	Letter
	Digit
	Whitespace
	Any
	Not
	Or
	Concat
	Star // arbno
)

// A Production is an entry of the grammar.
type Production struct {
	source.Span
	Head     Name
	Items    []Item
	Name     Name
	Broken   bool // its items have an error in their shape, so some may be missing
	Repeated bool // an earlier one is the same in all, so it adds nothing
}

// An Item is a part of a production's right side.
type Item struct {
	source.Span
	Kind      ItemKind
	Text      string // a literal's characters, or a name
	Body      []Item // of a repetition
	Separator *Item  // of a SeparatedList: a Literal, or nil in a broken production
}

// An ItemKind is a form of Item.
type ItemKind uint8

// The forms of Item. A name that is both a nonterminal's and a class's is the nonterminal.
const (
	Literal ItemKind = iota
	Nonterminal
	Class
	Undefined // a name that is neither, or whose class is always skipped
	Arbno
	SeparatedList
)

// The limits of the two lists. Past one, a Spec has an error and no rules or productions.
const (
	MaxDepth    = 100     // of a regexp or an item
	MaxItems    = 50_000  // productions and their items, at any depth, together
	MaxTokens   = 5_000   // different literals and classes
	MaxPatterns = 100_000 // regexps, and characters in them and in the different literals, together
)
