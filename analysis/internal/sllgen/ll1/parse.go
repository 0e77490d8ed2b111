package ll1

import (
	"slices"

	"example.com/ipe/analysis/internal/sllgen/scan"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// The limits of a parse, which keep it within a laptop's memory.
const (
	maxNodes = 20_000_000
	maxTasks = 10_000_000
)

// A task is an entry of the parser's stack.
type task struct {
	kind  taskKind
	index int32
	mark  int32
}

type taskKind uint8

const (
	match  taskKind = iota // the token of that index
	expand                 // the nonterminal of that index
	repeat                 // the same, for a repetition that has not begun
	reduce                 // the fields of the production of that index, which starts at the offset mark
	gather                 // the rounds of the repetition of that index, whose values are those from mark on
)

type parser struct {
	*Grammar
	text   *source.File
	reader *scan.Reader
	watch  func(lang.Move) bool

	ranked      [][]*production // by nonterminal
	classOfRule []int           // a token, or -1 if the grammar does not use the class

	next           scan.Token
	class, literal int // the tokens that it counts as, or -1
	taken          source.Span

	tasks  []task
	tree   *tree
	values []int32 // the nodes that are waiting for the one that holds them
	// expandedAt is, by nonterminal, 1 more than the offset of the token before which it was last expanded.
	expandedAt []int
}

// Parse is the lang.Parser of a grammar with no errors. It keeps its own stack, so depth costs only memory.
func (g *Grammar) Parse(text *source.File, watch func(lang.Move) bool) (lang.Parsed, *diag.Diagnostic) {
	p := g.newParser(text, watch)
	fault := p.advance()
	for fault == nil && len(p.tasks) > 0 {
		var goOn bool
		goOn, fault = p.step()
		if !goOn && fault == nil {
			return nil, nil
		}
	}
	if fault != nil {
		return nil, fault
	}
	p.tree.root = p.values[0]
	return p.tree, nil
}

func (g *Grammar) newParser(text *source.File, watch func(lang.Move) bool) *parser {
	p := &parser{
		Grammar: g, text: text, reader: g.scanner.Open(text.Text), watch: watch,
		tasks:      []task{{kind: match, index: int32(g.end)}, {kind: expand}},
		tree:       &tree{grammar: g, text: text},
		expandedAt: make([]int, len(g.nonterminals)),
	}
	for _, n := range g.nonterminals {
		p.ranked = append(p.ranked, n.ranked())
	}
	for _, rule := range g.spec.Rules {
		p.classOfRule = append(p.classOfRule, tokenIn(g.classes, rule.Class.Text))
	}
	return p
}

func tokenIn(tokens map[string]int, text string) int {
	if token, found := tokens[text]; found {
		return token
	}
	return -1
}

// advance reads a token. One whose value is a string also counts as the literal with its text.
func (p *parser) advance() (fault *diag.Diagnostic) {
	p.taken = p.next.Span
	p.next, fault = p.reader.Next()
	p.class, p.literal = -1, -1
	switch rule := p.next.Rule; {
	case fault != nil:
	case rule == scan.End:
		p.class = p.end
	case rule == scan.Literal:
		p.literal = tokenIn(p.literals, p.text.Slice(p.next.Span))
	default:
		p.class = p.classOfRule[rule]
		if p.spec.Rules[rule].Outcome.Modern() == spec.String {
			p.literal = tokenIn(p.literals, p.text.Slice(p.next.Span))
		}
	}
	return fault
}

// step does the task on top of the stack.
func (p *parser) step() (goOn bool, fault *diag.Diagnostic) {
	switch {
	case p.tree.size > maxNodes:
		return false, diag.TreeTooLarge.At(p.here(), maxNodes/1_000_000)
	case len(p.tasks) > maxTasks:
		return false, diag.ParseTooDeep.At(p.here(), maxTasks/1_000_000)
	}
	switch top := p.tasks[len(p.tasks)-1]; top.kind {
	case match:
		return p.match(int(top.index))
	case expand, repeat:
		return p.expand(top)
	case reduce:
		p.reduce(p.productions[top.index], int(top.mark))
	case gather:
		p.gather(p.nonterminals[top.index].fields, int(top.mark))
	}
	p.pop()
	return true, nil
}

func (p *parser) pop() { p.tasks = p.tasks[:len(p.tasks)-1] }

func (p *parser) match(token int) (goOn bool, fault *diag.Diagnostic) {
	if token != p.class && token != p.literal {
		return false, p.unexpected()
	}
	if p.watch != nil && !p.watch(p.move(p.matching(token))) {
		return false, nil
	}
	p.pop()
	if token == p.end {
		return true, nil
	}
	if !p.tokens[token].literal {
		p.values = append(p.values, p.tree.add(valueNode, p.next.Rule, p.next.Span, none))
	}
	return true, p.advance()
}

func (p *parser) expand(top task) (goOn bool, fault *diag.Diagnostic) {
	choices := p.ranked[top.index]
	i := slices.IndexFunc(choices, func(c *production) bool { return c.predicts(p.class) || c.predicts(p.literal) })
	if i < 0 {
		return false, p.unexpected()
	}
	chosen := choices[i]
	if p.watch != nil && !p.watch(p.move(p.expanding(chosen))) {
		return false, nil
	}
	p.pop()
	p.expandedAt[top.index] = p.next.Start + 1
	isRound := chosen.head.repetition != nil
	if top.kind == repeat {
		p.tasks = append(p.tasks, task{gather, top.index, int32(len(p.values))})
	} else if !isRound {
		p.tasks = append(p.tasks, task{reduce, int32(chosen.index), int32(p.next.Start)})
	}
	for i, s := range slices.Backward(chosen.body) {
		switch isNextRound := isRound && i == len(chosen.body)-1; {
		case s.nonterminal == nil:
			p.tasks = append(p.tasks, task{kind: match, index: int32(s.token)})
		case s.nonterminal.repetition != nil && !isNextRound:
			p.tasks = append(p.tasks, task{kind: repeat, index: int32(s.nonterminal.index)})
		default:
			p.tasks = append(p.tasks, task{kind: expand, index: int32(s.nonterminal.index)})
		}
	}
	return true, nil
}

func (p *parser) reduce(chosen *production, start int) {
	from := len(p.values) - chosen.fields
	span := source.Span{Start: min(start, p.taken.End), End: p.taken.End}
	node := p.tree.add(productionNode, chosen.index, span, p.tree.link(p.values, from, 1))
	p.values = append(p.values[:from], node)
}

// gather turns the values of a repetition's rounds into a list for each field.
func (p *parser) gather(fields, from int) {
	rounds := p.values[from:]
	var lists []int32
	for field := range fields {
		span := source.At(p.taken.End)
		if len(rounds) > 0 {
			span = p.tree.at(rounds[field]).span().Through(p.tree.at(rounds[len(rounds)-fields+field]).span())
		}
		lists = append(lists, p.tree.add(listNode, 0, span, p.tree.link(rounds, field, fields)))
	}
	p.values = append(p.values[:from], lists...)
}
