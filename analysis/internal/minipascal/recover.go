package minipascal

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file has what the parser does when the text is not what the grammar says.

// aliases are words of Pascal, of C and of IPE, with the ones that they stand for.
var aliases = map[string]string{
	"writeln": "write", "print": "write", "escribir": "write", "readln": "read", "leer": "read", "length": "len",
	"array": "list", "int": "integer", "longint": "integer", "float": "real", "double": "real", "bool": "boolean",
	"str": "string",
}

// respell reads as one of the language's words each name that is surely a slip for it, and counts the blocks.
func (p *parser) respell() {
	declared := map[string]bool{}
	for p.Index = 0; !p.Done() && !p.Is("begin"); p.Index++ {
		if p.Token().Kind == onepass.Name && (p.atDeclaration() || strings.EqualFold(p.Text(p.Peek(-1)), "program")) {
			declared[p.Text(p.Token())] = true
		}
	}
	for p.Index = 0; !p.Done(); p.Index++ {
		if t := p.Token(); t.Kind == onepass.Name && !declared[p.Text(t)] {
			if meant, fault := p.slip(p.Text(t)); fault != nil {
				p.Report(fault)
				p.Tokens[p.Index] = p.As(t, meant)
			}
		}
		if p.Is("begin") {
			p.surplus++
		} else if p.Is("end") {
			p.surplus--
		}
	}
	p.Index = 0
}

// slip returns the word that the current name stands for, with the error, or nil.
func (p *parser) slip(text string) (meant string, fault *diag.Diagnostic) {
	at, lower, before, next := p.Here(), strings.ToLower(text), p.Word(p.Peek(-1)), p.Word(p.Peek(1))
	if next == ":=" || next == "[" || next == ":" {
		return "", nil
	}
	if p.IsWord(lower) {
		return lower, diag.KeywordCase.At(at, lower).Offer(diag.Replace(at, lower))
	}
	meant = aliases[lower]
	if meant == "" && len(text) > 2 && len(p.Diagnostics()) < diag.MaxShown {
		meant = spell.Nearest(text, words)
	}
	if meant == "" || !p.fitsBetween(before, meant, next) {
		return "", nil
	}
	return meant, diag.MisspeltKeyword.At(at, diag.Excerpt(text), meant).
		Offer(diag.Replace(at, meant).SafeIf(aliases[lower] != "" && (meant != "list" || next == "of")))
}

// fitsBetween reports whether a word of the language could stand between two others.
func (p *parser) fitsBetween(before, word, next string) bool {
	wantsValue := levels[before] > 0 || slices.Contains([]string{":=", "(", "[", ",", "if", "while"}, before)
	if wantsValue && word != "len" {
		return false
	}
	isCall := slices.Contains([]string{"len", "append", "read", "write"}, word)
	takesCondition := word == "while" || word == "if"
	bracketFits := takesCondition || isCall == (next == "(")
	wantsType := before == ":" || before == "of"
	return bracketFits && wantsType == slices.Contains(p.Types, word)
}

func (p *parser) isWordLike(t onepass.Token) bool {
	return t.Kind == onepass.Name || t.Kind >= onepass.Keyword && t.Kind != onepass.Sign
}

// hereOrLast returns where to report that something is missing: not on the next line.
func (p *parser) hereOrLast() source.Span {
	if p.Token().First && p.Index > 0 {
		return p.Last()
	}
	return p.Here()
}

// continuesTarget reports whether a token follows the name that starts an assignment or an append.
func (p *parser) continuesTarget(t onepass.Token) bool {
	return slices.Contains([]string{":=", "[", ".", "=", ":"}, p.Word(t))
}

// atStatement reports whether a statement surely starts here, or a block ends.
func (p *parser) atStatement() bool {
	switch p.Word(p.Token()) {
	case "begin", "end", "else", "if", "while", "read", "write":
		return true
	}
	if p.Token().Kind != onepass.Name {
		return p.Done()
	}
	next := p.Peek(1)
	targetLeadsLine := p.Token().First && p.continuesTarget(next) && p.Word(next) != ":"
	return p.Word(next) == ":=" || targetLeadsLine
}

