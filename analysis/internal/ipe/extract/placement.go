package extract

import (
	"slices"
	"strings"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A place is where a definition can go, with the line breaks that set it apart there.
type place struct {
	offset        int
	before, after string
}

// places returns where the definition belongs, and then the end of the file, where it can displace no pin.
func (p *Plan) places() []place {
	last := p.after(len(strings.TrimRightFunc(p.File.Text, source.IsSpace)))
	if anchor := p.anchor(); anchor != nil {
		return []place{p.after(p.endOfLine(anchor)), last}
	}
	return []place{p.atTop(), last}
}

// anchor returns the statement that the definition follows: the subprogram that it comes
// from, the last subprogram, or the last of the constants that open the program. It may be nil.
func (p *Plan) anchor() (anchor tree.Stmt) {
	if own := p.SubprogramAt(p.moved.Start); own != nil {
		return own
	}
	if n := len(p.Subprograms); n > 0 {
		return p.Subprograms[n-1]
	}
	for _, s := range p.Body.Stmts {
		if _, isConst := s.(*tree.Const); !isConst {
			break
		}
		anchor = s
	}
	return anchor
}

// endOfLine returns the end of a statement, with its ";" and the comments beside it.
func (p *Plan) endOfLine(s tree.Stmt) int {
	end := afterSemicolon(p.Program, s.Range().End)
	for _, c := range p.Comments {
		start := int(c.Start)
		if start >= end && start < p.TokenAt(end).Span().Start && p.File.Line(start) == p.File.Line(end) {
			end = int(c.End)
		}
	}
	return end
}

// after returns the place that follows an offset, with a blank line on each side.
func (p *Plan) after(offset int) place {
	if p.replaced.Start < offset && offset < p.replaced.End {
		offset = p.replaced.End // a comment that moves ends in spaces
	}
	eol, rest := p.File.EOL(), p.File.Text[offset:]
	next := len(p.File.Text) - len(strings.TrimLeftFunc(rest, source.IsSpace))
	breaks, wanted := p.File.Line(next)-p.File.Line(offset), 2
	if next == len(p.File.Text) {
		wanted = 1
	}
	return place{offset, eol + eol, strings.Repeat(eol, max(wanted-breaks, 0))}
}

// atTop returns the place before the first statement and the comments that stand right above it.
// Those that open the file are about all of it, so they stay first.
func (p *Plan) atTop() place {
	first := min(int(p.Tokens[0].Start), p.replaced.Start)
	above := slices.DeleteFunc(slices.Clone(p.Comments), func(c token.Token) bool { return int(c.End) > first })
	offset := first
	for len(above) > 0 && p.File.Line(offset)-p.File.Line(int(above[len(above)-1].End)) <= 1 {
		offset, above = int(above[len(above)-1].Start), above[:len(above)-1]
	}
	eol, before := p.File.EOL(), ""
	if len(above) == 0 && offset < first {
		offset, before = first, eol
	}
	lineStart := p.File.LineSpan(p.File.Line(offset)).Start
	if lineStart+len(p.File.Indent(offset)) < offset {
		return place{offset, eol + eol, eol + eol} // a comment ends on its line
	}
	return place{lineStart, before, eol + eol}
}
