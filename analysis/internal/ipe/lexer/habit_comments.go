package lexer

import (
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the comments of other dialects and languages. To take code for one would lose that code.

// foreignComment reads a comment in the style of another dialect or language, if that is what it looks like.
func (l *Lexer) foreignComment(s *sign) bool {
	opener := l.spanTo(l.pos + len(s.text))
	inValue := l.afterOperand() && !l.startsLine()
	if s.kind == token.LineComment {
		isOwnSigns := l.signs.own(s.text) != nil // as in "5!!"
		if inValue && (isOwnSigns || l.finishesStatement(opener.End)) {
			return false
		}
		l.lineComment(s, inValue || l.betweenStatements() || l.startsLine() || !l.finishesStatement(opener.End))
		return true
	}
	closer, found := l.findCloser(s.closer, opener.End)
	if !found {
		return false
	}
	lineEnd := l.lineEnd(opener.End)
	// Where one mark opens and closes, text after it and no closer on its line make it a line comment.
	if s.text == s.closer && closer.Start > lineEnd && strings.TrimSpace(l.text[opener.End:lineEnd]) != "" {
		return false
	}
	mayBeOperator := inValue && s.from != "" // as in "cout << a; cin >> b;"
	inside := l.restOfLine(opener.End)
	if mayBeOperator && strings.Contains(inside[:min(len(inside), closer.Start-opener.End)], ";") {
		return false
	}
	l.enclosedComment(s, closer, true)
	return true
}

func (l *Lexer) wrongOpener(s *sign, right string) *diag.Diagnostic {
	opener := l.spanTo(l.pos + len(s.text))
	if s.from != "" {
		return diag.OtherDialectComment.At(opener, s.text, s.from, l.dialect.Name, right)
	}
	return diag.ForeignComment.At(opener, s.text, right)
}

// lineComment skips the rest of the line, as a comment with a wrong opener. The others are less likely readings.
func (l *Lexer) lineComment(s *sign, sure bool, others ...diag.Fix) {
	d := l.wrongOpener(s, l.dialect.LineComment)
	if l.dialect.LineComment != "" {
		d.Offer(l.openComment(d.Span).SafeIf(sure))
	}
	l.badComment(token.LineComment, l.lineEnd(d.End), d.OfferEither(others...))
}

// openComment is the fix that starts a line comment at a mark. A space keeps "#" and "no" from making a keyword.
func (l *Lexer) openComment(mark source.Span) diag.Fix {
	fix := diag.Replace(mark, l.dialect.LineComment)
	if kind, _ := l.others.Borrowed(l.dialect, l.dialect.LineComment+l.wordAt(mark.End)); kind.IsWord() {
		fix.Edits[0].Text += " "
	}
	return fix
}

// wordAt returns the key of the word that starts at an offset, or "".
func (l *Lexer) wordAt(offset int) string {
	window := l.window(offset)
	return dialect.Fold(window[:NameLength(window)])
}

// enclosedComment skips a block comment with wrong marks.
func (l *Lexer) enclosedComment(s *sign, closer source.Span, sure bool) {
	open, shut := l.dialect.BlockOpen, l.dialect.BlockClose
	d := l.wrongOpener(s, open+" … "+shut)
	if open != "" && !strings.Contains(l.text[d.End:closer.Start], shut) {
		edits := []source.Edit{{Span: d.Span, Text: open}, {Span: closer, Text: shut}}
		d.Offer(rewrite(open+" … "+shut, edits...).SafeIf(sure))
	}
	l.badComment(token.BlockComment, closer.End, d)
}

// markAsComment reads a comment that starts with a sign, as in MATLAB, Fortran or SQL, where a statement is due.
func (l *Lexer) markAsComment(mark source.Span) bool {
	text, rest := l.slice(mark), l.restOfLine(mark.End)
	isCode := l.looksLikeCode(rest)
	if !l.betweenStatements() && (!l.startsLine() || l.afterOperand() && !l.isProse(mark.End)) {
		return false
	}
	switch {
	case strings.TrimSpace(rest) == "":
		return false
	case text == "--" && (isCode || strings.IndexAny(rest, " -") != 0):
		return false // a decrement
	case text != "--" && !l.betweenStatements() && !l.afterOperand():
		return false // more of the line before
	case text == "!" && rest[0] != ' ':
		return false
	}
	l.lineComment(&sign{text: text}, !isCode)
	return true
}

// isProse reports whether the rest of a line starts with two words in a row, and is no code.
func (l *Lexer) isProse(from int) bool {
	value := l.sketch(from, choiceLevel)
	return value.next.Kind == token.Name && !l.looksLikeCode(l.restOfLine(from))
}

// quoteAsComment reads a comment that starts with a quote, as in Visual Basic.
func (l *Lexer) quoteAsComment() bool {
	if l.text[l.pos] != '\'' || !l.betweenStatements() {
		return false
	}
	rest := strings.TrimSpace(l.restOfLine(l.pos + 1))
	if rest == "" || rest[0] == '\'' || strings.HasSuffix(rest, "'") || l.looksLikeCode(rest) {
		return false
	}
	l.lineComment(&sign{text: "'"}, !strings.Contains(rest, "'"))
	return true
}

// remark reads a comment that starts with REM, as in BASIC.
func (l *Lexer) remark() bool {
	end := min(l.pos+len("rem "), len(l.text))
	if !strings.EqualFold(l.text[l.pos:end], "rem ") || !l.betweenStatements() {
		return false
	}
	next := l.glance(end).Kind
	if next != token.Name && !next.IsWord() || l.isKnown("rem") {
		return false
	}
	l.lineComment(&sign{text: l.text[l.pos : end-1]}, !l.looksLikeCode(l.restOfLine(end)))
	return true
}

// bracesAsComment reads prose between braces, as in Pascal.
func (l *Lexer) bracesAsComment(mark source.Span) bool {
	inside, _, closed := strings.Cut(l.window(mark.End), "}")
	isPlaced := l.betweenStatements() || l.afterOperand()
	if !closed || !isPlaced || !strings.ContainsFunc(inside, unicode.IsLetter) || strings.ContainsAny(inside, "{;") {
		return false
	}
	isBody := l.behind(1).Kind != token.Semicolon && l.behind(1).Kind != token.EOF
	sure := l.betweenStatements()
	for line := range strings.Lines(inside) {
		line = strings.TrimSpace(line)
		afterName := strings.TrimSpace(line[NameLength(line):])
		mayBeStatement := strings.IndexAny(afterName, "=(+-<*/") == 0
		mayBeTitle := !isBody && afterName != "" && !strings.ContainsAny(line, "(='") // as in "{ Leer datos }"
		if mayBeStatement || l.opensComment(line) || l.looksLikeCode(line) && !mayBeTitle {
			return false
		}
		sure = sure && !l.looksLikeCode(line)
	}
	closer := source.Span{Start: mark.End + len(inside), End: mark.End + len(inside) + 1}
	l.enclosedComment(&sign{text: "{"}, closer, sure)
	return true
}

// slashes reads a "//" that starts a comment, as in C, or that may. Some dialects divide with it.
func (l *Lexer) slashes(mark source.Span) bool {
	comment := &sign{text: "//"}
	if !l.afterOperand() {
		l.lineComment(comment, l.betweenStatements() || l.startsLine() || !l.finishesStatement(mark.End))
		return true
	}
	divisor := l.sketch(mark.End, choiceLevel)
	endsLine := divisor.next.Kind == token.EOF && !divisor.Empty()
	switch {
	case l.reachesItsEnd(divisor), endsLine && (!divisor.whole || l.goesOnBelow(divisor.End)) && divisor.unknown == 0:
		return false
	case !l.startsLine() && !l.statementAt(mark.End) && l.finishesStatement(mark.End):
		return false // a division with another mistake after it
	case endsLine && divisor.unknown == 0 && !l.startsLine() && !reads(l.leader()) && l.has(token.Div):
		return l.commentOrDivision(mark, divisor)
	}
	l.lineComment(comment, true)
	return true
}

// reachesItsEnd reports whether an expression is followed on its line by more of its statement.
func (l *Lexer) reachesItsEnd(v sketch) bool {
	switch k := v.next.Kind; k {
	case token.Semicolon, token.RParen:
		return v.whole
	case token.Comma, token.Colon, token.Then, token.Do, token.Until, token.To, token.Step:
		return v.whole && v.unknown == 0
	}
	return false
}

// commentOrDivision reads a "//" that ends its line with something that could be divided by, and with no ";" or
// last word of a header. It stands for that token.
func (l *Lexer) commentOrDivision(mark source.Span, divisor sketch) bool {
	leader, opener := l.leader(), l.dialect.LineComment
	mayEndHere := leader == token.Until || leader == token.While || l.Words[l.statement()[0].Word].Soft == token.Switch
	switch {
	case opener == "" || mayEndHere && l.dialect.Spells(token.Div, "//"):
		return false
	case mayEndHere:
		l.lineComment(&sign{text: "//"}, false, l.respell(mark, token.Div))
		return true
	}
	missing, ending, message := token.Semicolon, ";", diag.CommentOrDivision
	if leader == token.If {
		missing, ending, message = token.Then, " "+l.dialect.Spell(token.Then), diag.CommentOrDivisionInHeader
	}
	comment := rewrite(strings.TrimSpace(ending)+" "+opener+l.text[mark.End:divisor.End],
		source.Edit{Span: source.At(int(l.behind(1).End)), Text: ending}, l.openComment(mark).Edits[0])
	division := rewrite(l.dialect.Spell(token.Div)+" "+l.slice(divisor.Span)+ending,
		l.respell(mark, token.Div).Edits[0], source.Edit{Span: source.At(divisor.End), Text: ending})
	readings := []diag.Fix{comment, division}
	if divisor.known == 0 || int(l.behind(1).End) == mark.Start {
		slices.Reverse(readings)
	}
	d := message.At(mark, opener, l.dialect.Spell(token.Div), l.dialect.Spell(missing))
	l.flawed(missing, divisor.End, d.OfferEither(readings...))
	return true
}

// operatorAsComment reads another dialect's "#mod" in the middle of a statement, where here "#" opens a comment.
func (l *Lexer) operatorAsComment() bool {
	if l.betweenStatements() || l.startsLine() {
		return false
	}
	end, key := l.prefixedEnd()
	kind, _ := l.others.Borrowed(l.dialect, key)
	fits := kind.IsOperatorWord() && (kind == token.Not) != l.afterOperand()
	if !fits || !dialect.IsWordLike(key) || !l.finishesStatement(end) {
		return false
	}
	l.strange = true
	l.word(end)
	return true
}