// recover skips the rest of a statement or a declaration.
func (p *parser) recover() {
	for !p.Got(";") && !p.atStatement() {
		if p.Token().First && (p.Is("var") || p.atDeclaration()) {
			return
		}
		p.Take()
	}
}

// skipLine skips the rest of a line that cannot be understood, up to a block.
func (p *parser) skipLine() {
	for !p.Token().First && !p.Is(";") && !p.atBlockWord() {
		p.Take()
	}
}

func (p *parser) atBlockWord() bool { return p.Is("begin") || p.Is("end") }

func (p *parser) extra() {
	p.Fail(diag.ExtraToken.At(p.Here(), p.Shown(p.Here())).Offer(diag.Remove(p.Here(), p.Shown(p.Here()))))
	p.Take()
}

// unexpected reports the current token, which follows something whole.
func (p *parser) unexpected() {
	t := p.Token()
	isOperand := t.Kind >= onepass.Name && t.Kind <= onepass.String
	afterValue := p.Word(p.Peek(-1)) != ";" && p.Peek(-1).Kind != onepass.Type
	switch {
	case p.Is(")"):
		p.Fail(diag.UnopenedBracket.At(t.Span()).Offer(diag.Remove(t.Span(), ")").SafeIf(false)))
	case isOperand && afterValue:
		p.Fail(diag.OperatorMissing.At(t.Span(), p.Shown(p.Last()), p.Shown(t.Span())))
	default:
		p.Fail(diag.Unexpected.At(t.Span(), p.Shown(t.Span())))
	}
}

// expect takes a word or a sign, or says that it is missing.
func (p *parser) expect(word string) {
	if p.Got(word) {
		return
	}
	text := word
	if syntax.IsName(word) && p.Word(p.Peek(-1)) != "." {
		text = " " + word
	}
	sure := word != "," && word != "append" && word != "begin"
	fix := diag.Insert(p.Last().End, text, word).SafeIf(sure)
	p.Fail(diag.MissingWord.At(p.Last(), word, p.Shown(p.Last())).Offer(fix))
}

// semicolon takes the end of a statement or, if declaring, of the header or a declaration.
func (p *parser) semicolon(declaring bool) {
	switch {
	case p.Got(";"):
	case p.lacksSemicolon(declaring):
		if !p.Muted {
			p.Settle() // the statement is whole
		}
		p.Fail(diag.MissingSemicolon.At(p.Last()).Offer(diag.Insert(p.Last().End, ";", ";")))
	default:
		p.unexpected()
		p.recover()
	}
}

// lacksSemicolon reports whether the current token is past the end of a statement or, if declaring, a declaration.
func (p *parser) lacksSemicolon(declaring bool) bool {
	onNewLine := p.Token().First && !p.Is(")")
	switch {
	case onNewLine || p.Is("end"):
		return true
	case declaring:
		return p.atStatement() || p.Is("var") || p.atDeclaration()
	}
	return p.atStatement() && p.Peek(-1).Kind != onepass.Name
}

// bracketed applies a rule between round brackets.
func (p *parser) bracketed(rule func()) {
	open := p.Here()
	if p.Got("(") {
		rule()
		p.shut(open, ")", diag.MissingBracket)
		return
	}
	word := p.Last()
	fault := diag.MissingWord.At(word, "(", p.Shown(word))
	p.Fail(fault)
	rule()
	gap := source.Span{Start: word.End, End: open.Start}
	if p.Last() == word || strings.TrimSpace(p.File.Slice(gap)) != "" {
		return
	}
	fix := diag.Fix{Title: diag.FixBrackets, Edits: []source.Edit{{Span: gap, Text: "("}}}
	if !p.Got(")") {
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(p.Last().End), Text: ")"})
	}
	fault.Offer(fix)
}

// mixedLogic warns of the "and" or the "or" that follows the other. Its fixes bracket all that comes before it,
// which is how it runs, or an "and" with its own operands, which is how other languages read it.
func (p *parser) mixedLogic(sign, before, operands source.Span) {
	bracket := func(s source.Span) diag.Fix {
		edits := []source.Edit{{Span: source.At(s.Start), Text: "("}, {Span: source.At(s.End), Text: ")"}}
		return diag.Fix{Title: diag.FixRewrite.With("(" + p.Shown(s) + ")"), Edits: edits}
	}
	fault := diag.MixedLogic.At(sign)
	if text := p.File.Slice(sign); text == "and" || text == "&&" {
		fault.Offer(bracket(operands))
	}
	p.Doubt(fault.Offer(bracket(before)))
}

