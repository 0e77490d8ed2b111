package onepass

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

type scanner struct {
	*Document
	text     string
	at       int
	first    bool // there is no token yet on this line
	reported bool // nor any illegal character
}

// Scan finds the tokens and the comments of the whole text.
func (d *Document) Scan() {
	s := &scanner{Document: d, text: d.File.Text, first: true}
	d.Tokens = make([]Token, 0, min(len(s.text)/2, mostTokens))
	for s.at < len(s.text) && !d.IsFull() {
		switch r, size := utf8.DecodeRuneInString(s.text[s.at:]); {
		case r == '\n' || r == '\r':
			s.at, s.first, s.reported = s.at+1, true, false
		case r == ' ' || source.IsSpace(r):
			s.at += size
		case !s.comment():
			start := s.at
			t := s.token(r)
			t.start, t.end, t.First = int32(start), int32(s.at), s.first
			d.Tokens, s.first = append(d.Tokens, t), false
		}
	}
	if d.IsFull() {
		d.unread, d.Tokens = d.Weight(), nil
		d.Report(diag.TooManyTokens.New())
	}
	// With room for nearly any program, a long one is not copied again and again as these grow.
	d.Code, d.nodes = slices.Grow(d.Code, len(d.Tokens)*3/2), slices.Grow(d.nodes, len(d.Tokens))
}

// Add adds a token, for a front end that finds its own.
func (d *Document) Add(kind Kind, span source.Span, first bool) Token {
	t := Token{start: int32(span.Start), end: int32(span.End), Kind: kind, First: first}
	if kind >= Keyword {
		t = d.As(t, d.File.Slice(span))
	}
	d.Tokens = append(d.Tokens, t)
	return t
}

func (s *scanner) has(prefix string) bool {
	return prefix != "" && strings.HasPrefix(s.text[s.at:], prefix)
}

func (s *scanner) skip(while func(rune) bool) {
	s.at = len(s.text) - len(strings.TrimLeftFunc(s.text[s.at:], while))
}

func (s *scanner) since(start int) source.Span { return source.Span{Start: start, End: s.at} }

func (s *scanner) comment() bool {
	start := s.at
	if s.has(s.LineComment) {
		s.at = source.LineEnd(s.text, start)
	} else if s.has(s.BlockOpen) && !s.block(s.BlockOpen, s.BlockClose) {
		s.Report(diag.UnclosedComment.At(source.Span{Start: start, End: start + len(s.BlockOpen)}, s.BlockClose))
	}
	for _, marks := range s.ForeignComments {
		if s.at == start && s.has(marks[0]) {
			s.foreignComment(marks[0], marks[1])
		}
	}
	if s.at > start {
		s.Comments = append(s.Comments, s.since(start))
	}
	return s.at > start
}

// block passes a comment, and reports whether it is closed.
func (s *scanner) block(open, shut string) bool {
	inside, rest, closed := strings.Cut(s.text[s.at+len(open):], shut)
	s.at, s.first = len(s.text)-len(rest), s.first || strings.ContainsAny(inside, "\r\n")
	s.Cut = s.Cut || !closed
	return closed
}

func (s *scanner) foreignComment(open, shut string) {
	start := s.at
	fault := diag.ForeignComment.At(source.Span{Start: start, End: start + len(open)}, open, s.LineComment)
	s.Report(fault)
	if !s.block(open, shut) {
		return
	}
	inside, after := s.text[start+len(open):s.at-len(shut)], strings.TrimLeft(s.text[s.at:], " \t")
	endsLine := after == "" || after[0] == '\n' || after[0] == '\r'
	if endsLine && !strings.ContainsAny(inside, "\r\n;") {
		fault.Offer(diag.Replace(s.since(start), s.LineComment+" "+strings.TrimSpace(inside)))
	}
}

// curly gives the straight quote for each typographic one.
var curly = map[rune]rune{'“': '"', '”': '"', '„': '"', '‘': '\'', '’': '\''}

