package minipascal

import (
	"strconv"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

func (p *parser) statement() {
	p.Settle()
	switch word, lost := p.Word(p.Token()), p.lostLeader(); {
	case word == "if" && !p.atName() || lost == "if":
		p.branch()
	case word == "while" && !p.atName() || lost == "while":
		p.loop()
	case !p.fragment && p.atLateDeclaration(word):
		p.Fail(diag.LateDeclaration.At(p.Here()))
		p.Got("var")
		p.declaration()
	case p.atName():
		p.simple(lang.Process, p.assignment)
	case word == "begin":
		p.block(p.Here(), false)
	case word == "read":
		p.simple(lang.Input, p.read)
	case word == "write":
		p.simple(lang.Output, p.write)
	case word == ";":
		p.extra()
	case word == "else":
		p.Fail(diag.StrayWord.At(p.Here(), "else", "if"))
		p.Take()
	default:
		p.Fail(diag.NoSuchStatement.At(p.Here(), p.Shown(p.Here())))
		p.Take()
		p.recover()
	}
}

// atLateDeclaration reports whether a statement that starts with a word is a declaration, with or without "var".
func (p *parser) atLateDeclaration(word string) bool {
	return p.atDeclaration() || word == "var" && !p.undeclared[word]
}

// simple reads a statement that ends in ";", with a rule that returns its node's label.
func (p *parser) simple(kind lang.StepKind, rule func() string) {
	start, pc := p.Here().Start, len(p.Code)
	label := rule()
	text := p.Since(start)
	p.semicolon(false)
	p.Sites = append(p.Sites, stackcode.Site{Span: p.Since(start), PC: pc})
	p.Node(label, p.Since(start))
	p.chart(kind, p.Since(start), text)
}

// chart adds a step to the flowchart.
func (p *parser) chart(kind lang.StepKind, span, text source.Span, arms ...lang.Arm) {
	if p.charting {
		p.steps = append(p.steps, lang.Step{Span: span, Kind: kind, Text: p.OneLine(text), Arms: arms})
	}
}

// assignment also reads an append, which starts alike.
func (p *parser) assignment() string {
	next := p.Peek(1)
	if _, declared := p.Lookup(p.Text(p.Token()), false); !declared && !p.continuesTarget(next) {
		p.Fail(diag.NoSuchStatement.At(p.Here(), p.Shown(p.Here())))
		p.Take()
		p.skipLine()
		return "error"
	}
	if p.Word(next) == "." {
		return p.appending()
	}
	target := p.target()
	switch sign := p.Here(); {
	case p.Got(":="):
	case p.Got("="):
		p.Object(diag.EqualForAssign.At(sign, "=").Offer(diag.Replace(sign, ":=")))
	case p.Is(":") && p.Word(p.Peek(1)) == "=":
		p.Take()
		sign = sign.Through(p.Take().Span())
		p.Object(diag.ForeignAssign.At(sign, p.Shown(sign)).Offer(diag.Replace(sign, ":=")))
	default:
		p.Fail(diag.MissingWord.At(p.Last(), ":=", p.Shown(target.Span)))
		return "error"
	}
	p.want(p.value(), target.kind)
	p.Emit(stackcode.Assign, 0, p.Since(target.Start))
	return "assign"
}

func (p *parser) appending() string {
	list := p.name(true)
	p.Take()
	if !p.Is("append") && p.Word(p.Peek(1)) == "(" {
		p.Fail(diag.WrongWord.At(p.Here(), p.Shown(p.Here()), "append").
			Offer(diag.Replace(p.Here(), "append").SafeIf(false)))
		p.Take()
	} else {
		p.expect("append")
	}
	if list.kind != 0 && !list.kind.IsList() {
		p.Object(diag.NotAList.At(list.Span, p.Shown(list.Span), list.kind.Text()))
		list.kind = 0
	}
	p.bracketed(func() { p.want(p.value(), list.kind.Element()) })
	p.Emit(stackcode.Append, 0, p.Since(list.Start))
	return "append"
}

// items reads what a read or a write has in brackets.
func (p *parser) items(word string, item func() operand, op stackcode.Op, between func()) {
	p.Take()
	p.bracketed(func() {
		for {
			x := item()
			if x.kind.IsList() {
				p.Doubt(diag.WholeList.At(x.Span, p.Shown(x.Span), word))
			}
			p.Emit(op, 0, x.Span)
			if !p.Got(",") {
				return
			}
			between()
		}
	})
}

func (p *parser) read() string {
	p.items("read", func() operand {
		if !p.atName() {
			p.Fail(diag.MissingName.At(p.hereOrLast(), "read"))
			return operand{}
		}
		return p.target()
	}, stackcode.Read, func() {})
	return "read"
}

func (p *parser) write() string {
	start := p.Here().Start
	p.listing = true
	p.items("write", p.value, stackcode.Write, func() { p.Emit(stackcode.WriteSpace, 0, p.Last()) })
	p.listing = false
	p.Emit(stackcode.WriteLine, 0, p.Since(start))
	return "write"
}

// A header is the start of a branch or a loop, up to its condition's end.
type header struct {
	source.Span
	word, test source.Span
	construct  int
	exit       int // the instruction that jumps if the condition is false
}

// header reads a word, a condition and a closing word. The construct's code starts at an instruction.
func (p *parser) header(from int, closer, other string) header {
	h := header{word: p.Here(), construct: len(p.Constructs)}
	if p.Is("if") || p.Is("while") {
		if word := p.Word(p.Take()); p.Is(word) && !p.Token().First {
			p.extra()
		}
	}
	h.test = p.condition(p.expr()).Span
	h.Span, h.exit = p.Since(h.word.Start), len(p.Code)
	p.Sites = append(p.Sites, stackcode.Site{Span: h.Span, PC: from, Test: h.test, Until: h.exit})
	p.Constructs = append(p.Constructs, stackcode.Construct{Span: h.Span, From: from, Loop: closer == "do"})
	p.Emit(stackcode.JumpFalse, 0, h.Span)
	p.closeHeader(h.word, closer, other)
	return h
}

// arm reads a block of a construct, and returns its steps.
func (p *parser) arm(word source.Span) lang.Arm {
	outer := p.steps
	p.steps = nil
	p.block(word, false)
	arm := lang.Arm{Steps: p.steps}
	p.steps = outer
	return arm
}

// label makes the next label. It marks one instruction, and another jumps to it.
func (p *parser) label(mark, jump int) {
	p.Code[mark].Arg, p.Code[jump].Arg = int32(len(p.Labels)), int32(len(p.Labels))
	p.Labels = append(p.Labels, stackcode.Label{Name: "L" + strconv.Itoa(len(p.Labels)), PC: mark})
}

// emitHere adds a jump or a label that the last word read stands for, and returns its place.
func (p *parser) emitHere(op stackcode.Op) int {
	p.Emit(op, 0, p.Last())
	return len(p.Code) - 1
}

func (p *parser) branch() {
	h := p.header(len(p.Code), "then", "do")
	yes, no := p.arm(h.word), lang.Arm{}
	if p.Is("else") {
		skip := p.emitHere(stackcode.Jump)
		p.Settle()
		p.Take()
		otherwise := p.emitHere(stackcode.Mark)
		no = p.arm(p.Last())
		p.label(otherwise, h.exit)
		p.label(p.emitHere(stackcode.Mark), skip)
	} else {
		p.label(p.emitHere(stackcode.Mark), h.exit)
	}
	p.Constructs[h.construct].To = len(p.Code)
	p.Node("if", p.Since(h.Start))
	p.chart(lang.Branch, h.Span, h.test, yes, no)
}

func (p *parser) loop() {
	top := len(p.Code)
	p.Emit(stackcode.Mark, 0, p.Here())
	h := p.header(top, "do", "then")
	body := p.arm(h.word)
	p.label(top, p.emitHere(stackcode.Jump))
	p.label(p.emitHere(stackcode.Mark), h.exit)
	p.Constructs[h.construct].To = len(p.Code)
	p.Node("while", p.Since(h.Start))
	p.chart(lang.While, h.Span, h.test, body)
}

// atName reports whether a variable is here. A reserved word that has been refused as one passes.
func (p *parser) atName() bool {
	t := p.Token()
	if t.Kind == onepass.Name || len(p.undeclared) == 0 || !p.undeclared[p.Word(t)] {
		return t.Kind == onepass.Name
	}
	before, next := p.Peek(-1), p.Peek(1)
	isTarget := p.continuesTarget(next) && p.Word(next) != "."
	isOperand := before.Kind == onepass.Sign && p.Word(before) != ";" && p.Word(next) != "("
	return isTarget || isOperand
}
