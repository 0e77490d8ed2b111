package parser

import (
	"cmp"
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

// closeMissing closes the innermost block before the clause at an index, where its closer is missing.
func (b *builder) closeMissing(next int) {
	top, until := *b.top(), len(b.file.Text)
	if next < len(b.clauses) {
		until = int(b.clauses[next].start)
	}
	frame := top.stmt.Parts()
	depth := indentAt(b.file, frame.Start)
	last := next - 1
	for last > max(0, next-longestBody) && !b.clauses[last].ownLine {
		last--
	}
	indented := indentAt(b.file, int(b.clauses[last].start)).compare(depth) > 0
	// A header with an error and no body is being typed, or has braces for its words: that is one mistake.
	halfTyped := top.opener.doubtful || top.opener.lone
	if !halfTyped || indented && !frame.Open.Empty() {
		right := spell.Like(b.file.Slice(frame.Open), b.dialect.Spell(closers[top.kind]))
		at, text := b.lineEndAfter(b.end), b.file.EOL()+b.file.Indent(frame.Start)+right
		if at > until {
			at, text = b.end, " "+right
		}
		d := diag.UnclosedBlock.At(frame.Open, b.shown(frame.Open), right, b.file.Line(b.end)+1)
		if _, needsCond := top.stmt.(*tree.Repeat); needsCond {
			d = diag.UnclosedLoop.At(frame.Open, b.shown(frame.Open), right, b.file.Line(b.end)+1)
		} else {
			sure := indented && (next == len(b.clauses) || indentAt(b.file, until).compare(depth) <= 0)
			d.Offer(diag.Insert(at, text, right).SafeIf(sure))
		}
		b.report(d.Relate(b.lastWord(&b.clauses[next-1]), diag.NoteShouldClose.With(right)))
	}
	b.close(source.At(until), nil, until, until)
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
	} else if (c.kind == token.Until || c.lone) && !c.doubtful {
		d = cmp.Or(b.missingOpener(c), d)
	} else if c.node == nil && !c.continues() {
		d.Offer(diag.Remove(word, b.file.Slice(word)).SafeIf(false))
	}
	if misspelt := b.guessed[c.first]; misspelt != nil && !c.continues() && misspelt.From(diag.MisspeltKeyword) {
		*misspelt = *b.noCloser(word)
	}
	b.reportOnce(d)
}

// noCloser explains a word that was taken for a closer, and has nothing to close.
func (b *builder) noCloser(word source.Span) *diag.Diagnostic {
	switch bare := spell.Bare(dialect.Fold(b.file.Slice(word))); {
	case bare == "fin" || bare == "end":
		return diag.NoProgramFrame.At(word, b.shown(word))
	case strings.HasPrefix(bare, "fin") || strings.HasPrefix(bare, "end"):
		return diag.ExtraToken.At(word, b.shown(word)).Offer(diag.Remove(word, b.shown(word)).SafeIf(false))
	}
	return diag.NotAStatement.At(word, b.shown(word), b.dialect.Spell(token.Write))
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
		d = diag.WrongWord.At(word, b.shown(word), right).Offer(diag.Replace(word, right).SafeIf(false))
	}
	*b.guessed[c.first] = *d
}
