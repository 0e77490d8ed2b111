package parser

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file words the errors of clauses that do not nest.

// closeMissing closes the innermost blocks before the clause at an index, where their closers are missing.
// There is more than one only in a ladder.
func (b *builder) closeMissing(next, blocks int) {
	open := b.levels[len(b.levels)-blocks:]
	if blocks > 1 || len(b.closedRungs) > 0 {
		b.closeLadder(next, open)
	} else {
		b.unclosed(next, open[0])
	}
	until := b.startOf(next)
	for range blocks {
		b.close(source.At(until), nil, until, until)
	}
	b.closedRungs = nil
}

// startOf returns where the clause at an index starts. After the last comes the end of the text.
func (b *builder) startOf(index int) int {
	if index == len(b.clauses) {
		return len(b.file.Text)
	}
	return int(b.clauses[index].start)
}

// unclosed reports a block that lacks its closer before the clause at next.
func (b *builder) unclosed(next int, block level) {
	frame := block.stmt.Parts()
	indented := b.endsIndented(next, frame)
	// A header with an error and no body is being typed: that is one mistake.
	halfTyped := block.opener.doubtful || block.opener.lone
	if halfTyped && (!indented || frame.Open.Empty()) {
		return
	}
	right := b.spellLike(frame.Open, closers[block.kind])
	d := diag.UnclosedBlock.At(frame.Open, b.shown(frame.Open), right, b.file.Line(b.end)+1)
	goesOn := b.seemsToGoOn(block, next)
	endsThere := indented && !goesOn
	if !endsThere {
		d = diag.UnclosedSomewhere.At(frame.Open, b.shown(frame.Open), right, b.file.Line(b.end)+1)
	}
	if endsThere && b.extendHeaderFix(block.opener, true, b.addClosers(next, frame, right, 1)) {
		return // as in Python, where indentation is all that ends it
	}
	if loop := b.loneInnerLoop(block); loop != nil {
		b.report(b.wordBeforeWhile(frame.Open, loop.Open))
		return
	}
	if _, needsCond := block.stmt.(*tree.Repeat); needsCond {
		d = diag.UnclosedLoop.At(frame.Open, b.shown(frame.Open), right, b.file.Line(b.end)+1)
	} else if !goesOn {
		outdents := next == len(b.clauses) ||
			indentAt(b.file, b.startOf(next)).compare(indentAt(b.file, frame.Start)) <= 0
		written := b.endWords[block.opener.first].written
		kindInDoubt := block.kind != token.For && (written == token.Then || written == token.Do)
		d.Offer(diag.Fix{
			Title: diag.FixInsert.With(right), Edits: []source.Edit{b.addClosers(next, frame, right, 1)},
			Safe: endsThere && outdents && !kindInDoubt && !b.lex.Unfinished,
		})
	}
	b.report(d.Relate(b.lastWord(&b.clauses[next-1]), diag.NoteShouldClose.With(right)))
}

// loneInnerLoop returns the WHILE that comes straight after a block's REPEAT or DO, on its line, or nil.
func (b *builder) loneInnerLoop(block level) *tree.While {
	outer, isRepeat := block.stmt.(*tree.Repeat)
	if !isRepeat || len(b.stmts) == block.base {
		return nil
	}
	loop, isWhile := b.stmts[block.base].(*tree.While)
	if !isWhile || strings.Trim(b.file.Text[outer.Open.End:loop.Start], " \t") != "" {
		return nil
	}
	return loop
}

// seemsToGoOn reports whether what a block does belies its indentation, by which it ends before the clause at
// next: it would be a loop with no way out, or that clause uses a variable which only the block has had.
func (b *builder) seemsToGoOn(block level, next int) bool {
	if next == len(b.clauses) || b.clauses[next].kind != token.EOF && !b.clauses[next].opens() {
		return false
	}
	if block.kind == token.While && !b.changesItsTest(block.stmt, b.startOf(next)) {
		return true
	}
	if b.firstMentions == nil {
		b.firstMentions = make([]int, len(b.out.Variables))
		for _, name := range slices.Backward(b.out.Names) {
			b.firstMentions[name.Variable] = name.Start
		}
	}
	return slices.ContainsFunc(b.out.NamesIn(b.clauses[next].span()), func(name *tree.Name) bool {
		first := b.firstMentions[name.Variable]
		isLoop := block.kind == token.For || block.kind == token.While
		return isLoop && block.stmt.Parts().Start <= first && first < b.startOf(next)
	})
}

// endsIndented reports whether the line before the clause at next is indented under a block's header.
func (b *builder) endsIndented(next int, block *tree.Frame) bool {
	last := next - 1
	for last > max(0, next-longestBody) && !b.clauses[last].ownLine {
		last--
	}
	return indentAt(b.file, int(b.clauses[last].start)).compare(indentAt(b.file, block.Start)) > 0
}

// addClosers returns the edit that puts n closers of a block before the clause at next, on lines of their
// own if there is room. Each has its ";", which the course's interpreter needs.
func (b *builder) addClosers(next int, block *tree.Frame, closer string, n int) source.Edit {
	if closer != token.RBrace.String() {
		closer += ";"
	}
	end := b.pastSemicolon(b.end)
	at, gap := b.lineEndAfter(end), b.file.EOL()+b.file.Indent(block.Start)
	if at > b.startOf(next) {
		at, gap = end, " "
	}
	return source.Edit{Span: source.At(at), Text: strings.Repeat(gap+closer, n)}
}

