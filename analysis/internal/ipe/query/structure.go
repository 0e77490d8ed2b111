package query

import (
	"cmp"
	"slices"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file answers from the shape of the tree: folds and selections.

// Folds leaves in sight the words that continue and close a block.
func (e *editor) Folds() []lang.Fold {
	folds := e.commentFolds()
	// add folds from the line of an offset up to that of the next word, or through the last statement if
	// no word follows.
	add := func(from, word int) {
		last := e.File.Line(word) - 1
		if word == len(e.File.Text) {
			last = e.File.Line(int(e.token(len(e.Tokens) - 2).End))
		}
		folds = append(folds, lang.Fold{First: e.File.Line(from), Last: last})
	}
	e.compounds(e.Body.Span, func(s tree.Compound) {
		start := s.Parts().Start
		switch s := s.(type) {
		case *tree.If:
			if s.Else != nil {
				add(start, s.ElseWord.Start)
				start = s.ElseWord.Start
			}
		case *tree.Switch:
			for _, arm := range s.Arms {
				add(arm.Start, arm.Body.End)
			}
		}
		add(start, s.Parts().Close.Start)
	})
	for _, t := range e.Tokens {
		if t.Kind == token.String {
			folds = append(folds, lang.Fold{First: e.File.Line(int(t.Start)), Last: e.File.Line(int(t.End)) - 1})
		}
	}
	folds = slices.DeleteFunc(folds, func(f lang.Fold) bool { return f.Last <= f.First })
	slices.SortFunc(folds, func(a, b lang.Fold) int { return cmp.Or(a.First-b.First, b.Last-a.Last) })
	return slices.CompactFunc(folds, func(a, b lang.Fold) bool { return a.First == b.First })
}

// commentFolds gives each comment, and joins line comments that have neighbouring lines to themselves.
func (e *editor) commentFolds() []lang.Fold {
	var folds []lang.Fold
	joinable := false
	for _, c := range e.Comments {
		alone := c.Kind == token.LineComment && c.Has(token.StartsLine)
		if first := e.File.Line(int(c.Start)); alone && joinable && folds[len(folds)-1].Last == first-1 {
			folds[len(folds)-1].Last = first
		} else {
			folds = append(folds, lang.Fold{First: first, Last: e.File.Line(int(c.End)), Comment: true})
		}
		joinable = alone
	}
	return folds
}

func (e *editor) Selection(offset int) []source.Span {
	leaf := source.At(offset)
	if i := e.indexAt(offset); i >= 0 {
		leaf = e.Tokens[i].Span()
	} else if i := firstAfter(e.Comments, offset); i < len(e.Comments) && int(e.Comments[i].Start) <= offset {
		leaf = e.Comments[i].Span()
	}
	spans := []source.Span{e.Body.Span}
	narrow := func(s source.Span) bool {
		outer := spans[len(spans)-1]
		holds := s.Start <= leaf.Start && leaf.End <= s.End
		narrower := s != outer && outer.Start <= s.Start && s.End <= outer.End
		if holds && narrower && !s.Empty() {
			spans = append(spans, s)
		}
		return holds
	}
	tree.Inspect(&e.Body, func(n tree.Node) bool {
		if !narrow(n.Range()) {
			return false
		}
		if s, ok := n.(tree.Compound); ok {
			narrow(s.Parts().Header)
		}
		for _, b := range tree.Blocks(n) {
			if len(b.Stmts) > 0 {
				narrow(b.Stmts[0].Range().Through(b.Stmts[len(b.Stmts)-1].Range()))
			}
		}
		return true
	})
	narrow(leaf)
	slices.Reverse(spans)
	return spans
}
