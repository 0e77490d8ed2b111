// Package parser builds the tree of an IPE program from any text, with one error for each mistake.
//
// It works in two steps. First it cuts the tokens into a flat list of clauses: simple statements, block headers,
// middles such as ELSE, and closers. Then it nests the clauses. Three things are kept apart:
//
//   - The grammar: clause.go, header.go, expr.go and nest.go, where a function reads as its rule.
//   - Recovery. A mistake inside a clause is reported once; the parser then supplies the missing token or skips to
//     where the next clause starts, so it never spills over (recovery.go). If the clauses do not nest, it searches
//     for the fewest repairs that make them, with indentation to choose between equals (nest_repair.go).
//   - What beginners tend to write. Each habit is one small function, listed in a table of habits.go.
//
// A text is first read by the grammar alone. Only one that fails is read again with guesses.
package parser

import (
	"math"
	"slices"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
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
	// Weight is that of what was read. See IsOverweight.
	Weight lang.Weight

	lexer  *lexer.Lexer
	isShed bool

	// What it takes to make the same reading again.
	text    *Text
	guessed bool
	budget  int
}

// ReadsAlike reports whether another dialect would surely have read the text, as far as it was read, in the same way.
func (r *Result) ReadsAlike(other *dialect.Dialect) bool { return r.lexer.ReadsAlike(other) }

// Expression reads a text that is one expression, and gives it as the only statement of a program.
func Expression(file *source.File, d *dialect.Dialect, others *dialect.Set) *Result {
	return Fragment(file, &tree.Program{Dialect: d}, others, true)
}

// Fragment reads statements or an expression that run inside a program, and may call its subprograms.
func Fragment(file *source.File, around *tree.Program, others *dialect.Set, isExpression bool) *Result {
	text := NewText(file, others)
	read := func(guessing bool, budget int) *Result {
		p := newParser(text, around.Dialect, guessing, budget)
		p.around = around
		if isExpression {
			return p.loneExpression()
		}
		return p.program()
	}
	strict := read(false, 0)
	if strict.Misfit == 0 {
		return strict
	}
	guessed := read(true, math.MaxInt)
	if guessed.Misfit == 0 {
		return strict
	}
	guessed.Unfinished = strict.Unfinished
	return guessed
}

func (p *parser) loneExpression() *Result {
	x := p.expr()
	p.got(token.Semicolon)
	if p.tok.Kind != token.EOF {
		p.fail(p.explain(pastValue))
	}
	p.out.Body.Stmts = []tree.Stmt{&tree.ExprStmt{Span: x.Range(), X: x}}
	return p.finish()
}

type parser struct {
	out      *Result
	lex      *lexer.Lexer
	file     *source.File
	dialect  *dialect.Dialect
	others   *dialect.Set
	guessing bool // the text is known to be wrong
	wordless bool // only the place of an error matters, and to explain one may take a pass over the whole text
	budget   int
	around   *tree.Program // what a fragment runs inside; nil for a whole text

	index   int         // of tok in lex.Tokens
	tok     token.Token // the next token to take
	lastEnd int         // where the last token taken ends
	lexed   int         // how many of the lexer's diagnostics have been counted

	current clause       // the one being read
	state   state        // how it is going
	depth   int          // of the current expression
	dropped []*tree.Name // the names skipped in it
	items   writtenItems

	tally          diag.Allowance
	clauses        []clause // those that are not nested yet
	built          *builder // nil until some are
	statementCalls []*tree.Call
	unfolded       map[string]int32 // Word.Variable, by key, of the names that Lexer.Spelt does not find by their keys
	negations      []string         // the bare spellings of NOT in all the dialects; nil until they are needed
	defined        map[string]bool  // the names of the subprograms; nil until they are needed
	links          []tree.Link      // a stack, for the chains being read
	nodes          nodes

	// What habits go by.
	habits        *habitIndexes
	wanted        token.Kind                   // the word that is due, at atHeaderWord
	brackets      struct{ opener, closer int } // the indexes of the tokens, at inBrackets
	open          [token.Count]int             // by first word, how many blocks seem to be open
	badNames      map[int32]*diag.Diagnostic   // by variable; each is reported once
	badCalls      map[string]*diag.Diagnostic  // the same, for the names of subprograms
	guessed       map[int32]*diag.Diagnostic   // the slips in first words, by the index of the token
	endWords      map[int32]endWord            // the slips in the last words of headers, by the clause's first token
	elseIfs       map[int32]*diag.Diagnostic   // of each "elif", by the token of its IF
	withdrawn     map[*diag.Diagnostic]bool    // errors that turned out to be part of a larger one
	guesses       map[guessKey]guess
	mayDefine     func() bool                // Text.MayDefineSubprogram
	surveyed      *survey                    // nil until it is needed
	inList        bool                       // a reader is taking values with commas between them
	reworded      map[int32]*diag.Diagnostic // the headers that stand for another kind of loop, by first token
	rewritten     map[int32]rewrittenHeader  // the headers of subprograms that have a habit, by first token
	marked        []markedArgument
	needless      map[int32]diag.Fix    // what deletes the condition of an ELSE, by the token of its IF
	labelLists    map[int]labelList     // by the offset of the case
	spacedNames   map[string]spacedName // by the name without its spaces, folded
	declaredTexts map[string]bool       // the variables declared as strings
	coined        map[string]bool       // the names that fixes bring in
	lastCoined    int                   // the number at the end of the last of those
}

