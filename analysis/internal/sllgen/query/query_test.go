package query_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

const sample = `#lang eopl
(define lx '((e (whitespace) skip) ; año
  (id (letter (arbno (or digit #\( "ñ"))) symbol)))
#| ex |#(define gr
  '([ex (id "ex" (arbno ex) ".") uno] #;(ex)
    (ex ("[" (separated-list ex ",") "]") dos)))
(sllgen:make-define-datatypes lx gr)
(cases ex x (uno (a b) (ex? (dos b))))
`

func analyze(text string) lang.Document { return sllgen.Analyze(source.New("a.sll", text)) }

func codes(doc lang.Document) (list []string) {
	for _, d := range doc.Diagnostics() {
		list = append(list, d.Code)
	}
	return list
}

// A checker holds a document's answers to the promises of lang.Editor.
type checker struct {
	*testing.T
	doc  lang.Document
	text string
}

func (c checker) require(holds bool, what string, details ...any) {
	if !holds {
		c.Helper()
		c.Fatalf("%s: %v\nin %q", what, details, c.text)
	}
}

func (c checker) inside(what string, inner, outer source.Span) {
	c.require(outer.Start <= inner.Start && inner.Start <= inner.End && inner.End <= outer.End, what, inner, outer)
}

func (c checker) symbols(symbols []lang.Symbol, parent source.Span) {
	for _, s := range symbols {
		c.inside("symbol", s.Span, parent)
		c.inside("symbol's name", s.Name, s.Span)
		c.require(!s.Name.Empty(), "a symbol has no name", s)
		c.symbols(s.Children, s.Span)
	}
}

func (c checker) at(offset int) {
	file, whole, cursor := c.doc.Source(), source.Span{End: len(c.text)}, source.At(offset)
	found := c.doc.Complete(offset)
	c.inside("completion", source.Span{Start: found.Start, End: found.Rest}, file.LineSpan(file.Line(offset)))
	c.require(found.End == offset, "completion does not end at the cursor", offset)
	if span, page := c.doc.Hover(offset); page != nil {
		c.inside("hover", cursor, span)
		c.require(utf8.ValidString(page.Markdown(diag.English)), "hover is not UTF-8", offset)
	}
	if definition, found := c.doc.Definition(offset); found {
		c.inside("definition", definition, whole)
		defines := func(m lang.Mention) bool { return m.Defines && m.Span == definition }
		c.require(slices.ContainsFunc(c.doc.References(offset), defines), "references lack the definition", offset)
	}
	for _, span := range c.doc.Selection(offset) {
		c.inside("selection", cursor, span)
		cursor = span
	}
	for _, edit := range c.doc.FormatOnType(offset, lang.Style{}) {
		c.require(strings.TrimSpace(file.Slice(edit.Span)+edit.Text) == "", "typing changes text", offset)
	}
}

// rename checks that a new name changes no diagnostic, string or comment, and reports whether it was taken.
func (c checker) rename(offset int) bool {
	edits, err := c.doc.Rename(offset, "nuevo-nombre")
	if err != nil {
		return false
	}
	renamed := analyze(source.Apply(c.text, edits))
	before, after := slices.Collect(c.doc.Lexemes()), slices.Collect(renamed.Lexemes())
	c.require(len(before) == len(after), "rename changes the tokens", offset)
	for i, l := range before {
		old, now := c.doc.Source().Slice(l.Span), renamed.Source().Slice(after[i].Span)
		c.require(old == now || l.Label == after[i].Label && !strings.ContainsAny(old[:1], `";#`), "rename changes", old)
	}
	if len(codes(c.doc)) == 0 {
		c.require(len(codes(renamed)) == 0, "rename breaks the grammar", offset, codes(renamed))
	}
	return true
}

