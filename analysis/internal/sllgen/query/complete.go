package query

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// mostNames is how many names are offered at once.
const mostNames = 200

var (
	skeleton = lang.Completion{
		Label: "define", Class: lang.Keyword, OnlySnippet: true,
		Detail: diag.T("una tabla léxica y una gramática", "a lexical table and a grammar"),
		Snippet: diag.T(`(define lexica
  '((espacio (whitespace) skip)
    (nombre (letter (arbno (or letter digit))) symbol)
    (numero (digit (arbno digit)) number)))

(define gramatica
  '((programa (expresion) un-programa)
    (expresion (numero) literal)
    (expresion (nombre) variable)$0))
`, `(define lexical-spec
  '((space (whitespace) skip)
    (identifier (letter (arbno (or letter digit))) symbol)
    (number (digit (arbno digit)) number)))

(define grammar
  '((program (expression) a-program)
    (expression (number) const-exp)
    (expression (identifier) var-exp)$0))
`),
	}
	newRule = lang.Completion{
		Label: "(…)", Class: lang.Keyword, OnlySnippet: true, Detail: diag.T("una regla léxica", "a lexical rule"),
		Snippet: diag.T("(${1:clase} ($2) ${3:symbol})", "(${1:class} ($2) ${3:symbol})"),
	}
	newProduction = lang.Completion{
		Label: "(…)", Class: lang.Keyword, OnlySnippet: true, Detail: diag.T("una producción", "a production"),
		Snippet: diag.T("(${1:no-terminal} ($2) ${3:nombre})", "(${1:nonterminal} ($2) ${3:name})"),
	}
)

// Complete offers what SLLGEN expects at an offset, with what starts as the typed word does first.
func (e *Editor) Complete(offset int) lang.Completions {
	c := lang.Completions{Span: source.At(offset), Rest: offset}
	p, last := e.pathTo(offset)
	if p.tooDeep || !p.quote.Empty() {
		return c
	}
	if !last.Empty() && last.End >= offset {
		isWord := last.Kind == scheme.Symbol && e.file.Line(last.Start) == e.file.Line(last.End)
		switch {
		case isWord:
			c.Start, c.Rest = last.Start, last.End
		case last.End > offset, last.Kind != scheme.Open && last.Kind != scheme.Close:
			return c
		}
	}

	switch where := p.inner().next(); where {
	case inCode:
		if e.isBlankBut(source.Span{Start: c.Start, End: c.Rest}) {
			c.Items = append(c.Items, skeleton)
		}
	case atRule:
		c.Items = append(c.Items, newRule)
	case atProduction:
		c.Items = append(c.Items, newProduction)
	case atHead:
		e.offerNames(&c, nonterminal, undefined)
	case atItem:
		e.offerNames(&c, nonterminal, class)
		offerLists(&c, atRepetition)
	case atPattern:
		offerWords(&c, atPattern)
		offerLists(&c, atOperator)
	default:
		offerWords(&c, where)
	}

	typed := e.file.Slice(c.Span)
	slices.SortStableFunc(c.Items, func(a, b lang.Completion) int { return rank(a.Label, typed) - rank(b.Label, typed) })
	return c
}

// rank is 0 for a label that starts with what is typed, and 1 for any other.
func rank(label, typed string) int {
	if len(label) >= len(typed) && strings.EqualFold(label[:len(typed)], typed) {
		return 0
	}
	return 1
}

// isBlankBut reports whether the text has only comments and a #lang line, apart from a word.
func (e *Editor) isBlankBut(word source.Span) bool {
	_, lexemes := e.walk()
	for l := range lexemes {
		isHeader := strings.HasPrefix(e.file.Slice(e.file.LineSpan(e.file.Line(l.Start))), "#lang")
		if l.Kind != scheme.Comment && l.Span != word && !isHeader {
			return false
		}
	}
	return true
}

// offerNames adds the names of some kinds. Those that start as the typed word does are the last to be left out.
func (e *Editor) offerNames(c *lang.Completions, kinds ...kind) {
	x, typed := e.index(), e.file.Slice(c.Span)
	var names []*name
	for _, k := range kinds {
		for _, n := range x.ordered {
			isBeingTyped := n.first.Start == c.Start && len(n.entries) <= 1
			isUnusable := n.kind == class && (e.isSkipped(n) || x.item(n.text) != n)
			if n.kind == k && !isBeingTyped && !isUnusable {
				names = append(names, n)
			}
		}
	}
	slices.SortStableFunc(names, func(a, b *name) int { return rank(a.text, typed) - rank(b.text, typed) })
	c.Partial = len(names) > mostNames
	for _, n := range names[:min(len(names), mostNames)] {
		item := lang.Completion{Label: scheme.SymbolText(n.text), Class: classes[n.kind], Detail: details[n.kind]}
		if n.isDefined() {
			item.Page = lang.Page{e.entriesOf(n)}
		}
		c.Items = append(c.Items, item)
	}
}

func offerWords(c *lang.Completions, where place) {
	for _, t := range terms {
		if t.place == where && !t.old {
			c.Items = append(c.Items, lang.Completion{Label: t.text, Class: lang.Keyword, Page: t.page()})
		}
	}
}

// offerLists adds the words that start a list, each with its brackets.
func offerLists(c *lang.Completions, head place) {
	for _, t := range terms {
		if t.place == head {
			c.Items = append(c.Items, lang.Completion{
				Label: t.text, Class: lang.Keyword, Page: t.page(), Snippet: lang.Same(t.snippet), OnlySnippet: true,
			})
		}
	}
}
