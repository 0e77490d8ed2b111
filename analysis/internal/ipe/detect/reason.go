package detect

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A Reason is what chose a program's dialect.
type Reason struct {
	Origin   lang.Origin
	Dialects *dialect.Set
}

// Explain makes each error of a program that names another dialect point to the reason for this one.
func (r Reason) Explain(p *tree.Program, list []*diag.Diagnostic) {
	notes := map[string]diag.Related{} // by the other dialect
	for _, d := range list {
		other := d.OtherDialect()
		if other == "" || len(d.Related) > 0 {
			continue
		}
		if _, known := notes[other]; !known {
			notes[other] = r.note(p, other)
		}
		d.Related = append(d.Related, notes[other])
	}
}

func (r Reason) note(p *tree.Program, other string) diag.Related {
	name := p.Dialect.Name
	switch r.Origin {
	case lang.Forced:
		return diag.Related{Text: diag.ChosenByFlag.With(name), Where: diag.Nowhere}
	case lang.Pinned:
		return diag.Related{Text: diag.ChosenByPin.With(name), Span: FindPin(p.File.Text)}
	case lang.Configured:
		return diag.Related{Text: diag.ChosenByConfig.With(name), Where: diag.InConfig}
	case lang.FromEditor:
		return diag.Related{Text: diag.ChosenBySetting.With(name), Where: diag.Nowhere}
	}
	decisive, found := r.decisiveClue(p, other)
	if !found {
		return diag.Related{Text: diag.ChosenByFit.With(name), Where: diag.Nowhere}
	}
	text, mark := diag.ChosenByWord, diag.Excerpt(decisive.text)
	if decisive.kind == token.LineComment || decisive.kind == token.BlockComment {
		text = diag.ChosenByComment
	}
	return diag.Related{Text: text.With(name, other, mark), Span: decisive.span}
}

// A clue is a token, or the mark that opens a comment, which some dialect may not read so.
type clue struct {
	kind token.Kind
	text string
	span source.Span
}

// decisiveClue returns, of what a program has that another dialect lacks, the first that the fewest dialects have.
func (r Reason) decisiveClue(p *tree.Program, otherName string) (best clue, found bool) {
	other, err := r.Dialects.Find(otherName)
	if err != nil {
		return clue{}, false
	}
	other = other.Like(p.Dialect)
	fewest := len(r.Dialects.All)
	for _, t := range slices.Concat(p.Comments, p.Tokens) {
		c := clueOf(p, t)
		if t.Has(token.Flawed) || c.fits(other) || !c.fits(p.Dialect) {
			continue
		}
		sharers := 0
		for _, d := range r.Dialects.All {
			if c.fits(d.Like(p.Dialect)) {
				sharers++
			}
		}
		if sharers < fewest || sharers == fewest && c.span.Start < best.span.Start {
			best, fewest, found = c, sharers, true
		}
	}
	return best, found
}

func clueOf(p *tree.Program, t token.Token) clue {
	span := t.Span()
	switch t.Kind {
	case token.LineComment:
		span.End = min(span.End, span.Start+len(p.Dialect.LineComment))
	case token.BlockComment:
		span.End = min(span.End, span.Start+len(p.Dialect.BlockOpen))
	}
	return clue{t.Kind, p.File.Slice(span), span}
}

// fits reports whether a dialect has the clue, with the same meaning.
func (c clue) fits(d *dialect.Dialect) bool {
	switch {
	case c.kind == token.LineComment:
		return c.text == d.LineComment
	case c.kind == token.BlockComment:
		return c.text == d.BlockOpen
	case c.kind == token.String:
		return d.MultilineStrings || strings.HasPrefix(c.text, "'''") || !strings.ContainsAny(c.text, "\r\n")
	case c.kind == token.Name:
		word, reserved := d.Lookup(dialect.Fold(c.text))
		return !reserved || word.IsSoft()
	case c.kind.IsWord():
		return d.Spells(c.kind, dialect.Fold(c.text))
	}
	return true
}
