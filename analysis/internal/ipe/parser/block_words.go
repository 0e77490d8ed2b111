package parser

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file weighs the words of a block when they disagree: its first, the last of its header, and its closer.

// An endWord is the slip of a header whose THEN or DO is missing, or is another word.
type endWord struct {
	written token.Kind // EOF if there is none
	slip    *diag.Diagnostic
}

// lastWords gives the word that ends each header that has one.
var lastWords = [token.Count]token.Kind{token.If: token.Then, token.While: token.Do, token.For: token.Do}

// noteEndWord keeps the slip in the current header's last word. The word of the other kind of
// block may be the right one, so changing that is not safe until the closer has been seen.
func (p *parser) noteEndWord(written token.Kind, d *diag.Diagnostic) {
	if p.skipping() || p.wanted != lastWords[p.current.kind] {
		return
	}
	if (written == token.Then || written == token.Do) && p.current.kind != token.For {
		d.Fixes[0].Safe = false
	}
	p.endWords[p.current.first] = endWord{written, d}
}

// confirmHeader notes that the innermost block has proved to be of the kind that its first word says.
func (b *builder) confirmHeader() {
	if end, slipped := b.endWords[b.top().opener.first]; slipped {
		end.slip.Fixes[0].Safe = true
	}
}

// wrongCloser reports a clause that closes the innermost block, although it is the closer of another kind.
func (b *builder) wrongCloser(c *clause) {
	if b.closesReworded(c) || b.loopWithOtherTest(c) || b.mixedBlock(c) || b.headerOfOtherKind(c) {
		return
	}
	b.confirmHeader()
	top, word := b.top(), b.word(c)
	open, right := top.stmt.Parts().Open, b.spellLike(word, closers[top.kind])
	message := diag.WrongCloser
	_, needsTest := top.stmt.(*tree.Repeat)
	if needsTest {
		message = diag.LoopNeedsTest
	}
	d := message.At(word, b.shown(word), b.dialect.Spell(top.kind), b.file.Line(open.Start)+1, right).
		Relate(open, diag.NoteOpensHere)
	if c.node == nil && !needsTest {
		linesUp := b.file.Indent(word.Start) == b.file.Indent(open.Start)
		d.Offer(b.replaceWord(word, closers[top.kind], right).SafeIf(linesUp))
	}
	if misspelt := b.guessed[c.first]; misspelt != nil {
		*misspelt = *d
	} else {
		b.reportOnce(d)
	}
}

// closesReworded deals with the closer of a loop whose header has a fix that makes it another kind of loop, as
// "fin_repetir" after "repetir 5 veces". That fix changes the closer too.
func (b *builder) closesReworded(c *clause) bool {
	top, word := b.top(), b.word(c)
	d := b.reworded[top.opener.first]
	if d == nil {
		return false
	}
	fix := &d.Fixes[0]
	if c.node != nil {
		fix.Safe = false
		return false
	}
	b.withdraw(b.guessed[c.first])
	fix.Edits = append(fix.Edits, b.replaceWord(word, closers[top.kind], b.spellLike(word, closers[top.kind])).Edits...)
	return true
}

// loopWithOtherTest deals with "repetir … mientras" and "hacer … hasta". The condition was written for
// the word before it, so it is the opener that changes: any other fix would turn the loop inside out.
func (b *builder) loopWithOtherTest(c *clause) bool {
	loop, isLoop := b.top().stmt.(*tree.Repeat)
	hasTest := c.kind == token.Until || c.kind == token.While
	if !isLoop || !hasTest || loop.Open.Empty() {
		return false
	}
	word, right := b.word(c), b.spellLike(loop.Open, owners[c.kind])
	b.withdraw(b.guessed[b.top().opener.first])
	fix := diag.Replace(loop.Open, right)
	fix.Title = diag.FixChange.With(b.shown(loop.Open), right)
	b.report(diag.LoopNeedsOtherOpener.At(word, b.shown(word), right, b.shown(loop.Open), b.file.Line(loop.Start)+1).
		Relate(loop.Open, diag.NoteOpensHere).Offer(fix))
	return true
}

// mixedBlock deals with an IF closed as a WHILE, or the reverse, whose header does not settle which it is.
func (b *builder) mixedBlock(c *clause) bool {
	top, byCloser := b.top(), owners[c.kind]
	end, slipped := b.endWords[top.opener.first]
	isPair := top.kind == token.If && c.kind == token.EndWhile || top.kind == token.While && c.kind == token.EndIf
	if !isPair || top.stmt.Parts().Open.Empty() {
		return false
	}
	// A body that changes its own condition speaks for a loop, and one that does not, against it.
	if !slipped && b.changesItsTest(top.stmt, int(c.start)) == (top.kind == token.While) {
		return false
	}
	if s, isIf := top.stmt.(*tree.If); isIf && s.Else != nil {
		return false
	}
	open, closer := top.stmt.Parts().Open, b.word(c)
	if bare := spell.Bare(strings.ToLower(b.file.Slice(closer))); bare == "fin" || bare == "end" {
		return false // it would close anything
	}
	readAs := func(kind token.Kind) diag.Fix {
		last := source.Edit{Span: b.lastWord(top.opener), Text: b.dialect.Spell(lastWords[top.kind])}
		if slipped {
			last = end.slip.Fixes[0].Edits[0]
		}
		last.Text = strings.Replace(strings.ToLower(last.Text), b.dialect.Spell(lastWords[top.kind]),
			b.spellLike(open, lastWords[kind]), 1)
		return diag.Fix{Title: diag.FixRewrite.With(b.form(kind)), Edits: []source.Edit{
			{Span: open, Text: b.spellLike(open, kind)}, last,
			b.replaceWord(closer, closers[kind], b.spellLike(closer, closers[kind])).Edits[0],
		}}
	}
	fixes := []diag.Fix{readAs(top.kind), readAs(byCloser)}
	// Inside a loop, its closer may just have been written twice.
	bodyLoops := !slipped && byCloser == token.While && b.levels[len(b.levels)-2].kind != token.While
	if end.written == lastWords[byCloser] || bodyLoops {
		slices.Reverse(fixes) // two signs against the first word
	}
	b.withdraw(end.slip)
	b.withdraw(b.guessed[top.opener.first])
	b.withdraw(b.guessed[c.first])
	b.report(diag.MixedBlock.At(open, b.shown(open), b.shown(closer), b.form(token.While), b.form(token.If)).
		Relate(closer, diag.NoteClosesHere).OfferEither(fixes...))
	return true
}

// changesItsTest reports whether the statements of a block, up to an offset, set a variable of its header.
func (b *builder) changesItsTest(s tree.Compound, end int) bool {
	header := s.Parts().Header
	tested, body := b.out.NamesIn(header), b.out.NamesIn(source.Span{Start: header.End, End: end})
	tested = tested[:min(len(tested), lookahead)]
	return slices.ContainsFunc(body, func(set *tree.Name) bool {
		isTested := func(name *tree.Name) bool { return name.Variable == set.Variable }
		return set.Use&tree.Writes != 0 && slices.ContainsFunc(tested, isTested)
	})
}

// form returns the words of a kind of block: "si … entonces … fin_si".
func (p *parser) form(kind token.Kind) string {
	words := []string{p.dialect.Spell(kind)}
	if lastWords[kind] != token.EOF {
		words = append(words, p.dialect.Spell(lastWords[kind]))
	}
	return strings.Join(append(words, p.dialect.Spell(closers[kind])), " … ")
}
