package vm

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/tree"
)

// This file lists, under a run-time error, the calls that led to it.

const (
	longestCycle = 6 // of subprograms that call each other in turn
	leastFolded  = 3 // calls that are worth a note in their place
	// Of a list that is still long, these many lines are kept at each end.
	innerLines, outerLines = 8, 3
)

// A line of the list is one call, or a run of them that is folded.
type line struct {
	depth  int // of the innermost
	folded int // how many they are, if they are folded
}

// withCalls returns an error with a note for each call past a depth. Those made in another text have no place.
func (m *Machine) withCalls(fault *diag.Diagnostic, base int, text *tree.Checked) *diag.Diagnostic {
	if fault == nil || len(m.frames) == base {
		return fault
	}
	lines := shorten(fold(m.frames, base))
	notes := make([]diag.Related, len(lines))
	next := 0
	lower := m.liftTo(base, func(depth int, l lifted) {
		if next == len(lines) || lines[next].depth != depth {
			return
		}
		switch n := lines[next].folded; {
		case n > 0:
			notes[next] = diag.Related{Text: diag.NoteMoreCalls.With(n), Where: diag.Nowhere}
		case l.call.unit.tree != text:
			notes[next] = diag.Related{Text: diag.NoteInCall.With(m.callName(l)), Where: diag.Nowhere}
		default:
			notes[next] = diag.Related{Text: diag.NoteInCall.With(m.callName(l)), Span: l.call.whole.Range()}
		}
		next++
	})
	lower()
	traced := *fault
	traced.Related = slices.Concat(fault.Related, notes)
	return &traced
}

// fold returns the lines for the frames past a depth, innermost first.
// Of a cycle of subprograms that repeats, it keeps the first turn and the last call.
func fold(frames []frame, base int) (lines []line) {
	routineAt := func(depth int) int { return frames[depth-1].call.routine }
	for depth := len(frames); depth > base; {
		period, repeats := 1, 0
		for p := 1; p <= longestCycle; p++ {
			n := 0
			for depth-p-n > base && routineAt(depth-p-n) == routineAt(depth-n) {
				n++
			}
			if n > repeats && n >= p {
				period, repeats = p, n
			}
		}
		if repeats <= leastFolded {
			lines, depth = append(lines, line{depth: depth}), depth-1
			continue
		}
		for range period {
			lines, depth = append(lines, line{depth: depth}), depth-1
		}
		lines, depth = append(lines, line{depth: depth, folded: repeats - 1}), depth-(repeats-1)
	}
	return lines
}

// shorten folds the middle of a list that is too long.
func shorten(lines []line) []line {
	if len(lines) < innerLines+leastFolded+outerLines {
		return lines
	}
	inner, outer := lines[:innerLines], lines[len(lines)-outerLines:]
	first := lines[innerLines].depth
	return slices.Concat(inner, []line{{depth: first, folded: first - outer[0].depth}}, outer)
}