func newParser(t *Text, d *dialect.Dialect, guessing bool, budget int) *parser {
	file, others, text := t.File, t.Dialects, t.File.Text
	if guessing {
		text = t.withoutStreams()
	}
	lex := lexer.New(text, d, others, guessing)
	p := &parser{
		out: &Result{Program: &tree.Program{File: file, Dialect: d}, lexer: lex},
		lex: lex, file: file, dialect: d, others: others, guessing: guessing, budget: budget,
		tally: diag.Allowance{Spare: t.Spare}, unfolded: map[string]int32{}, badNames: map[int32]*diag.Diagnostic{},
		badCalls: map[string]*diag.Diagnostic{},
		guessed:  map[int32]*diag.Diagnostic{}, guesses: map[guessKey]guess{},
		endWords: map[int32]endWord{}, elseIfs: map[int32]*diag.Diagnostic{}, withdrawn: map[*diag.Diagnostic]bool{},
	}
	if guessing {
		p.reworded, p.needless, p.labelLists = map[int32]*diag.Diagnostic{}, map[int32]diag.Fix{}, map[int]labelList{}
		p.habits, p.rewritten = sharedIndexes(), map[int32]rewrittenHeader{}
		p.spacedNames, p.declaredTexts, p.coined = map[string]spacedName{}, map[string]bool{}, map[string]bool{}
	}
	p.out.text, p.out.guessed, p.mayDefine = t, guessing, t.MayDefineSubprogram
	p.out.Body.Span = source.Span{End: len(file.Text)}
	p.tok = p.peek(0)
	return p
}

func (p *parser) readClauses() {
	nestsEarly := !p.guessing && len(p.file.Text) >= longText
	if nestsEarly {
		p.clauses = make([]clause, 0, clausesHeld)
	}
	for p.tok.Kind != token.EOF && !p.overBudget() && !p.lex.IsFull() {
		p.clause()
		if nestsEarly && len(p.clauses) == cap(p.clauses) && !p.overBudget() {
			p.nestEarly()
		}
	}
}

// program reads the text, or what is left of it.
func (p *parser) program() *Result {
	p.readClauses()
	if p.lex.IsFull() && !p.overBudget() {
		return p.overweight()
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
	p.out.Weight, p.out.budget = p.lex.Weight(), p.budget
	if !p.overBudget() {
		p.adviseOnNames()
		p.adviseOnSubprogramNames()
		resolve(p.out.Program)
		p.confirmMarkedArguments()
	}
	if p.guessing {
		p.lex.Tokens = slices.DeleteFunc(p.lex.Tokens, isInvented)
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
	p.out.Diagnostics = slices.DeleteFunc(list, func(d *diag.Diagnostic) bool { return d == nil || p.withdrawn[d] })
	return p.out
}
