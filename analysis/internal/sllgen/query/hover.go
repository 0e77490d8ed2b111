package query

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// How much a page shows of a large grammar.
const (
	mostEntries = 12
	mostOfEntry = 300 // bytes
	mostOfSet   = 60  // tokens
	widestLine  = 72  // bytes of a set
)

var (
	details = [...]diag.Text{
		nonterminal: diag.T("no terminal", "nonterminal"),
		class:       diag.T("clase de tokens", "token class"),
		production:  diag.T("producción", "production"),
		undefined:   diag.T("aún sin producciones", "no productions yet"),
	}
	aboutSets = diag.T(
		"FIRST son los tokens por los que puede empezar, y FOLLOW los que pueden ir justo después.",
		"FIRST has the tokens that it can start with, and FOLLOW those that can come just after it.")
	aboutEmpty  = diag.T("{0} «ε» dice que puede estar vacío.", "{0} `ε` says that it can be empty.")
	aboutEnd    = diag.T("{0} «$» es el final del texto.", "{0} `$` is the end of the text.")
	aboutSample = diag.T("Una clase de tokens. Por ejemplo:", "A class of tokens. For example:")
	aboutClass  = diag.T("Una clase de tokens.", "A class of tokens.")
	aboutSkip   = diag.T(
		"Su texto se descarta, así que la gramática no puede usar esta clase.",
		"Its text is dropped, so the grammar cannot use this class.")
	aboutProduction = diag.T(
		"El nombre de esta producción: el de sus nodos en el árbol, y el de su caso en «cases».",
		"The name of this production: that of its nodes in the tree, and of its clause in `cases`.")
)

// Hover explains a name, or one of SLLGEN's words.
func (e *Editor) Hover(offset int) (source.Span, lang.Page) {
	m := e.mentionAt(offset)
	if m.name == nil || m.role == doubtful {
		return source.Span{}, nil
	}
	switch n := m.name; n.kind {
	case nonterminal:
		return m.Span, append(lang.Page{e.entriesOf(n)}, e.setsOf(n)...)
	case class:
		return m.Span, append(lang.Page{e.entriesOf(n)}, e.sampleOf(n)...)
	case production:
		return m.Span, lang.Page{e.entriesOf(n), lang.Prose(aboutProduction)}
	case word:
		p, _ := e.pathTo(m.End)
		t, _ := wordAt(p.inner().next(), n.text)
		return m.Span, t.page()
	}
	return source.Span{}, nil
}

// entry returns the span of one of a name's rules or productions.
func (e *Editor) entry(n *name, i int) source.Span {
	if n.kind == class {
		return e.spec.Rules[i].Span
	}
	return e.spec.Productions[i].Span
}

// entriesOf lists a name's rules or productions as they are written, less their common margin.
func (e *Editor) entriesOf(n *name) lang.Paragraph {
	var lines []string
	for _, i := range n.entries[:min(len(n.entries), mostEntries)] {
		at := e.entry(n, i)
		text := shorten(e.file.Slice(at))
		if !strings.Contains(text, "\n") {
			lines = append(lines, text)
			continue
		}
		margin := strings.Repeat(" ", min(at.Start-e.file.LineSpan(e.file.Line(at.Start)).Start, mostOfEntry))
		lines = append(lines, strings.NewReplacer("\r", "", "\n"+margin, "\n").Replace(text))
	}
	if len(n.entries) > mostEntries {
		lines = append(lines, "…")
	}
	return listing(strings.Join(lines, "\n"))
}

func shorten(text string) string {
	if len(text) <= mostOfEntry {
		return text
	}
	return strings.ToValidUTF8(text[:mostOfEntry], "") + "…"
}

func (e *Editor) setsOf(n *name) lang.Page {
	if e.grammar == nil {
		return nil
	}
	first, follow := e.grammar.Sets(n.text)
	about := aboutSets
	if slices.Contains(first, lang.Empty) {
		about = aboutEmpty.With(about)
	}
	if slices.Contains(follow, lang.EndOfText) {
		about = aboutEnd.With(about)
	}
	return lang.Page{listing(setText("FIRST  = {", first) + "\n" + setText("FOLLOW = {", follow)), lang.Prose(about)}
}

// setText writes a set after its opening, in lines that fit a hover. A long one keeps its last, which may be ε or $.
func setText(opening string, tokens []string) string {
	if len(tokens) > mostOfSet {
		tokens = slices.Concat(tokens[:mostOfSet-1], []string{"…"}, tokens[len(tokens)-1:])
	}
	lines := []string{opening}
	for i, token := range tokens {
		if i > 0 && len(lines[len(lines)-1])+len(token) > widestLine {
			lines = append(lines, strings.Repeat(" ", len(opening)))
		}
		lines[len(lines)-1] += " " + shorten(token)
	}
	return strings.Join(lines, "\n") + " }"
}

// isSkipped reports whether all the tokens of a class are dropped.
func (e *Editor) isSkipped(n *name) bool {
	return !slices.ContainsFunc(n.entries, func(i int) bool {
		return e.spec.Rules[i].Broken || e.spec.Rules[i].Outcome != spec.Skip
	})
}

func (e *Editor) sampleOf(n *name) lang.Page {
	if e.isSkipped(n) {
		return lang.Page{lang.Prose(aboutSkip)}
	}
	sample, found := e.scanner.Sample(n.text)
	if !found {
		return lang.Page{lang.Prose(aboutClass)}
	}
	if strings.ContainsFunc(sample, isInvisible) {
		sample = scheme.StringText(sample)
	}
	return lang.Page{lang.Prose(aboutSample), lang.Quotation(shorten(sample))}
}
