// Package parser builds the tree of an IPE program from any text, with one error for each mistake.
//
// It works in two steps. First it cuts the tokens into a flat list of clauses:
// simple statements, block headers, middles such as ELSE, and closers. A mistake
// inside a clause is reported once; the parser then supplies the missing token or
// skips to where the next clause starts, so it never spills over. Then it nests the
// clauses. If they do not nest, it searches for the fewest repairs that make them,
// with indentation to choose between equals (see nest_repair.go).
package parser

import (
	"math"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A Result is a tree with what is wrong in its text.
type Result struct {
	*tree.Program
	Diagnostics []*diag.Diagnostic // in order of place
	Broken      []source.Span      // the clauses that have an error, in order

	// Misfit measures how badly the dialect suits the text: one for each error,
	// and two for one that is another dialect's spelling. It is zero for a clean text.
	Misfit int
	// LostTarget, if not zero, is the offset from which any variable may have been set by a statement that
	// lacks its name.
	LostTarget int
	// Reached is how far the parser read.
	Reached int
	// Unfinished says that the text is only wrong in ending too soon. Try sets it.
	Unfinished bool

	lexer *lexer.Lexer
}

// ReadsAlike reports whether another dialect would surely have read the text, as far as it was read, in the same way.
func (r *Result) ReadsAlike(other *dialect.Dialect) bool { return r.lexer.ReadsAlike(other) }

// Parse reads a whole text. The other dialects serve to explain foreign spellings.
func Parse(file *source.File, d *dialect.Dialect, others *dialect.Set) *Result {
	if r := Try(file, d, others); r.Misfit == 0 {
		return r
	}
	return Recover(file, d, others, math.MaxInt)
}

// Try reads a text up to its first error. Its tree is whole only if Misfit is zero.
func Try(file *source.File, d *dialect.Dialect, others *dialect.Set) *Result {
	return newParser(file, d, others, false, 0).program()
}

// Recover reads a text that is known to have errors. It gives up once Misfit is over the budget.
func Recover(file *source.File, d *dialect.Dialect, others *dialect.Set, budget int) *Result {
	return newParser(file, d, others, true, budget).program()
}

// Expression reads a text that is one expression, and gives it as the only statement of a program.
func Expression(file *source.File, d *dialect.Dialect, others *dialect.Set) *Result {
	p := newParser(file, d, others, false, 0)
	x := p.expr()
	p.got(token.Semicolon)
	if p.tok.Kind != token.EOF {
		p.fail(p.afterValue())
	}
	p.out.Body.Stmts = []tree.Stmt{&tree.ExprStmt{Span: x.Range(), X: x}}
	return p.finish()
}

type parser struct {
	out     *Result
	lex     *lexer.Lexer
	file    *source.File
	dialect *dialect.Dialect
	others  *dialect.Set
	repair  bool
	budget  int

	index   int         // of tok in lex.Tokens
	tok     token.Token // the next token to take
	lastEnd int         // where the last token taken ends
	lexed   int         // how many of the lexer's diagnostics have been counted

	failed   bool // the current clause has an error
	derailed bool // and one that leaves its shape in doubt, so more syntax errors in it would be echoes
	ownLine  bool // the current clause starts its line
	lost     bool // the parser is skipping, and reports nothing
	depth    int  // of the current expression

	dropped []*tree.Name // the names skipped in the current clause

	openDos, openRepeats, openSwitches int // how many blocks of each kind seem to be open

	tally     diag.Tally
	clauses   []clause
	variables map[string]int32
	badNames  map[int32]*diag.Diagnostic // by variable; each is reported once
	guessed   map[int32]*diag.Diagnostic // the slips in first words, by the index of the token
	guesses   map[guessKey]guess
	links     []tree.Link // a stack, for the chains being read
	nodes     nodes
}

func newParser(file *source.File, d *dialect.Dialect, others *dialect.Set, repair bool, budget int) *parser {
	lex := lexer.New(file.Text, d, others, repair)
	p := &parser{
		out: &Result{Program: &tree.Program{File: file, Dialect: d}, lexer: lex},
		lex: lex, file: file, dialect: d, others: others, repair: repair, budget: budget,
		variables: map[string]int32{}, badNames: map[int32]*diag.Diagnostic{},
		guessed: map[int32]*diag.Diagnostic{}, guesses: map[guessKey]guess{},
	}
	p.out.Body.Span = source.Span{End: len(file.Text)}
	p.tok = p.peek(0)
	return p
}

func (p *parser) program() *Result {
	for p.tok.Kind != token.EOF && !p.overBudget() {
		p.clause()
	}
	if !p.overBudget() {
		p.nest()
	}
	return p.finish()
}

func (p *parser) overBudget() bool {
	for ; p.lexed < len(p.lex.Diagnostics); p.lexed++ {
		p.report(p.lex.Diagnostics[p.lexed])
	}
	return p.out.Misfit > p.budget
}

func (p *parser) finish() *Result {
	if !p.overBudget() {
		p.adviseOnNames()
	}
	p.out.Tokens, p.out.Comments, p.out.Reached = p.lex.Tokens, p.lex.Comments, int(p.tok.Start)
	p.out.Unfinished = p.out.Unfinished || p.lex.Unfinished
	diag.Sort(p.out.Diagnostics)
	// Advice on a token that turned out to be an error, as "==" for ":=", would only confuse.
	list := p.out.Diagnostics
	for i := 1; i < len(list); i++ {
		if list[i-1].Span == list[i].Span && list[i-1].Severity == diag.Warning && list[i].Severity == diag.Error {
			list[i-1] = nil
		}
	}
	p.out.Diagnostics = slices.DeleteFunc(list, func(d *diag.Diagnostic) bool { return d == nil })
	return p.out
}

// peek returns the token n places after the next one.
func (p *parser) peek(n int) token.Token {
	if i := p.index + n; i < len(p.lex.Tokens) {
		return p.lex.Tokens[i]
	}
	return p.fetch(n)
}

func (p *parser) fetch(n int) token.Token {
	for p.index+n >= len(p.lex.Tokens) {
		if !p.lex.More() {
			return p.lex.Tokens[len(p.lex.Tokens)-1]
		}
	}
	return p.lex.Tokens[p.index+n]
}

// take consumes the next token and returns where it was.
func (p *parser) take() source.Span {
	taken := p.tok
	if taken.Has(token.Flawed) {
		p.takeFlaw(taken)
	}
	if taken.Kind != token.EOF {
		p.index++
		p.lastEnd, p.tok = int(taken.End), p.peek(0)
	}
	return taken.Span()
}

// got takes the next token if it is of a kind.
func (p *parser) got(k token.Kind) bool {
	if p.tok.Kind != k {
		return false
	}
	p.take()
	return true
}

// become gives the next token the kind of its role.
func (p *parser) become(k token.Kind) {
	p.tok.Kind = k
	p.lex.Tokens[p.index] = p.tok
}

// joinable reports whether only spaces come before the token n places ahead, so that it and the one before
// may be mended as one.
func (p *parser) joinable(n int) bool {
	t := p.peek(n)
	return !t.Has(token.StartsLine) && strings.TrimFunc(p.file.Text[p.peek(n-1).End:t.Start], source.IsSpace) == ""
}

// mend treats the next n tokens as one of the kind that their author meant, and reports the slip.
func (p *parser) mend(n int, k token.Kind, d *diag.Diagnostic) {
	p.tok.End = p.peek(n - 1).End
	p.lex.Tokens = slices.Delete(p.lex.Tokens, p.index+1, p.index+n)
	p.tok.Flags |= token.Flawed
	p.become(k)
	p.slip(d)
}

func (p *parser) text(t token.Token) string { return p.file.Text[t.Start:t.End] }

// shown returns the text of a span, fit for a message.
func (p *parser) shown(s source.Span) string { return diag.Excerpt(p.file.Slice(s)) }

// since returns the span from an offset through the last token taken.
func (p *parser) since(start int) source.Span {
	return source.Span{Start: start, End: max(start, p.lastEnd)}
}

// nodes hands out the commonest nodes from chunks, which spares the allocator most of its work.
type nodes struct {
	names   chunk[tree.Name]
	numbers chunk[tree.Number]
	strings chunk[tree.String]
	parens  chunk[tree.Paren]
	chains  chunk[tree.Chain]
	links   chunk[tree.Link]
	assigns chunk[tree.Assign]
	simple  chunk[tree.ExprStmt]
	writes  chunk[tree.Write]
	lists   chunk[tree.Stmt]
}

type chunk[T any] struct {
	free []T
	size int
}

// list returns a copy of items.
func (c *chunk[T]) list(items ...T) []T {
	if len(items) > len(c.free) {
		c.size = min(2*c.size+8, 1024)
		c.free = make([]T, max(c.size, len(items)))
	}
	out := c.free[:len(items):len(items)]
	c.free = c.free[len(items):]
	copy(out, items)
	return out
}

func (c *chunk[T]) new(item T) *T {
	if len(c.free) == 0 {
		c.size = min(2*c.size+8, 1024)
		c.free = make([]T, c.size)
	}
	out := &c.free[0]
	*out, c.free = item, c.free[1:]
	return out
}
