package spec

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
)

func (r *reader) literal(d scheme.Datum) Item {
	item := Item{Span: d.Span(), Kind: Literal, Text: r.chars(d)}
	if item.Text == "" {
		r.report(diag.EmptyLiteral.At(item.Span))
	}
	return item
}

// checkSpaces warns of each literal with a space at an end,
// unless another has its spaces elsewhere, which shows that they are there to tell the two apart.
func (r *reader) checkSpaces() {
	spacings := map[string]int{}
	for _, literal := range r.Literals() {
		if trimmed := strings.Trim(literal, " "); trimmed != "" && trimmed != literal {
			spacings[trimmed]++
		}
	}
	for _, p := range r.Productions {
		for item := range Walk(p.Items) {
			trimmed := strings.Trim(item.Text, " ")
			if item.Kind == Literal && trimmed != item.Text && spacings[trimmed] == 1 {
				meant := scheme.StringText(trimmed)
				r.report(diag.LiteralWithSpace.At(item.Span, diag.Excerpt(meant)).Offer(guess(item.Span, meant)))
			}
		}
	}
}

// checkQuotedNames warns of each literal that spells the name of a class or a nonterminal that nothing uses.
func (r *reader) checkQuotedNames(s *scope) {
	if r.errors > 0 || len(r.Scheme.Faults) > 0 || len(r.Productions) == 0 {
		return // the uses may be in what could not be read
	}
	meant := map[string]bool{r.Productions[0].Head.Text: true} // the names that are used, or are also keywords
	for _, p := range r.Productions {
		for item := range Walk(p.Items) {
			if item.Kind != Literal || item.Text == p.Head.Text {
				meant[item.Text] = true
			}
		}
	}
	for _, rule := range r.Rules {
		if spells(rule.Pattern, rule.Class.Text) {
			meant[rule.Class.Text] = true
		}
	}
	for _, p := range r.Productions {
		for item := range Walk(p.Items) {
			if item.Kind == Literal && !meant[item.Text] {
				r.checkQuotedName(s, item)
			}
		}
	}
}

func (r *reader) checkQuotedName(s *scope, item *Item) {
	name := scheme.SymbolText(item.Text)
	fix := guess(item.Span, name)
	if head, ok := s.nonterminals[item.Text]; ok {
		d := diag.QuotedNonterminal.At(item.Span, diag.Excerpt(name))
		r.report(d.Relate(head.Span, diag.NoteTheNonterminal).Offer(fix))
	} else if rule := s.classes[item.Text]; rule != nil && rule.Outcome != Skip {
		d := diag.QuotedClass.At(item.Span, diag.Excerpt(name))
		r.report(d.Relate(rule.Class.Span, diag.NoteTheClass).Offer(fix))
	}
}

// spells reports whether a pattern has a text written in it.
func spells(re Regexp, text string) bool {
	return re.Text == text || slices.ContainsFunc(re.Parts, func(part Regexp) bool { return spells(part, text) })
}
