package ll1

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// leftRecursion returns the position of a symbol through which a production can start with its own head, or -1.
func (p *production) leftRecursion() int {
	for i, s := range p.corners() {
		if s.nonterminal != nil && s.nonterminal.cycle == p.head.cycle {
			return i
		}
	}
	return -1
}

func (e *explainer) leftRecursion(c conflict, recursive, other *production) *diag.Diagnostic {
	s, loop := e.scene(c), loopOf(recursive)
	var through []string
	for _, at := range loop {
		e.recursive[at.production] = true
		if at.head != recursive.head {
			through = append(through, at.head.shown())
		}
	}
	var way diag.Text
	if len(through) > 0 {
		way = diag.ByWayOf.With(listOf(quoted(through), diag.ListAnd))
	}
	fault := diag.LeftRecursion.At(loop[0].symbol().span,
		recursive.head.shown(), recursive.shown(), other.shown(), s.tokens, s.example, way, e.rewrite(recursive))
	for _, at := range loop[1:min(len(loop), mostListed)] {
		fault.Relate(at.symbol().span, diag.NoteStartsWith.With(at.head.shown(), at.symbol().nonterminal.shown()))
	}
	e.loops = append(e.loops, explainedLoop{loop, fault})
	return e.showOpenings(fault, s.token, other)
}

// An explainedLoop is a left recursion that has been reported.
type explainedLoop struct {
	places []place
	fault  *diag.Diagnostic
}

// foldIntoLoops leaves out the conflicts whose tokens can follow only because of a left recursion that is reported.
// Such a conflict would outlast the rewriting, so the recursion's error gets a note about it.
func (e *explainer) foldIntoLoops(faults []*diag.Diagnostic, of map[*diag.Diagnostic]conflict) []*diag.Diagnostic {
	if len(e.loops) == 0 {
		return faults
	}
	ignored := map[place]bool{}
	for _, loop := range e.loops {
		for _, at := range loop.places {
			ignored[at] = true
		}
	}
	follow := e.followSets(ignored)
	return slices.DeleteFunc(faults, func(fault *diag.Diagnostic) bool {
		c := of[fault]
		predicts := func(p *production, t int) bool {
			return p.first.has(t) || p.nullable() && follow[p.head.index].has(t)
		}
		remains := func(t int) bool { return predicts(c.earlier, t) && predicts(c.later, t) }
		if fault.From(diag.LeftRecursion) || slices.ContainsFunc(c.tokens, remains) {
			return false
		}
		e.noteClash(c, fault.Span)
		return true
	})
}

// noteClash tells each left recursion that goes on with a token of a conflict where else that token is read.
func (e *explainer) noteClash(c conflict, where source.Span) {
	for _, loop := range e.loops {
		for _, at := range loop.places {
			i := slices.IndexFunc(c.tokens, at.canBeFollowedBy)
			if i >= 0 && len(loop.fault.Related) <= mostListed {
				loop.fault.Relate(where, diag.NoteAlsoReadHere.With(e.shownToken(c.tokens[i]), at.shown()))
			}
		}
	}
}

// canBeFollowedBy reports whether a token can start the rest of a place's production.
func (p place) canBeFollowedBy(token int) bool {
	for _, s := range p.body[p.position+1:] {
		if s.startsWith(token) {
			return true
		}
		if s.shortest() > 0 {
			break
		}
	}
	return false
}

// loopOf returns the fewest places through which a left-recursive production gets back to its head.
func loopOf(p *production) (loop []place) {
	first := place{p, p.leftRecursion()}
	cameFrom := map[*nonterminal]place{first.symbol().nonterminal: first}
	for pending := []*nonterminal{first.symbol().nonterminal}; cameFrom[p.head].production == nil; pending = pending[1:] {
		for _, next := range pending[0].productions {
			for i, s := range next.corners() {
				if _, seen := cameFrom[s.nonterminal]; s.nonterminal != nil && !seen {
					cameFrom[s.nonterminal], pending = place{next, i}, append(pending, s.nonterminal)
				}
			}
		}
	}
	for at := cameFrom[p.head]; ; at = cameFrom[at.head] {
		loop = append(loop, at)
		if at == first {
			slices.Reverse(loop)
			return loop
		}
	}
}

// isDirect reports whether a production is its own head and then something more.
func (p *production) isDirect() bool { return len(p.body) > 1 && p.body[0].nonterminal == p.head }

// rewrite says how to write a left-recursive production as a repetition.
func (e *explainer) rewrite(p *production) diag.Text {
	if !p.isDirect() {
		return diag.RewriteLoop
	}
	operand, rest := e.unusedName(diag.OperandName), e.unusedName(diag.RestName)
	items := p.owner.Items[1:]
	var words []string
	for i := range items {
		words = append(words, written(&items[i]))
	}
	tail := form("{0}", oneLine(strings.Join(words, " ")))
	// A last operand that could itself be a whole chain would leave the grouping ambiguous.
	if last := items[len(items)-1]; last.Kind == spec.Nonterminal && last.Text == p.head.name {
		tail = form("{0}{1}", oneLine(strings.Join(append(words[:len(words)-1], ""), " ")), operand)
	}
	head := p.head.shown()
	if slices.ContainsFunc(p.head.productions, func(other *production) bool { return other != p && other.isDirect() }) {
		whole := form("({0} ({1} (arbno {2})) {1}-{2})", head, operand, rest)
		return diag.RewriteSeveral.With(head, operand, form("({0} ({1}) {2})", rest, tail, p.shown()), whole)
	}
	return diag.RewriteOne.With(head, operand, form("({0} ({1} (arbno {2})) {3})", head, operand, tail, p.shown()))
}

// form fills a piece of Scheme, whose new names depend on the language of the messages.
func form(template string, args ...any) diag.Text { return diag.T(template, template).With(args...) }

// unusedName returns a name for a new nonterminal, with a number if the grammar has that name already.
func (e *explainer) unusedName(name diag.Text) diag.Text {
	isUsed := func(text string) bool {
		return slices.ContainsFunc(e.spec.Rules, func(r spec.Rule) bool { return r.Class.Text == text }) ||
			slices.ContainsFunc(e.spec.Productions, func(p spec.Production) bool { return p.Head.Text == text || p.Name.Text == text })
	}
	const mostTried = 9
	unused := name
	for n := 2; n <= mostTried && (isUsed(unused.ES) || isUsed(unused.EN)); n++ {
		unused = form("{0}{1}", name, strconv.Itoa(n))
	}
	return unused
}
