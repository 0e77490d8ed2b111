package parser

import (
	"slices"
	"sort"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file checks where subprograms and their RETURNs stand, as the clauses are nested.

// A definition is a subprogram that is being filled.
type definition struct {
	*tree.Subprogram
	outer   *definition
	header  *clause
	returns []*tree.Return // the sound ones
	standIn *tree.BadStmt  // what the tree has in its place, if it is inside another block
}

// beginSubprogram notes a subprogram that opens, and returns the statement that the tree has for it.
func (b *builder) beginSubprogram(c *clause, s *tree.Subprogram) tree.Stmt {
	b.within = &definition{Subprogram: s, outer: b.within, header: c}
	if len(b.levels) > 1 {
		around := b.top().stmt.Parts().Open
		b.reportOnce(diag.NestedSubprogram.At(s.Open, b.shown(s.Name), b.dialect.Spell(b.top().kind)).
			Relate(around, diag.NoteOpensHere))
		b.within.standIn, b.excused[s.Key] = &tree.BadStmt{}, true
		return b.within.standIn
	}
	b.out.Subprograms = append(b.out.Subprograms, s)
	switch first := b.firsts[s.Key]; {
	case c.doubtful:
		b.excused[s.Key] = true
	case first != nil:
		b.report(diag.SubprogramTwice.At(s.Name, b.shown(s.Name), b.file.Line(first.Start)+1).
			Relate(first.Name, diag.NoteFirstHere))
		b.excused[s.Key] = true
	default:
		b.firsts[s.Key] = s
	}
	return s
}

// noteReturn keeps a RETURN until its subprogram, or else the text, ends.
func (b *builder) noteReturn(c *clause, s *tree.Return) {
	switch {
	case c.doubtful:
	case b.within == nil:
		b.looseReturns = append(b.looseReturns, s)
	default:
		b.within.returns = append(b.within.returns, s)
	}
}

// endSubprogram checks the subprogram that has just closed.
func (b *builder) endSubprogram() {
	d := b.within
	b.within = d.outer
	if d.standIn != nil {
		*d.standIn = tree.BadStmt{Span: d.Span, Names: b.out.NamesIn(d.Span)}
		if d.outer == nil || d.outer.standIn == nil {
			b.spoil(d.Span)
		}
		return
	}
	wrong := d.wrongReturns()
	if len(wrong) == 0 || d.header.doubtful {
		return
	}
	message, title, other := diag.ProcedureReturnsValue, diag.FixMakeFunction, token.Function
	if d.Function {
		message, title, other = diag.FunctionReturnsNothing, diag.FixMakeProcedure, token.Procedure
	}
	fault := func(s *tree.Return) *diag.Diagnostic {
		word := b.firstWord(s)
		return message.At(word, b.shown(d.Name), b.shown(word), b.dialect.Spell(other))
	}
	for _, s := range wrong {
		b.spoil(s.Span)
	}
	if len(wrong) < len(d.returns) {
		for _, s := range wrong {
			b.report(fault(s))
		}
		return
	}
	// They all agree, so the slip may be in the header.
	first := fault(wrong[0])
	if !d.Close.Empty() && b.dialect.Spell(other) != "" {
		first.Offer(diag.Fix{Title: title.With(b.shown(d.Name)), Edits: []source.Edit{
			{Span: d.Open, Text: b.spellLike(d.Open, other)},
			{Span: d.Close, Text: b.spellLike(d.Close, closers[other])},
		}})
	}
	b.report(first)
	b.spoil(d.Header)
	b.excused[d.Key] = true
}

func (d *definition) wrongReturns() []*tree.Return {
	fits := func(s *tree.Return) bool { return (s.Value != nil) == d.Function }
	return slices.DeleteFunc(slices.Clone(d.returns), fits)
}

// headerOfOtherKind deals with a subprogram whose closer and RETURNs are all those of the other kind.
func (b *builder) headerOfOtherKind(c *clause) bool {
	d, meant := b.within, owners[c.kind]
	if !opensSubprogram(b.top().kind) || !opensSubprogram(meant) || d.header.doubtful || c.doubtful {
		return false
	}
	if len(d.wrongReturns()) < len(d.returns) || !d.Function && len(d.returns) == 0 {
		return false
	}
	right := b.spellLike(d.Open, meant)
	b.report(diag.WrongWord.At(d.Open, b.shown(d.Open), right).Relate(b.word(c), diag.NoteClosesHere).
		Offer(diag.Replace(d.Open, right).SafeIf(len(d.returns) > 0)))
	d.Function = !d.Function
	b.spoil(d.Header)
	b.excused[d.Key] = true
	return true
}

func (b *builder) firstWord(s tree.Stmt) source.Span {
	tokens := b.lex.Tokens
	return tokens[sort.Search(len(tokens), func(i int) bool { return int(tokens[i].Start) >= s.Range().Start })].Span()
}

// endText reports the RETURNs of the main program, and keeps the checks away from the calls of a faulty subprogram.
func (b *builder) endText() {
	for _, s := range b.looseReturns {
		if s.Start > b.lastStrayCloser { // or else it is a header that is missing
			word := b.firstWord(s)
			b.report(diag.ReturnOutside.At(word, b.shown(word), b.dialect.Spell(token.Write)))
		}
		b.spoil(s.Span)
	}
	done := -1
	for _, call := range b.out.Calls {
		if b.excused[call.Key] && call.Start >= done {
			i := sort.Search(len(b.clauses)-1, func(i int) bool { return int(b.clauses[i].end) > call.Start })
			b.spoil(b.clauses[i].span())
			done = int(b.clauses[i].end)
		}
	}
	if len(b.spoilt) > 0 {
		b.out.Broken = joined(append(b.out.Broken, b.spoilt...))
	}
}

// spoil counts a span among those that have an error.
func (b *builder) spoil(span source.Span) {
	b.spoilt = append(b.spoilt, span)
	for _, name := range b.out.NamesIn(span) {
		name.Use |= tree.Unsure
	}
}

// joined sorts spans, and makes one of any that overlap.
func joined(spans []source.Span) []source.Span {
	slices.SortFunc(spans, func(a, b source.Span) int { return a.Start - b.Start })
	kept := spans[:1]
	for _, s := range spans[1:] {
		if last := &kept[len(kept)-1]; s.Start < last.End {
			last.End = max(last.End, s.End)
		} else {
			kept = append(kept, s)
		}
	}
	return kept
}

// endsHeadless reports whether a stray closer comes after a RETURN, so that it is its header that is missing.
func (b *builder) endsHeadless(c *clause) bool {
	return opensSubprogram(owners[c.kind]) && len(b.looseReturns) > 0
}
