package query

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Symbols returns the classes, and the nonterminals with their productions.
func (e *Editor) Symbols() (symbols []lang.Symbol) {
	for _, n := range e.index().ordered {
		if !n.isDefined() {
			continue
		}
		whole := source.Span{Start: e.entry(n, n.entries[0]).Start, End: e.entry(n, n.entries[len(n.entries)-1]).End}
		s := lang.Symbol{Span: whole, Name: n.first, Class: classes[n.kind], Detail: details[n.kind]}
		if n.kind == nonterminal {
			s.Children = e.productionsOf(n)
		}
		symbols = append(symbols, s)
	}
	slices.SortFunc(symbols, func(a, b lang.Symbol) int { return a.Name.Start - b.Name.Start })
	return symbols
}

func (e *Editor) productionsOf(n *name) (symbols []lang.Symbol) {
	for _, i := range n.entries {
		p := &e.spec.Productions[i]
		if p.Name.Empty() {
			continue
		}
		right := shorten(e.file.Text[p.Head.End:max(p.Head.End, p.Name.Start)])
		detail := lang.Same(strings.Join(strings.Fields(right), " "))
		symbols = append(symbols, lang.Symbol{Span: p.Span, Name: p.Name.Span, Class: classes[production], Detail: detail})
	}
	return symbols
}

// Folds returns the lists of several lines, the block comments and the runs of line comments.
func (e *Editor) Folds() (folds []lang.Fold) {
	add := func(f lang.Fold) {
		if f.Last > f.First {
			folds = append(folds, f)
		}
	}
	comments := lang.Fold{Last: -2}
	previous := -1 // the line on which the last lexeme ended
	p, lexemes := e.walk()
	for l := range lexemes {
		first, last := e.file.Line(l.Start), e.file.Line(l.End-1)
		startsLine := first > previous
		previous = last
		switch {
		case l.Kind == scheme.Close && len(p.lists) > 1 && startsLine:
			add(lang.Fold{First: e.file.Line(p.inner().open), Last: last - 1})
		case l.Kind == scheme.Close && len(p.lists) > 1:
			add(lang.Fold{First: e.file.Line(p.inner().open), Last: last})
		case l.Kind == scheme.Comment && startsLine && first == comments.Last+1:
			comments.Last = last
		case l.Kind == scheme.Comment && (startsLine || last > first):
			add(comments)
			comments = lang.Fold{First: first, Last: last, Comment: true}
		}
	}
	add(comments)
	slices.SortFunc(folds, func(a, b lang.Fold) int { return cmp.Or(a.First-b.First, b.Last-a.Last) })
	return slices.CompactFunc(folds, func(a, b lang.Fold) bool { return a.First == b.First })
}

// Selection returns the word or the string at an offset, and the lists around it.
func (e *Editor) Selection(offset int) (spans []source.Span) {
	inner := source.At(offset)
	p, lexemes := e.walk()
	for l := range lexemes {
		s := l.Span
		if l.Kind == scheme.Close && len(p.lists) > 1 {
			s.Start = p.inner().open
		}
		isWhole := l.Kind != scheme.Open && l.Kind != scheme.Quote
		if isWhole && s != inner && s.Touches(inner.Start) && s.Touches(inner.End) {
			spans, inner = append(spans, s), s
		}
	}
	return spans
}

var lexemeClasses = map[scheme.Kind]lang.Class{
	scheme.String: lang.String, scheme.Char: lang.String, scheme.Number: lang.Number, scheme.Comment: lang.Comment,
}

// Colors classifies the names of the grammar, SLLGEN's words, the literals and the comments.
func (e *Editor) Colors(span source.Span) (colors []lang.Color) {
	_, lexemes := e.walk()
	for l := range lexemes {
		if l.Start >= span.End {
			break
		}
		if l.End <= span.Start {
			continue
		}
		if class, isPlain := lexemeClasses[l.Kind]; isPlain {
			colors = append(colors, lang.Color{Span: l.Span, Class: class})
		} else if m := e.mentionAt(l.End); m.Span == l.Span && m.role != doubtful {
			colors = append(colors, lang.Color{Span: l.Span, Class: classes[m.name.kind], Declares: m.role == introduces})
		}
	}
	return colors
}