func (s *scanner) token(r rune) Token {
	start := s.at
	switch {
	case s.startsName(r):
		s.skip(s.inName)
		return s.As(Token{}, s.text[start:s.at])
	case isDigit(r) || r == '-' && s.signsNumber(start):
		return s.number()
	case strings.ContainsRune(s.Quotes, r):
		return s.quoted(r)
	case r >= utf8.RuneSelf && curly[r] != 0 && strings.ContainsRune(s.Quotes, curly[r]):
		return s.quoted(curly[r])
	}
	if t, ok := s.sign(); ok {
		return t
	}
	_, size := utf8.DecodeRuneInString(s.text[start:])
	s.at += size
	if !s.reported {
		shown := string(r)
		if !unicode.IsPrint(r) {
			shown = fmt.Sprintf("%U", r)
		}
		s.Report(diag.IllegalCharacter.At(s.since(start), shown))
	}
	s.reported = true
	return Token{Kind: Illegal, Faulty: true}
}

// signsNumber reports whether the sign at an offset is part of a number.
func (s *scanner) signsNumber(at int) bool {
	return s.Signed && at+1 < len(s.text) && isDigit(rune(s.text[at+1]))
}

// longestSign is in bytes.
const longestSign = 3

func (s *scanner) sign() (Token, bool) {
	start := s.at
	for end := min(start+longestSign, len(s.text)); end > start; end-- {
		text := s.text[start:end]
		if s.IsWord(text) {
			s.at = end
			return s.As(Token{}, text), true
		}
		if s.Foreign == nil {
			continue
		}
		if meant, sure := s.Foreign(s.Document, text); meant != "" {
			s.at = end
			s.Report(diag.ForeignSign.At(s.since(start), text, meant).
				Offer(spell.ReplaceSpaced(s.text, s.since(start), meant).SafeIf(sure)))
			return s.As(Token{}, meant), true
		}
	}
	return Token{}, false
}

func (s *scanner) number() Token {
	start, t := s.at, Token{Kind: Integer}
	s.at++
	s.skip(isDigit)
	if s.has(".") {
		s.at++
		s.skip(isDigit)
		t.Kind = Real
	}
	end := s.at
	s.skip(func(r rune) bool { return s.inName(r) || r == '.' })
	switch text := diag.Excerpt(s.text[start:s.at]); {
	case s.at > end && s.Reals && s.IsWord(s.text[end:s.at]): // as in "7div 2"
		s.at = end
		return t
	case s.at > end:
		s.Report(diag.NotANumber.At(s.since(start), text))
	case t.Kind == Real && !s.Reals:
		s.Report(diag.NotAnInteger.At(s.since(start), text))
	default:
		return t
	}
	return Token{Kind: Integer, Faulty: true}
}

// quoted passes a text or a character that opens with a quote, or with a typographic one for it.
func (s *scanner) quoted(quote rune) Token {
	start, t := s.at, Token{Kind: String, Faulty: true}
	if quote == '\'' {
		t.Kind = Char
	}
	opener, size := utf8.DecodeRuneInString(s.text[start:])
	if s.has("'''") {
		s.at += len("'''")
		return Token{Kind: Char}
	}
	s.at += size
	s.skip(func(r rune) bool {
		closes := r == quote || opener != quote && curly[r] == quote
		return !closes && r != '\n' && r != '\r'
	})
	inside := s.text[start+size : s.at]
	closer, size := utf8.DecodeRuneInString(s.text[s.at:])
	if closer != quote && curly[closer] != quote {
		s.Report(diag.UnclosedString.At(s.since(start), string(quote)))
		return t
	}
	s.at += size
	switch {
	case opener != quote:
		s.Report(diag.CurlyQuotes.At(s.since(start), string(quote)).
			Offer(diag.Replace(s.since(start), string(quote)+inside+string(quote))))
	case t.Kind == Char && utf8.RuneCountInString(Normal(inside)) != 1:
		fault := diag.NotOneCharacter.At(s.since(start))
		s.Report(fault)
		if !strings.Contains(inside, `"`) {
			fault.Offer(diag.Replace(s.since(start), `"`+inside+`"`).SafeIf(inside != ""))
		}
	default:
		t.Faulty = false
	}
	return t
}

// Normal returns a name or a text as it is whichever way its accents were saved.
func Normal(text string) string { return norm.NFC.String(strings.ToValidUTF8(text, "\uFFFD")) }
