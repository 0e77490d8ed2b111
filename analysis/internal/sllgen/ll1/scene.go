package ll1

import (
	"slices"

	"example.com/ipe/internal/diag"
)

// A scene is a moment at which the parser meets a conflict.
type scene struct {
	token   int
	tokens  diag.Text // all those of the conflict, that one first
	example diag.Text // a sentence

	// Where the token has to follow the nonterminal: the use of it, and what puts the token after that.
	use, source place
	follower    diag.Text
}

// mostTried is how many tokens of a conflict are searched for the shortest example.
const mostTried = 4

func (e *explainer) scene(c conflict) (s scene) {
	head := c.later.head
	var routes []route
	for _, t := range c.tokens[:min(len(c.tokens), mostTried)] {
		tried := e.fromStart
		if !c.earlier.first.has(t) || !c.later.first.has(t) {
			tried = e.routesBefore(t, e.fromStart)
		}
		if routes == nil || tried[head.index].length < routes[head.index].length {
			s.token, routes = t, tried
		}
	}
	others := slices.DeleteFunc(slices.Clone(c.tokens), func(t int) bool { return t == s.token })
	s.tokens = e.listTokens(append([]int{s.token}, others...))
	s.follower = diag.NoteCanFollow.With(e.shownToken(s.token))
	s.use = routes[head.index].place
	s.source = sourceOf(s.token, head, routes)

	before, reached := leadingTo(head, routes, e.fromStart)
	switch {
	case !reached:
		s.example = diag.NoExample
	case s.token != e.end:
		text := e.example(append(before, symbol{token: s.token}), ending)
		s.example = diag.ExampleUpTo.With(oneLine(text), oneLine(e.sample(s.token)))
	case shortestOf(before) == 0:
		s.example = diag.ExampleEmpty
	default:
		s.example = diag.ExampleWhole.With(oneLine(e.example(before, ending)))
	}
	return s
}

func (s scene) showSource(fault *diag.Diagnostic) *diag.Diagnostic {
	if s.source.production == nil {
		return fault
	}
	return fault.Relate(s.source.symbol().span, s.follower)
}

// isEcho reports whether the token follows only because a repetition with an empty round goes round again.
func (s scene) isEcho() bool {
	if s.source.production == nil || s.source.head.repetition == nil {
		return false
	}
	return s.source.position == len(s.source.body)-1 && repeatsNothing(s.source.head)
}
