package parser

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has ladders: an IF with further IFs, its rungs, each straight after the ELSE of the one before.
// People close a whole ladder with one END_IF, as other languages do.

// noteRung marks an IF that follows an ELSE and is not indented under it.
func (p *parser) noteRung() {
	if p.tok.Kind != token.If || len(p.clauses) == 0 {
		return
	}
	before := &p.clauses[len(p.clauses)-1]
	p.current.rung = before.kind == token.Else &&
		indentAt(p.file, int(p.tok.Start)).compare(indentAt(p.file, int(before.start))) <= 0
}

var elseIfWords = []string{"elif", "elsif", "elseif", "else_if", "sinosi", "sino_si", "si_no_si"}

// mendElseIf cuts a word such as "elif" into an ELSE and an IF.
func (p *parser) mendElseIf() {
	isElseIf := p.tok.Kind == token.Name && slices.Contains(elseIfWords, p.lex.Words[p.tok.Word].Key)
	if !isElseIf || p.isSet() || p.dialect.Spell(token.Else) == "" {
		return
	}
	word := p.tok.Span()
	orElse, rung := p.spellLike(word, token.Else), p.spellLike(word, token.If)
	d := diag.NoElseIf.At(word, p.shown(word), orElse, rung, p.dialect.Spell(token.EndIf)).
		Offer(spell.ReplaceSpaced(p.file.Text, word, orElse+" "+rung))
	second := token.New(token.If, word.End-len("if"), word.End, token.Flawed)
	p.lex.Tokens[p.index].End = second.Start
	p.lex.Tokens = slices.Insert(p.lex.Tokens, p.index+1, second)
	p.mend(1, token.Else, d)
	p.elseIfs[int32(p.index+1)] = d
}

// onLadder reports whether an open block is a rung of the one around it.
func (s *search) onLadder(b *openBlock) bool {
	return s.clauses[b.clause].rung && b.outer != nil && b.outer.orElse == b.clause-1
}

// endLadder adds the reading in which the closer at i, which has closed a rung, was meant for all its ladder.
// That is a little likelier than the ladder going on unindented to some later place, and more so if the
// rung is on the line of its ELSE.
func (s *search) endLadder(r reading, i int, rung *clause) {
	if i+1 < len(s.clauses) && s.indents[i+1].compare(s.indents[r.top.clause]) > 0 {
		return
	}
	bonus := slightCost - 1
	if rung.ownLine {
		bonus = 1
	}
	s.next = append(s.next, s.closeMissing(r, i+1, -bonus))
}

// closeLadder reports that the innermost IFs, some rungs of one ladder, lack their closers before the clause at next.
func (b *builder) closeLadder(next int, open []level) {
	head := open[0].stmt.Parts()
	sure := next == len(b.clauses) ||
		indentAt(b.file, int(b.clauses[next].start)).compare(indentAt(b.file, head.Start)) <= 0
	sure = sure && !b.rungsInDoubt && (len(b.closedRungs) > 0 || b.endsIndented(next, head))
	right := b.spellLike(head.Open, token.EndIf)
	missing := len(open) - b.closeElseIfs(next, open, sure)
	if missing == 0 {
		return
	}
	message, title := diag.UnclosedRung, diag.FixInsert.With(right)
	if missing > 1 {
		message, title = diag.UnclosedRungs, diag.FixInsertMany.With(right, missing)
	}
	b.report(message.At(head.Open, b.dialect.Spell(token.If), right, b.dialect.Spell(token.Else),
		b.file.Line(b.end)+1, missing).
		Relate(b.lastWord(&b.clauses[next-1]), diag.NoteShouldClose.With(right)).
		Offer(diag.Fix{Title: title, Edits: []source.Edit{b.addClosers(next, head, right, missing)}, Safe: sure}))
}

// closeElseIfs gives each "elif" of a ladder a fix that mends them all. Each makes one more IF, and so
// brings its own closer. It returns how many closers that is.
func (b *builder) closeElseIfs(next int, open []level, sure bool) (added int) {
	rungs := b.closedRungs
	for _, l := range open {
		rungs = append(rungs, l.opener)
	}
	var slips []*diag.Diagnostic
	var edits []source.Edit
	for _, rung := range rungs {
		if d := b.elseIfs[rung.first]; d != nil {
			slips, edits = append(slips, d), append(edits, d.Fixes[0].Edits...)
			sure = sure && d.Fixes[0].Safe
			if removal, found := b.needless[rung.first]; found {
				d.OfferEither(removal)
			}
		}
	}
	head, added := open[0].stmt.Parts(), min(len(slips), len(open))
	edits = append(edits, b.addClosers(next, head, b.spellLike(head.Open, token.EndIf), added))
	slices.SortFunc(edits, func(a, b source.Edit) int { return a.Start - b.Start })
	for _, d := range slips {
		d.Fixes[0].Edits, d.Fixes[0].Safe = edits, sure
	}
	return added
}

// hasLooseRung reports whether an IF is on the line after an ELSE where nothing is indented. It may be a rung or
// just the first statement there, and then no ladder of the text surely ends where it seems to.
func (p *parser) hasLooseRung() bool {
	for i := range p.clauses {
		if c := &p.clauses[i]; c.rung && c.ownLine && p.side(i+1, i) == 0 {
			return true
		}
	}
	return false
}
