// Package query answers an editor's questions about an IPE program: it is IPE's lang.Editor.
//
// It keeps no index but that of the subprograms. A query finds its place by binary search and makes at most a
// few passes over the names or the tree, so a keystroke pays only for what is asked.
package query

import (
	"sort"
	"strings"
	"sync"
	"unicode"

	"example.com/ipe/analysis/internal/ipe/flow"
	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

type editor struct {
	*tree.Program
	flow     *flow.Info
	dialects *dialect.Set

	directory func() directory // made when it is first needed
}

// New returns the editor of a program. The dialects are those that it could be in.
func New(p *tree.Program, info *flow.Info, dialects *dialect.Set) lang.Editor {
	return newEditor(p, info, dialects)
}

func newEditor(p *tree.Program, info *flow.Info, dialects *dialect.Set) *editor {
	e := &editor{Program: p, flow: info, dialects: dialects}
	e.directory = sync.OnceValue(e.makeDirectory)
	return e
}

func (e *editor) text(t token.Token) string { return e.File.Slice(t.Span()) }

func (e *editor) key(t token.Token) string { return dialect.Fold(e.text(t)) }

// firstAfter returns the index of the first token that ends after an offset, or len(tokens).
func firstAfter(tokens []token.Token, offset int) int {
	return sort.Search(len(tokens), func(i int) bool { return int(tokens[i].End) > offset })
}

// token returns the token at an index. Before the first and after the last there is EOF.
func (e *editor) token(i int) token.Token {
	if i < 0 || i >= len(e.Tokens) {
		return token.Token{}
	}
	return e.Tokens[i]
}

// indexAt returns the index of the token under a cursor, or -1. A word that ends there comes before a sign
// that starts there.
func (e *editor) indexAt(offset int) int {
	i := firstAfter(e.Tokens, offset)
	this, before := e.token(i), e.token(i-1)
	inside := this.Kind != token.EOF && int(this.Start) <= offset
	switch {
	case inside && (this.Word != 0 || vocab.Word(this.Kind) != nil):
		return i
	case before.Word != 0 && int(before.End) == offset:
		return i - 1
	case inside:
		return i
	}
	return -1
}

// nameAt returns the mention that a cursor touches, or nil.
func (e *editor) nameAt(offset int) *tree.Name {
	i := sort.Search(len(e.Names), func(i int) bool { return e.Names[i].End >= offset })
	if i < len(e.Names) && e.Names[i].Start <= offset {
		return e.Names[i]
	}
	return nil
}

// assigns reports whether a mention gives its variable a value. One in text that could not be read is
// marked as doing everything.
func assigns(name *tree.Name) bool {
	return name.Use&tree.Writes != 0 && name.Use != tree.Reads|tree.Writes|tree.Unsure
}

// creates reports whether a mention gives a value to its whole variable, and not only to an element.
func creates(name *tree.Name) bool { return assigns(name) && name.Use&tree.Part == 0 }

// firstWrite returns the first mention that gives a variable a value, or nil.
func (e *editor) firstWrite(variable int32) *tree.Name {
	for _, name := range e.Names {
		if name.Variable == variable && creates(name) {
			return name
		}
	}
	return nil
}

func (e *editor) isBuiltin(variable int32) bool {
	_, found := e.Constant(variable)
	return found
}

func (e *editor) classOf(variable int32) lang.Class {
	if _, isConstant := e.flow.Ever(variable); isConstant || e.isBuiltin(variable) {
		return lang.Constant
	}
	if e.parameter(variable) != nil {
		return lang.Parameter
	}
	return lang.Variable
}

// declaredConstants reports, by variable, whether a CONST names it. Those of the main program are seen everywhere.
func (e *editor) declaredConstants() []bool {
	declared := make([]bool, len(e.Variables))
	tree.Inspect(&e.Body, func(n tree.Node) bool {
		if s, ok := n.(*tree.Const); ok && s.Name != nil {
			declared[s.Name.Variable] = true
		}
		_, isExpr := n.(tree.Expr)
		return !isExpr
	})
	return declared
}

// compounds visits the statements that hold blocks and touch a span, each before those inside it.
func (e *editor) compounds(span source.Span, visit func(tree.Compound)) {
	tree.Inspect(&e.Body, func(n tree.Node) bool {
		if r := n.Range(); r.End < span.Start || r.Start > span.End {
			return false
		}
		switch n := n.(type) {
		case tree.Compound:
			visit(n)
		case *tree.Block, *tree.Arm:
		default:
			return false
		}
		return true
	})
}

// wordsOf returns the words that give a statement its shape, in order. A missing one is empty.
func (e *editor) wordsOf(s tree.Compound) []source.Span {
	words := []source.Span{s.Parts().Open}
	switch s := s.(type) {
	case *tree.If:
		words = append(words, s.ThenWord, s.ElseWord)
	case *tree.While:
		words = append(words, s.DoWord)
	case *tree.For:
		words = append(words, s.FromWord, s.ToWord, s.StepWord, s.DoWord)
	case *tree.Switch:
		for _, arm := range s.Arms {
			words = append(words, arm.Word)
		}
	case *tree.Subprogram:
		for _, t := range e.Tokens[firstAfter(e.Tokens, s.Start):firstAfter(e.Tokens, s.End)] {
			if t.Kind == token.Return {
				words = append(words, t.Span())
			}
		}
	}
	return append(words, s.Parts().Close)
}

// ownerOf returns the statement that has a token among its words, or nil.
func (e *editor) ownerOf(t token.Token) (owner tree.Compound) {
	e.compounds(t.Span(), func(s tree.Compound) {
		for _, word := range e.wordsOf(s) {
			if word == t.Span() && !word.Empty() {
				owner = s
			}
		}
	})
	return owner
}

// oneLine returns a span's tokens on one line, with no comments, and cut short if they are many.
func (e *editor) oneLine(span source.Span) string {
	const most = 60
	var line []rune
	first := firstAfter(e.Tokens, span.Start)
	for i := first; i < len(e.Tokens) && int(e.Tokens[i].Start) < span.End; i++ {
		if i > first && e.Tokens[i-1].End < e.Tokens[i].Start {
			line = append(line, ' ')
		}
		for _, r := range e.text(e.Tokens[i]) {
			if len(line) >= most {
				return string(line) + "…"
			}
			line = append(line, diag.Printable(r))
		}
	}
	return string(line)
}

// speller writes the vocabulary as the file does. The word in a span is being typed, and counts only if
// there is no other.
func (e *editor) speller(typed source.Span) (_ *vocab.Speller, recase func(string) string) {
	const enough = 32
	cases := [...]func(string) string{strings.ToLower, strings.ToUpper, capitalize}
	var votes [len(cases)]int
	vote := func(word string) {
		if lower := strings.ToLower(word); word == lower {
			votes[0]++
		} else if word == strings.ToUpper(word) && word != capitalize(lower) {
			votes[1]++
		} else {
			votes[2]++
		}
	}
	seen := 0
	for i := 0; i < len(e.Tokens) && seen < enough; i++ {
		t := e.Tokens[i]
		beingTyped := !typed.Empty() && int(t.Start) == typed.Start
		if isKeyword(t) && !beingTyped && t.End-t.Start > 1 {
			vote(e.text(t))
			seen++
		}
	}
	if seen == 0 {
		vote(e.File.Slice(typed))
	}
	best := 0
	for i, n := range votes {
		if n > votes[best] {
			best = i
		}
	}
	return vocab.In(e.Dialect, cases[best]), cases[best]
}

// isKeyword reports whether a token is one of the dialect's words, well written and made of letters.
func isKeyword(t token.Token) bool { return t.Kind.IsWord() && t.Word != 0 && !t.Has(token.Flawed) }

// capitalize puts the first letter in upper case: "_borrar" gives "_Borrar".
func capitalize(word string) string {
	for i, r := range word {
		if unicode.IsLetter(r) {
			return word[:i] + strings.Replace(word[i:], string(r), string(unicode.ToUpper(r)), 1)
		}
	}
	return word
}
