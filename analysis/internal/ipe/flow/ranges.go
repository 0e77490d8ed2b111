package flow

import (
	"maps"
	"math"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// This file has what the search of unset_paths.go knows about values.

// An extent holds all that a value may be. A logical is 0 or 1.
type extent struct {
	low, high float64
	text      string // if isText
	isText    bool   // it is that one string
	copyOf    int32  // one more than the index of a variable that has the same value, or 0
}

var anything = extent{low: math.Inf(-1), high: math.Inf(1)}

func between(low, high float64) extent {
	if math.IsNaN(low) || math.IsNaN(high) {
		return anything
	}
	return extent{low: low, high: high}
}

func exactly(v value.Value) extent {
	if v.Type == value.String {
		return extent{low: anything.low, high: anything.high, text: v.Str, isText: true}
	}
	return between(v.Num, v.Num)
}

func (x extent) isPoint() bool { return x.low == x.high }
func (x extent) isEmpty() bool { return x.low > x.high }

func (x extent) plus(y extent) extent { return between(x.low+y.low, x.high+y.high) }
func (x extent) negated() extent      { return between(-x.high, -x.low) }

// or returns an extent that holds both.
func (x extent) or(y extent) extent {
	both := between(min(x.low, y.low), max(x.high, y.high))
	if x.isText && y.isText && x.text == y.text {
		both.text, both.isText = x.text, true
	}
	if x.copyOf == y.copyOf {
		both.copyOf = x.copyOf
	}
	return both
}

// where returns the part of x for which a comparison with y may hold. It is empty if none does.
// If x is a count, nothing lies between two whole numbers.
func (x extent) where(op token.Kind, y extent, isCount bool) extent {
	next := func(bound, direction float64) float64 {
		if isCount && bound == math.Trunc(bound) {
			return bound + direction
		}
		return math.Nextafter(bound, direction*math.Inf(1))
	}
	switch op {
	case token.Less:
		x.high = min(x.high, next(y.high, -1))
	case token.LessEqual:
		x.high = min(x.high, y.high)
	case token.Greater:
		x.low = max(x.low, next(y.low, 1))
	case token.GreaterEqual:
		x.low = max(x.low, y.low)
	case token.Equal:
		x.low, x.high = max(x.low, y.low), min(x.high, y.high)
	case token.NotEqual:
		if y.isPoint() && x.low == y.low {
			x.low = next(x.low, 1)
		} else if y.isPoint() && x.high == y.low {
			x.high = next(x.high, -1)
		}
	}
	return x
}

// opposite gives the comparison that holds when one does not, and mirrored the one with its sides swapped.
var (
	opposite = map[token.Kind]token.Kind{
		token.Less: token.GreaterEqual, token.LessEqual: token.Greater, token.Equal: token.NotEqual,
		token.Greater: token.LessEqual, token.GreaterEqual: token.Less, token.NotEqual: token.Equal,
	}
	mirrored = map[token.Kind]token.Kind{
		token.Less: token.Greater, token.LessEqual: token.GreaterEqual, token.Equal: token.Equal,
		token.Greater: token.Less, token.GreaterEqual: token.LessEqual, token.NotEqual: token.NotEqual,
	}
)

// A world is what is known of the variables on some paths. It is nil if there are no such paths.
// A function that is given one may change it.
type world map[int32]extent

func (w world) get(variable int32) extent {
	if x, known := w[variable]; known {
		return x
	}
	return anything
}

// forget drops what is known of a variable, and that others are copies of it.
func (w world) forget(variable int32) {
	delete(w, variable)
	for other, x := range w {
		if x.copyOf == variable+1 {
			x.copyOf = 0
			w[other] = x
		}
	}
}

// or returns the world of the paths of both.
func (w world) or(other world) world {
	if w == nil {
		return other
	}
	if other == nil {
		return w
	}
	for variable, x := range w {
		w[variable] = x.or(other.get(variable))
	}
	maps.DeleteFunc(w, func(_ int32, x extent) bool { return x == anything })
	return w
}

// widen makes room in w for a later turn of a loop, and reports whether it had to. A bound that moves is
// dropped, so that a few turns settle any loop.
func (w world) widen(later world) (grew bool) {
	for variable, x := range w {
		wider := x.or(later.get(variable))
		if wider.low < x.low {
			wider.low = anything.low
		}
		if wider.high > x.high {
			wider.high = anything.high
		}
		w[variable], grew = wider, grew || wider != x
	}
	return grew
}
