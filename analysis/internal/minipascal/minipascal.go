// Package minipascal is the front end of Mini-Pascal. In one pass it parses, checks the types and emits
// the internal form.
//
//	program   = "program" name ";" "var" decl ";" {decl ";"} block "."
//	decl      = name {"," name} ":" type
//	type      = "integer" | "real" | "char" | "boolean" | "string" | "list" "of" type
//	block     = "begin" {statement} "end"
//	statement = variable ":=" expr ";" | block | name "." "append" "(" expr ")" ";"
//	          | "read" "(" variable {"," variable} ")" ";" | "write" "(" expr {"," expr} ")" ";"
//	          | "if" cond "then" block ["else" block] | "while" cond "do" block
//	variable  = name ["[" expr "]"]
//
// Expressions and conditions are read alike, and told apart by their types. After
// a syntax error nothing more is reported until the next statement, declaration or block.
package minipascal

import (
	"slices"
	"sync"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

type parser struct {
	onepass.Cursor
	// surplus is how many more times the text has "begin" than "end", less those that have been accounted for.
	surplus          int
	undeclared       map[string]bool // the names that have been reported
	blocks, brackets int             // how deep it is in each
	listing          bool            // it is among the items of a write
	eol              func() string
	lostName         bool // a declaration lacks a name, which may be any that is not declared
	fragment         bool
	charting         bool
	steps            []lang.Step // of the block that is being read, if charting
}

func newParser(file *source.File) *parser {
	p := &parser{
		Cursor: onepass.Cursor{Document: onepass.New(file, syntax)}, undeclared: map[string]bool{},
		eol: sync.OnceValue(file.EOL),
	}
	p.Scan()
	return p
}

// Analyze reads a program.
func Analyze(file *source.File) lang.Document {
	p := newParser(file)
	p.program()
	p.ReadFragment = func(text string, form lang.Form) *onepass.Document { return ReadFragment(p.Document, text, form) }
	p.Steps = func() []lang.Step {
		again := newParser(file)
		again.charting = true
		again.program()
		return again.steps
	}
	return p.Finish()
}

// ReadFragment reads an expression, a condition or some statements, on the variables of a program in any language.
func ReadFragment(program *onepass.Document, text string, form lang.Form) *onepass.Document {
	p := newParser(source.New("", text))
	p.Variables, p.fragment = slices.Clip(program.Variables), true
	for i, t := range p.Tokens {
		if t.Kind != onepass.Name && !slices.Contains(lang.MiniPascal.Signs, p.Word(t)) {
			if _, found := program.Lookup(p.Text(t), false); found {
				p.Tokens[i] = p.As(t, "") // in stack code, "end" is a name like any other
			}
		}
	}
	for i, v := range p.Variables {
		p.Define(onepass.Definition{Symbol: lang.Symbol{Class: lang.Variable}, Text: v.Name, Index: i})
	}
	if form == lang.Expression {
		p.expr()
		if !p.Done() {
			p.unexpected()
		}
	}
	for !p.Done() && !p.Failed() {
		p.statement()
	}
	p.Settle()
	return p.Finish()
}

func (p *parser) program() {
	p.respell()
	start, label := p.Here().Start, "program"
	if p.Got("program") {
		if name, ok := p.newName(); ok {
			label += " " + p.Text(name)
		}
		for p.semicolon(true); p.Is(";"); {
			p.extra()
		}
		p.Muted = p.Muted && (p.Done() || !p.Token().First)
	} else {
		p.Fail(diag.NoHeader.At(p.Here()))
		if p.Word(p.Peek(1)) == ";" {
			p.recover()
		}
	}
	p.declarations()
	if !p.Done() || !p.Muted {
		p.block(source.Span{}, true)
	}
	if !p.Got(".") {
		p.finalDot()
	} else {
		p.Settle()
		if !p.Done() {
			p.Fail(diag.AfterTheEnd.At(p.Here()))
		}
	}
	p.Node(label, p.Since(start))
}

func (p *parser) finalDot() {
	fix := diag.Insert(p.Last().End, ".", ".")
	if p.Word(p.Peek(-1)) == ";" {
		fix = diag.Replace(p.Last(), ".")
	}
	p.Fail(diag.NoFinalDot.At(p.Last()).Offer(fix))
}

// atDeclaration reports whether a declaration starts here.
func (p *parser) atDeclaration() bool {
	if !p.isWordLike(p.Token()) {
		return false
	}
	next := p.Peek(1)
	colonFollows := p.Word(next) == ":" && p.Word(p.Peek(2)) != "="
	lacksColon := p.Token().Kind == onepass.Name && next.Kind == onepass.Type
	return p.Word(next) == "," || colonFollows || lacksColon
}

func (p *parser) declarations() {
	switch {
	case p.Got("var"):
		p.Settle()
		if p.Is("begin") {
			p.Fail(diag.NoVariables.At(p.Last()))
		}
	case p.atDeclaration():
		p.Fail(diag.MissingLeader.At(p.Here(), "var").Offer(diag.Insert(p.Here().Start, "var ", "var")))
	case p.Done():
		p.Fail(diag.NoVariables.At(p.Last()))
	default:
		p.Fail(diag.NoVariables.At(p.Here()))
	}
	for !p.Done() && (p.atDeclaration() || !p.atBody()) {
		p.Settle()
		if p.Is(";") || p.Is("var") && !p.atDeclaration() {
			p.extra()
		} else {
			p.declaration()
		}
	}
}

// atBody reports whether the current token belongs to a block.
func (p *parser) atBody() bool { return p.atBlockWord() || p.atStatement() }

func (p *parser) declaration() {
	start, first, index := p.Here().Start, len(p.Definitions), p.Index
	for more := true; more; more = p.Got(",") || p.missingComma() {
		if name, ok := p.newName(); ok {
			p.declare(name)
		} else if p.Muted {
			p.lostName = true
		}
	}
	p.expect(":")
	t, span := p.typeName(), p.Since(start)
	for i := first; i < len(p.Definitions); i++ {
		def := &p.Definitions[i]
		def.Span, def.Detail, def.Shown = span, t.Text(), def.Text+": "+t.Text().EN
		p.Variables[def.Index].Type = t
	}
	p.Emit(stackcode.DeclType, int(t), span)
	p.Node("var "+t.Text().EN, span)
	if p.Index == index {
		p.Take()
	}
	p.semicolon(true)
}

func (p *parser) missingComma() bool {
	missing := p.Token().Kind == onepass.Name && !p.Token().First && p.atDeclaration()
	if missing {
		p.expect(",")
	}
	return missing
}

// newName takes a name that is being introduced.
func (p *parser) newName() (onepass.Token, bool) {
	t, next := p.Token(), p.Word(p.Peek(1))
	placedAsName := next == "," || next == ":" || next == ";"
	switch {
	case t.Kind == onepass.Name:
		return p.Take(), true
	case p.isWordLike(t) && placedAsName:
		p.Object(diag.ReservedName.At(t.Span(), p.Word(t)))
		p.undeclared[p.Word(t)] = true
		p.Take()
	case t.First && p.Index > 0 && p.Word(p.Peek(-1)) != ";":
		p.Fail(diag.MissingNewName.At(p.Last()))
	default:
		p.Fail(diag.MissingNewName.At(t.Span()))
	}
	return onepass.Token{}, false
}

func (p *parser) declare(name onepass.Token) {
	text, span := p.Text(name), name.Span()
	symbol := lang.Symbol{Span: span, Name: span, Class: lang.Variable}
	i, isNew := p.Define(onepass.Definition{Symbol: symbol, Text: text, Index: len(p.Variables)})
	p.Mention(i, name, false)
	if !isNew {
		p.Object(diag.DeclaredTwice.At(span, p.Shown(span)).Relate(p.Definitions[i].Name, diag.NoteFirstHere))
		return
	}
	p.Emit(stackcode.Var, len(p.Variables), span)
	p.Node("name "+text, span)
	p.Variables = append(p.Variables, stackcode.Variable{Name: text})
}

func (p *parser) typeName() stackcode.Type {
	start, lists := p.Here().Start, 0
	for ; p.Got("list"); lists++ {
		p.expect("of")
	}
	t := stackcode.TypeNamed(p.Word(p.Token()))
	if t == 0 {
		p.Fail(diag.NoSuchType.At(p.hereOrLast()))
		return 0
	}
	p.Take()
	switch lists {
	case 0:
		return t
	case 1:
		return t | stackcode.List
	}
	p.Object(diag.ListOfLists.At(p.Since(start)))
	return 0
}
