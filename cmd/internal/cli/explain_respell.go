package cli

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
)

var (
	quotedCode = lazyregexp.New("«[^»]*»|`[^`]*`")
	codeWord   = lazyregexp.New(`[\pL\d_]+`)
)

// A glossary gives the words of the examples in another dialect. Only a program with no syntax
// error can be converted, so it is learnt from the right examples, to serve for the wrong ones and the prose.
type glossary struct {
	options analysis.Options  // with the other dialect
	byRole  map[role]string   // for programs
	byText  map[string]string // for prose, and for a word out of its place
}

// A role is a spelling as one kind of token, since "hasta" is two.
type role struct{ label, text string }

// respell returns an explanation in the dialect of some options. If it would not make
// the same point there, it stays as it is, and its examples name their own dialect.
func respell(e diag.Explanation, o analysis.Options) diag.Explanation {
	if !respellable(e) {
		return e
	}
	isPlus := needsTwin(e)
	if isPlus {
		o.Dialect = strings.TrimSuffix(o.Dialect, twinMark) + twinMark
	}
	g, out := learnGlossary(o, isPlus), e
	wrong, wrongHolds := g.program(e.Wrong)
	right, rightHolds := g.program(e.Right)
	if !wrongHolds || !rightHolds {
		e.Wrong.Dialect = readExample(e.Right, analysis.Options{}).Dialect().Name
		e.Right.Dialect = e.Wrong.Dialect
		return e
	}
	out.Wrong.Code, out.Right.Code = wrong, right
	if isPlus {
		out.Wrong.Dialect, out.Right.Dialect = o.Dialect, o.Dialect
	}
	out.Text, out.Wrong.About = g.prose(e.Text), g.prose(e.Wrong.About)
	return out
}

func respellable(e diag.Explanation) bool {
	return !e.Literal && e.Right.Dialect == "" && e.Right.Extension == ""
}

// twinMark ends the name of a dialect that has subprograms and lists.
const twinMark = "+"

// needsTwin reports whether an explanation is about what only those dialects have.
func needsTwin(e diag.Explanation) bool {
	return strings.HasSuffix(readExample(e.Right, analysis.Options{}).Dialect().Name, twinMark)
}

func readExample(e diag.Example, o analysis.Options) lang.Document {
	name, _ := e.Program()
	return lang.Of(analysis.AnalyzeText(name, e.Code, o))
}

// learnGlossary leaves out the examples that need a twin unless asked, since elsewhere their words are plain names.
func learnGlossary(o analysis.Options, withTwins bool) glossary {
	g := glossary{o, map[role]string{}, map[string]string{}}
	for _, e := range diag.Explanations() {
		if !respellable(e) || needsTwin(e) && !withTwins {
			continue
		}
		detected := readExample(e.Right, analysis.Options{}).Dialect().Name
		from := readExample(e.Right, analysis.Options{Config: o.Config, Dialect: detected})
		text, _, err := from.Convert(o.Dialect)
		to := readExample(diag.Example{Code: text}, o)
		before, after := slices.Collect(from.Lexemes()), slices.Collect(to.Lexemes())
		if err != nil || len(before) != len(after) {
			continue
		}
		for i, item := range before {
			word, respelt := from.Source().Slice(item.Span), to.Source().Slice(after[i].Span)
			g.byRole[role{item.Label, word}], g.byText[word] = respelt, respelt
		}
	}
	return g
}

// program respells an example, and reports whether it still gets the same diagnostics.
func (g glossary) program(e diag.Example) (string, bool) {
	doc := readExample(e, analysis.Options{})
	var edits []source.Edit
	for item := range doc.Lexemes() {
		word := doc.Source().Slice(item.Span)
		respelt := cmp.Or(g.byRole[role{item.Label, word}], g.byText[word], word)
		edits = append(edits, source.Edit{Span: item.Span, Text: respelt})
	}
	e.Code = source.Apply(e.Code, edits)
	sameCode := func(a, b *diag.Diagnostic) bool { return a.Code == b.Code }
	return e.Code, slices.EqualFunc(doc.Diagnostics(), readExample(e, g.options).Diagnostics(), sameCode)
}

// prose respells the code that a text quotes.
func (g glossary) prose(t diag.Text) diag.Text {
	word := func(word string) string { return cmp.Or(g.byText[word], word) }
	code := func(code string) string { return codeWord().ReplaceAllStringFunc(code, word) }
	return diag.T(quotedCode().ReplaceAllStringFunc(t.ES, code), quotedCode().ReplaceAllStringFunc(t.EN, code))
}
