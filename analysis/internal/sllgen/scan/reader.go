package scan

import (
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Reader gives the tokens of one text. It is not safe for concurrent use.
type Reader struct {
	scanner *Scanner
	dfa     *dfa
	text    string
	offset  int
	from    *state // where the next token starts
	budget  int64
	failure *diag.Diagnostic
}

// allowance is the most work that a text may take. Ordinary rules need one or two units for each byte.
// The worst need about the square of their size, which is linear in the text but could take hours.
func allowance(text string) int64 { return 100_000_000 + 100*int64(len(text)) }

// Open returns a reader at the start of a text.
func (s *Scanner) Open(text string) *Reader {
	automaton := newDFA(s)
	return &Reader{scanner: s, dfa: automaton, text: text, from: automaton.first, budget: allowance(text)}
}

// Next returns the next token that is not skipped. After the end or an error, it returns the same again.
func (r *Reader) Next() (Token, *diag.Diagnostic) {
	for r.failure == nil && r.offset < len(r.text) {
		token := r.longest()
		switch {
		case r.dfa.work > r.budget:
			r.failure = r.tooSlow()
		case token.Rule == none:
			r.failure = r.noToken()
		case !r.scanner.hasValue(token.Rule, r.text[token.Start:token.End]):
			class := r.scanner.spec.Rules[token.Rule].Class.Text
			text := shown(r.text[token.Start:token.End])
			r.failure = diag.TokenIsNoNumber.At(token.Span, text, diag.Excerpt(class))
		default:
			r.offset = token.End
			if r.scanner.outcome(token.Rule) != spec.Skip {
				return token, nil
			}
		}
	}
	return Token{source.At(r.offset), End}, r.failure
}

// longest returns the longest match at the reader's offset, whose rule may be none, and prepares for the next.
func (r *Reader) longest() Token {
	text, ascii := r.text, &r.scanner.columns.ascii
	at, last := r.from, stuck
	offset, end := r.offset, r.offset
	for offset < len(text) {
		var next *state
		size := 1
		if b := text[offset]; b < utf8.RuneSelf {
			next = at.next[ascii[b]]
		}
		if next == nil {
			next, size = r.move(at, offset)
		}
		if next == stuck {
			break
		}
		at = next
		offset += size
		if at.winner != none {
			last, end = at, offset
		}
	}
	r.dfa.work += int64(offset - r.offset)
	r.from = r.dfa.first
	readInVain := last != stuck && offset > end
	if readInVain || len(last.doomed) > 0 {
		r.from = r.dfa.restart(last)
	}
	return Token{source.Span{Start: r.offset, End: end}, last.winner}
}

// move returns the state after the character at an offset, and the character's size. Past the budget it is stuck.
func (r *Reader) move(from *state, offset int) (*state, int) {
	if r.dfa.work > r.budget {
		return stuck, 0
	}
	char, size := utf8.DecodeRuneInString(r.text[offset:])
	return r.dfa.move(from, char), size
}

// hasValue reports whether a rule's outcome can make a value of a text.
func (s *Scanner) hasValue(rule int, text string) bool {
	if s.outcome(rule).Modern() != spec.Number || isDecimal(text) {
		return true
	}
	_, ok := scheme.NumberText(text)
	return ok
}

// isDecimal reports whether a text is as simple a number as -12 or 3.5.
func isDecimal(text string) bool {
	figures, points := 0, 0
	for _, b := range []byte(strings.TrimPrefix(text, "-")) {
		switch {
		case '0' <= b && b <= '9':
			figures++
		case b == '.':
			points++
		default:
			return false
		}
	}
	return figures > 0 && points <= 1
}