// pastSemicolon returns the end of the ";" that comes straight after an offset, or else the offset.
func (p *parser) pastSemicolon(offset int) int {
	if rest := strings.TrimLeft(p.file.Text[offset:], " \t"); strings.HasPrefix(rest, ";") {
		return len(p.file.Text) - len(rest) + 1
	}
	return offset
}

// lineEndAfter returns the end of the line that holds an offset, or the offset itself if that end is inside a comment.
func (b *builder) lineEndAfter(offset int) int {
	end, comments := b.file.LineSpan(b.file.Line(offset)).End, b.lex.Comments
	i := sort.Search(len(comments), func(i int) bool { return int(comments[i].End) > end })
	if i < len(comments) && int(comments[i].Start) < end {
		return offset
	}
	return end
}

// stray reports a middle or a closer that no open block can take.
func (b *builder) stray(c *clause) {
	word := b.word(c)
	d := diag.StrayWord.At(word, b.shown(word), b.dialect.Spell(owners[c.kind]))
	if s, ok := b.top().stmt.(*tree.If); ok && c.kind == token.Else && s.Else != nil {
		d = diag.SecondElse.At(word, b.shown(word), b.dialect.Spell(token.If)).Relate(s.ElseWord, diag.NoteFirstHere)
	} else if closer := b.closerBefore(c); c.kind == token.Else && closer.Kind == token.EndIf {
		d = diag.ElseAfterCloser.At(word, b.shown(word), b.shown(closer.Span()), b.file.Line(int(closer.Start))+1,
			b.dialect.Spell(token.If)).Relate(closer.Span(), diag.NoteClosesHere)
	} else if (c.kind == token.Until || c.lone) && !c.doubtful {
		d = cmp.Or(b.missingOpener(c), d)
	} else if c.node == nil && !c.continues() && !b.endsHeadless(c) {
		d.Offer(b.removeCloser(word).SafeIf(false))
	}
	if misspelt := b.guessed[c.first]; misspelt != nil && !c.continues() && misspelt.From(diag.MisspeltKeyword) {
		*misspelt = *b.noCloser(word)
	}
	b.reportOnce(d)
}

// closerBefore returns the last token before a clause that is no ";", if it is at the clause's indentation.
func (b *builder) closerBefore(c *clause) token.Token {
	for _, t := range slices.Backward(b.lex.Tokens[:c.first]) {
		if t.Kind == token.Semicolon {
			continue
		}
		if b.file.Indent(int(t.Start)) == b.file.Indent(int(c.start)) {
			return t
		}
		break
	}
	return token.Token{}
}

// noCloser explains a word that was taken for a closer, and has nothing to close.
func (b *builder) noCloser(word source.Span) *diag.Diagnostic {
	switch bare := spell.Bare(dialect.Fold(b.file.Slice(word))); {
	case bare == "fin" || bare == "end":
		isLast := int(b.clauses[len(b.clauses)-1].start) == word.Start
		return diag.NoProgramFrame.At(word, b.shown(word)).Offer(b.removeCloser(word).SafeIf(isLast))
	case strings.HasPrefix(bare, "fin") || strings.HasPrefix(bare, "end"):
		return diag.ExtraToken.At(word, b.shown(word)).Offer(b.removeCloser(word).SafeIf(false))
	}
	return diag.NotAStatement.At(word, b.shown(word), b.dialect.Spell(token.Write))
}

// removeCloser is the safe fix that deletes a closer with its ";".
func (b *builder) removeCloser(word source.Span) diag.Fix {
	whole := source.Span{Start: word.Start, End: b.pastSemicolon(word.End)}
	return diag.Remove(b.withItsRoom(whole), b.file.Slice(word))
}

// missingOpener blames the place where the loop that a stray UNTIL or WHILE ends should start, if indentation shows it.
func (b *builder) missingOpener(c *clause) *diag.Diagnostic {
	stmts, depth := b.stmts[b.top().base:], indentAt(b.file, int(c.start))
	first := len(stmts)
	isIndented := func(s tree.Stmt) bool { return indentAt(b.file, s.Range().Start).compare(depth) > 0 }
	for first > 0 && len(stmts)-first < longestBody && isIndented(stmts[first-1]) {
		first--
	}
	if first == len(stmts) {
		return nil
	}
	start, word, opener := stmts[first].Range().Start, b.word(c), b.dialect.Spell(owners[c.kind])
	line := b.file.LineSpan(b.file.Line(start)).Start
	fix := diag.Insert(line, b.file.Indent(word.Start)+opener+b.file.EOL(), opener).SafeIf(false)
	at := sort.Search(int(c.first), func(i int) bool { return int(b.lex.Tokens[i].Start) >= start })
	return diag.UnopenedLoop.At(b.lex.Tokens[max(at-1, 0)].Span(), opener, b.file.Line(start)+1,
		b.shown(word), b.file.Line(word.Start)+1).
		Relate(word, diag.NoteClosesHere).Offer(fix)
}

// longestBody is how many statements an error looks back over.
const longestBody = 200

// ungarble rewords the error of a line that turns out to be a header or a closer without its keyword.
func (b *builder) ungarble(c *clause, meant token.Kind) {
	word, right := b.word(c), b.dialect.Spell(meant)
	d := diag.MissingLeader.At(word, right)
	standsAlone := meant.IsCloser() || meant == token.Repeat || meant == token.Do
	if b.lex.Tokens[c.first].Word != 0 && standsAlone {
		d = diag.WrongWord.At(word, b.shown(word), right).Offer(b.replaceWord(word, meant, right).SafeIf(false))
	}
	*b.guessed[c.first] = *d
}