func check(t *testing.T, text string) (renames int) {
	c := checker{t, analyze(text), text}
	if c.doc.Source().Text != text || strings.Contains(text, "\r") {
		return 0 // its offsets are not all cursors
	}
	whole := source.Span{End: len(text)}
	c.symbols(c.doc.Symbols(), whole)
	for _, f := range c.doc.Folds() {
		c.require(0 <= f.First && f.First < f.Last && f.Last <= c.doc.Source().Line(len(text)), "fold", f)
	}
	rest := whole
	for _, color := range c.doc.Colors(whole) {
		c.inside("colour", color.Span, rest)
		rest.Start = color.End
		if color.Declares && c.rename(color.Start) {
			renames++
		}
	}
	for offset := range text + " " {
		c.at(offset)
	}
	return renames
}

func TestEveryNameIsRenamed(t *testing.T) {
	if found := codes(analyze(sample)); len(found) > 0 {
		t.Fatal(found)
	}
	if renames := check(t, sample); renames != 6 {
		t.Errorf("renamed %d heads, classes and productions, want 6", renames)
	}
}

func TestBrokenTexts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := strings.Fields(`( ) ] ' " ; #| #; #\ | ex arbno . () ,@ #(`)
	for range 60 {
		text := []rune(sample)
		for range 1 + random.IntN(3) {
			at := random.IntN(len(text) + 1)
			end := min(len(text), at+[]int{0, 1, 6, len(text)}[random.IntN(4)])
			text = slices.Replace(text, at, end, []rune(pieces[random.IntN(len(pieces))])...)
		}
		check(t, string(text))
	}
}

func TestSkeletonIsAGrammar(t *testing.T) {
	for _, messages := range []diag.Lang{diag.Spanish, diag.English} {
		snippet := analyze("").Complete(0).Items[0].Snippet.In(messages)
		if found := codes(analyze(regexp.MustCompile(`\$\d`).ReplaceAllString(snippet, ""))); len(found) > 0 {
			t.Errorf("%v in\n%s", found, snippet)
		}
	}
}

func TestAProductionBegunAtTheMargin(t *testing.T) {
	const (
		start = "(define l\n'((n (digit) number)))\n(define g\n'((inicio (termino) uno)\n(termino (n) dos)\n"
		other = "(termino (\"-\" termino) tres)"
		call  = "\n(sllgen:make-string-parser l g)\n"
	)
	for _, c := range []struct{ before, after string }{
		{start + other + "\n", "))"}, {start + other + "\n", "))" + call}, {start, "\n" + other + "))" + call},
	} {
		doc := analyze(c.before + "(ter" + c.after)
		offered := doc.Complete(len(c.before + "(ter")).Items
		if !slices.ContainsFunc(offered, func(item lang.Completion) bool { return item.Label == "termino" }) {
			t.Errorf("before %q, the suggestions are %v", c.after, offered)
		}
		if found := doc.Diagnostics(); len(found) != 1 || found[0].Start != len(c.before) {
			t.Errorf("before %q, the faults are %v", c.after, found)
		}
		isLast := func(s lang.Symbol) bool { return s.Name.Start > len(c.before)-len(other) }
		hasLast := func(s lang.Symbol) bool { return slices.ContainsFunc(s.Children, isLast) }
		if !slices.ContainsFunc(doc.Symbols(), hasLast) {
			t.Errorf("before %q, the outline is %v", c.after, doc.Symbols())
		}
	}
}

func TestDeepText(t *testing.T) {
	text := sample + strings.Repeat("(", 100_000) + "uno"
	c := checker{t, analyze(text), "a deep text"}
	c.require(len(c.doc.Complete(len(text)).Items) == 0, "it is completed")
	_, err := c.doc.Rename(strings.Index(text, "uno"), "otro")
	c.require(err != nil, "a name is renamed in part")
}

func TestTooManyMentions(t *testing.T) {
	text := sample + strings.Repeat("(dos)", 200_000)
	if edits, err := analyze(text).Rename(strings.Index(text, "dos"), "otro"); err == nil {
		t.Errorf("%d mentions are renamed, and the rest are left", len(edits))
	}
}

func FuzzQueries(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, text string) {
		if utf8.ValidString(text) && len(text) < 2000 {
			check(t, text)
		}
	})
}
