package detect

import (
	"math"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the additions in a text whose dialect lacks them.

// Additions are those of a text. Each is one error, however often it is used.
type Additions struct {
	Firsts []Addition // one for each subprogram and each built-in, and one for all the lists

	program *tree.Program
	lines   map[int]bool // those outside subprograms that use one
}

// An Addition is the first use of one, with the message that refuses it.
type Addition struct {
	source.Span
	Message *diag.Message
}

// Cover reports whether an offset is in a subprogram or on a line that uses an addition. Any other fault there
// is beside the point until the twin is chosen.
func (a *Additions) Cover(offset int) bool {
	return a.lines[a.program.File.Line(offset)] || a.program.SubprogramAt(offset) != nil
}

// WithAdditions reads a text again if it is broken in a plain dialect and has additions. Its tree then holds them.
// Any other reading is returned as it is, with nil.
func WithAdditions(r *parser.Result, dialects *dialect.Set) (*parser.Result, *Additions) {
	text := parser.NewText(r.File, dialects)
	return withAdditions(text, r, func() bool { return mayShowIntent(text) })
}

func withAdditions(text *parser.Text, r *parser.Result, mayIntend func() bool) (*parser.Result, *Additions) {
	if r.Misfit == 0 || r.Dialect.Plus {
		return r, nil
	}
	if !strings.Contains(r.File.Text, "[") && !mayIntend() {
		return r, nil
	}
	r.Shed()
	whole := text.Recover(r.Dialect.Refusing(), math.MaxInt)
	found := findAdditions(whole.Program)
	isSyntax := func(a Addition) bool { return a.Message != diag.LacksBuiltin }
	if len(found.Firsts) == 0 || !slices.ContainsFunc(found.Firsts, isSyntax) && whole.Misfit >= r.Misfit {
		return r.Whole(), nil
	}
	return whole, found
}

func findAdditions(p *tree.Program) *Additions {
	a, defined := &Additions{program: p, lines: map[int]bool{}}, map[string]bool{}
	for _, s := range p.Subprograms {
		defined[s.Key] = true
		if !isMainOfC(p, s) {
			a.Firsts = append(a.Firsts, Addition{p.TokenAt(s.Start).Span(), diag.LacksSubprograms})
		}
	}
	var lists source.Span
	firstCalls := map[*value.Function]source.Span{}
	for i, t := range p.Tokens {
		f, span := builtinAt(p, i), t.Span()
		switch {
		case p.SubprogramAt(span.Start) != nil:
			continue
		case calledAt(p, i) != "" && defined[calledAt(p, i)]:
		case t.Kind == token.LBracket && opensList(p, i), f != nil && (f.ByRef || f.Op == value.MakeList):
			if lists.Empty() {
				lists = span
			}
		case f == nil:
			continue
		case firstCalls[f].Empty():
			firstCalls[f] = span
		}
		a.lines[p.File.Line(span.Start)] = true
	}
	if !lists.Empty() {
		a.Firsts = append(a.Firsts, Addition{lists, diag.LacksLists})
	}
	for f, span := range firstCalls {
		if lists.Empty() || f.Op != value.Length && f.Op != value.Position {
			a.Firsts = append(a.Firsts, Addition{span, diag.LacksBuiltin})
		}
	}
	slices.SortFunc(a.Firsts, func(x, y Addition) int { return x.Start - y.Start })
	return a
}

var waysToTwin = [...]diag.Text{
	lang.Forced: diag.TwinByFlag, lang.Pinned: diag.TwinByPin, lang.Configured: diag.TwinByConfig,
	lang.FromEditor: diag.TwinBySetting, lang.Detected: diag.TwinByPin,
}

// Refuse returns the error for an addition, which says how to get the twin.
func (r Reason) Refuse(p *tree.Program, a Addition) *diag.Diagnostic {
	way := waysToTwin[r.Origin].With(p.Dialect.Twin().Name)
	return a.Message.At(a.Span, p.Dialect.Name, diag.Excerpt(p.File.Slice(a.Span)), way)
}

// Point makes an error point to what pins the dialect, if anything does.
func (r Reason) Point(p *tree.Program, d *diag.Diagnostic) {
	if r.Origin != lang.Detected {
		d.Related = append(d.Related, r.note(p, ""))
	}
}
