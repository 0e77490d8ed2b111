package parser

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// This file deals with a definition in a dialect that has none. It is one error, and its body and its calls add none.

var subprogramWords = []string{
	"funcion", "función", "procedimiento", "subproceso", "subalgoritmo", "function", "procedure", "def", "void",
	"subprograma", "subrutina",
}

// opensSubprogram reports whether a line starts at an index like "funcion doble(n)" or "int doble(int n)".
func (s *survey) opensSubprogram(i int) bool {
	name := s.at(i + 1)
	if !s.at(i).Has(token.StartsLine) || name.Kind != token.Name || name.Has(token.StartsLine) {
		return false
	}
	isTyped := isType(s.key(i)) && (s.at(i+2).Kind == token.LParen || slices.Contains(subprogramWords, s.key(i+1)))
	return isTyped || slices.Contains(subprogramWords, s.key(i)) && s.at(i).Kind == token.Name
}

// subprogramName returns the name before the brackets of the header at an index, or else its last.
func (s *survey) subprogramName(i int) string {
	name := ""
	for i++; !s.at(i).Has(token.StartsLine) && s.at(i).Kind != token.LParen; i++ {
		name = cmp.Or(s.key(i), name)
	}
	return name
}

// subprogramCloser returns how many tokens at an index are "fin_funcion", "Fin Funcion" or their like.
func (s *survey) subprogramCloser(i int) int {
	key := s.key(i)
	standsAsName := !s.startsStatement(i) || nesting(s.at(i+1).Kind) > 0 || s.assignsAt(i)
	isVariable := s.uses[key]&isGivenValue != 0 && standsAsName
	if !strings.HasPrefix(key, "fin") && !strings.HasPrefix(key, "end") || isVariable {
		return 0
	}
	switch rest := spell.Bare(key[len("fin"):]); {
	case rest == "" && slices.Contains(subprogramWords, s.key(i+1)) && !s.at(i+1).Has(token.StartsLine):
		return 2
	case slices.Contains(subprogramWords, rest):
		return 1
	}
	return 0
}

// subprogramEnd returns the offset at which the definition that starts at an index of the survey ends: with its
// closer or, if it has none, with the last line that is indented under it.
func (p *parser) subprogramEnd(header int) int {
	s := p.survey()
	for i := header + 1; s.at(i).Kind != token.EOF && !s.opensSubprogram(i); i++ {
		if n := s.subprogramCloser(i); n > 0 {
			return int(s.at(i + n - 1).End)
		}
	}
	depth, closed := indentAt(p.file, int(s.at(header).Start)), false
	i := header + 1
	for ; s.at(i).Kind != token.EOF; i++ {
		t := s.at(i)
		if !t.Has(token.StartsLine) || !closed && indentAt(p.file, int(t.Start)).compare(depth) > 0 {
			continue
		}
		opens := t.Kind == token.LBrace || slices.Contains([]string{"inicio", "begin", "var"}, s.key(i))
		closes := t.Kind == token.RBrace || s.key(i) == "fin" || s.key(i) == "end"
		if closed || !opens && !closes {
			break
		}
		closed = closes
	}
	return int(s.at(i - 1).End)
}

func (p *parser) readSubprogram() bool {
	key := p.key(0)
	if p.dialect.Plus || !p.ahead(0, token.Name, token.Name) || !isType(key) && !slices.Contains(subprogramWords, key) {
		return false
	}
	header := p.survey().indexAt(int(p.tok.Start))
	if !p.survey().opensSubprogram(header) {
		return false
	}
	p.slip(p.absent(diag.NoSubprograms))
	for end := p.subprogramEnd(header); int(p.tok.Start) < end && p.tok.Kind != token.EOF; {
		p.passOver(1)
	}
	return true
}

// atSubprogram reports whether the next token names a function that the text defines.
func (p *parser) atSubprogram() bool {
	if p.dialect.Plus || p.tok.Kind != token.Name || p.dialect.Function(p.key(0)) != nil {
		return false
	}
	if p.surveyed == nil && !p.mayDefine() {
		return false
	}
	return p.survey().subprograms[p.key(0)] != token.EOF
}

// excuseCall keeps the checks away from a statement that calls a function which the text defines.
func (p *parser) excuseCall() {
	if p.peek(1).Kind == token.LParen && p.atSubprogram() {
		p.worsen(mended)
	}
}

// readSubprogramCall takes a statement that is such a call, in silence.
func (p *parser) readSubprogramCall() bool {
	isCall := p.peek(1).Kind == token.LParen || p.endsStatementAt(1)
	if !isCall || !p.atSubprogram() {
		return false
	}
	p.abandon()
	return true
}

// noteDefinition records the subprogram whose header starts at an index of a survey, and reports whether one does.
func (p *parser) noteDefinition(s *survey, i int) bool {
	name := s.at(i + 1)
	if name.Kind != token.Name || name.Has(token.StartsLine) {
		return false
	}
	kind := s.words[s.at(i).Word].Soft
	switch leads := s.at(i).Has(token.StartsLine); {
	case opensSubprogram(kind) && !leads:
		s.subprograms[s.key(i+1)] = kind
	case opensSubprogram(kind):
		s.subprograms[s.subprogramName(i)] = kind
	case s.opensSubprogram(i):
		s.subprograms[s.subprogramName(i)] = token.Function
	case leads && s.at(i).Kind == token.Name && s.at(i+2).Kind == token.LParen:
		g := p.resemble(s.key(i), headerWords, false)
		if g.kind == token.EOF {
			return false
		}
		s.subprograms[s.key(i+1)] = g.kind
	default:
		return false
	}
	return true
}

var headerWords = setOf(token.Function, token.Procedure)