// shut takes the bracket that closes another.
func (p *parser) shut(open source.Span, closer string, missing *diag.Message) {
	switch {
	case p.Got(closer):
	case p.isPastCloser(closer):
		p.Fail(missing.At(p.Last()).Relate(open, diag.NoteOpensHere).
			Offer(diag.Insert(p.Last().End, closer, closer).SafeIf(false)))
	default:
		p.unexpected()
	}
}

// isPastCloser reports whether the current token comes after the place where a closing bracket should be.
func (p *parser) isPastCloser(closer string) bool {
	t := p.Token()
	pastStatement := t.First || t.Kind == onepass.Keyword || p.Is(";")
	pastTarget := closer == "]" && p.Is(":=")
	return pastStatement || pastTarget || p.Is(")")
}

// leaders gives the word that starts a header, by the one that ends it.
var leaders = map[string]string{"then": "if", "do": "while"}

// lostLeader reports a condition with no "if" or "while" before it, and returns that word, or "".
func (p *parser) lostLeader() string {
	for i := 0; i == 0 || !p.Peek(i).First; i++ {
		switch t := p.Peek(i); {
		case i > 0 && (p.Word(t) == "then" || p.Word(t) == "do"):
			leader := leaders[p.Word(t)]
			p.Fail(diag.MissingLeader.At(p.Here(), leader).
				Offer(diag.Insert(p.Here().Start, leader+" ", leader).SafeIf(false)))
			return leader
		case p.endsCondition(t) || i > longestCondition:
			return ""
		}
	}
	return ""
}

// endsCondition reports whether a token can be no part of a condition.
func (p *parser) endsCondition(t onepass.Token) bool {
	return t.Kind == onepass.Keyword || p.Word(t) == ";" || p.Word(t) == ":="
}

// longestCondition is how many tokens lostLeader looks at.
const longestCondition = 50

// closeHeader takes the word that ends a condition, which may have been mistaken for another.
func (p *parser) closeHeader(leader source.Span, closer, other string) {
	switch {
	case p.Is(other):
		fault := diag.WrongWord.At(p.Here(), other, closer).OfferEither(diag.Replace(p.Here(), closer))
		if word := p.File.Slice(leader); word == leaders[closer] {
			fix := diag.Replace(leader, leaders[other])
			fix.Title = diag.FixChange.With(word, leaders[other])
			fault.OfferEither(fix)
		}
		p.Fail(fault)
	case p.Is(closer):
	case p.Token().First || p.atStatement():
		p.expect(closer)
	default:
		p.unexpected()
	}
	for !p.Is(closer) && !p.Is(other) && !p.atStatement() {
		p.Take()
	}
	if (p.Got(closer) || p.Got(other)) && p.Is(";") {
		p.extra()
	}
}

// decimalComma takes a number such as 3,5, unless a comma may go here, and reports whether it did.
func (p *parser) decimalComma() bool {
	whole, decimals := p.Token(), p.Peek(2)
	twoIntegers := whole.Kind == onepass.Integer && decimals.Kind == onepass.Integer
	oneCommaApart := p.Word(p.Peek(1)) == "," && decimals.Span().Start == whole.Span().End+1
	if p.listing || !twoIntegers || !oneCommaApart {
		return false
	}
	number := whole.Span().Through(decimals.Span())
	text := strings.Replace(p.File.Slice(number), ",", ".", 1)
	mayBeThousands := len(p.Text(decimals)) == len("000")
	mayBeTwoItems := p.Word(p.Peek(-1)) == "(" || p.Word(p.Peek(-1)) == "["
	p.Object(diag.DecimalComma.At(number, diag.Excerpt(text)).
		Offer(diag.Replace(number, text).SafeIf(!mayBeThousands && !mayBeTwoItems)))
	p.Index += 3
	return true
}
