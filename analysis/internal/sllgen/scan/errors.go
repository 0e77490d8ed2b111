package scan

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// mostListed is the most alternatives that a message lists.
const mostListed = 8

// charAt returns the character at an offset, and its span.
func (r *Reader) charAt(offset int) (rune, source.Span) {
	char, size := utf8.DecodeRuneInString(r.text[offset:])
	return char, source.Span{Start: offset, End: offset + size}
}

func (r *Reader) tooSlow() *diag.Diagnostic {
	_, span := r.charAt(r.offset)
	return diag.ScanTooSlow.At(span)
}

// noToken says why nothing matches at the reader's offset. It reads again with no doomed nodes, to go all the way.
func (r *Reader) noToken() *diag.Diagnostic {
	at, stop := r.dfa.first, r.offset
	for stop < len(r.text) {
		next, size := r.move(at, stop)
		if next == stuck {
			break
		}
		at, stop = next, stop+size
	}
	if r.dfa.work > r.budget {
		return r.tooSlow()
	}
	if stop > r.offset {
		return r.unfinished(at.live, stop)
	}
	char, span := r.charAt(r.offset)
	switch {
	case char == '\r':
		return diag.ReturnNotSkipped.At(span)
	case unicode.IsSpace(char):
		return diag.BlankNotSkipped.At(span, charName(char))
	}
	return diag.StartsNoToken.At(span, charName(char))
}

// unfinished reports a token that starts at the reader's offset, and gets as far as some nodes at stop.
func (r *Reader) unfinished(nodes set, stop int) *diag.Diagnostic {
	_, first := r.charAt(r.offset)
	firstLine := source.Span{Start: r.offset, End: max(first.End, source.LineEnd(r.text[:stop], r.offset))}
	begun := diag.Excerpt(r.text[r.offset:stop])
	if char, _ := r.charAt(r.offset); invisible(char) {
		begun = shown(r.text[r.offset:stop])
	}
	advice := diag.FinishToken
	if expected := r.expected(nodes); len(expected) > 0 && len(expected) <= mostListed {
		advice = diag.TokenExpected.With(either(expected))
	}
	if stop == len(r.text) {
		return diag.TokenCutOff.At(firstLine, begun, r.scanner.beginnings(nodes), advice)
	}
	char, span := r.charAt(stop)
	d := diag.TokenBrokenOff.At(firstLine, begun, r.scanner.beginnings(nodes), advice, charName(char))
	if stop > firstLine.End {
		d.Relate(span, diag.TokenStopsHere)
	}
	return d
}

// beginnings names the first few classes and literals that some nodes are part of.
func (s *Scanner) beginnings(nodes set) diag.Text {
	const most = 3
	var names []diag.Text
	for _, i := range nodes {
		if node := s.nfa.nodes[i]; node.rule == Literal {
			names = appendNew(names, diag.TheLiteral.With(shown(s.nfa.literals[node.literal])))
		} else {
			names = appendNew(names, diag.TokenOfClass.With(diag.Excerpt(s.spec.Rules[node.rule].Class.Text)))
		}
		if len(names) == most {
			break
		}
	}
	return either(names)
}

var testerNames = map[op]diag.Text{letter: diag.SomeLetter, digit: diag.SomeDigit, whitespace: diag.SomeBlank}

// expected names what could come at some nodes. Where nearly anything could, it names only what would end the token.
func (r *Reader) expected(nodes set) []diag.Text {
	const mostNodes = 200
	if len(nodes) > mostNodes {
		return nil
	}
	var all, closers []diag.Text
	open := false
	for _, i := range nodes {
		switch op := r.dfa.nodes[i].op; op {
		case anything, except:
			open = true
		case exactly:
			text, closes := r.dfa.spelling(i)
			all = appendNew(all, textName(text))
			if closes {
				closers = appendNew(closers, textName(text))
			}
		default:
			all = appendNew(all, testerNames[op])
		}
	}
	if open {
		return closers
	}
	return all
}

// spelling returns the characters that must come from a node on, and whether they make a match.
func (w *walker) spelling(i int32) (text string, closes bool) {
	const most = 20
	for range most {
		text += string(w.nodes[i].char)
		after := w.closure(w.nodes[i].next)
		for range w.matched(after) {
			return text, true
		}
		if len(after) > 1 || w.nodes[after[0]].op != exactly {
			break
		}
		i = after[0]
	}
	return text, false
}

func appendNew(list []diag.Text, text diag.Text) []diag.Text {
	if slices.Contains(list, text) {
		return list
	}
	return append(list, text)
}

// either joins one or more names as "a, b or c".
func either(names []diag.Text) diag.Text {
	joined := names[0]
	for i, name := range names[1:] {
		joint := diag.ThenAnother
		if i == len(names)-2 {
			joint = diag.OrAnother
		}
		joined = joint.With(joined, name)
	}
	return joined
}

var blankNames = map[rune]diag.Text{
	' ': diag.SomeSpace, '\t': diag.SomeTab, '\n': diag.SomeLineBreak, '\r': diag.SomeReturn,
}

// charName names a character so that it can be found, even if it cannot be seen.
func charName(r rune) diag.Text {
	if name, ok := blankNames[r]; ok {
		return name
	}
	if invisible(r) {
		return diag.UnseenCharacter.With(fmt.Sprintf("%U", r))
	}
	return diag.InQuotes.With(string(r))
}

// textName names a text that is not empty.
func textName(text string) diag.Text {
	if r, size := utf8.DecodeRuneInString(text); size == len(text) {
		return charName(r)
	}
	return diag.InQuotes.With(shown(text))
}

// shown makes a text fit for a message. If part of it could not be seen, it is written as a Scheme string.
func shown(text string) string {
	const enough = 400 // bytes, which is more than an excerpt keeps
	text = text[:min(len(text), enough)]
	if strings.ContainsFunc(text, invisible) {
		text = scheme.StringText(text)
	}
	return diag.Excerpt(text)
}
