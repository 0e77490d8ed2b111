package extract

// An effect is what a piece of code does to the variables. Those of larger pieces are built from those of their
// parts, so no loop is walked twice. Where it errs, it is towards more reads and fewer values.
type effect struct {
	reads   set // their earlier values may be used
	kills   set // if its end is reached, they have surely been given new values
	fills   set // if its end is reached, they surely have values: they were given one, or were read and did not fail
	escapes set // the parameters by reference that it may return without having filled
	mark    *mark
}

// A mark is the place, inside a piece of code, that is being asked about.
type mark struct {
	filled set    // between the start of the piece and the place
	after  effect // from the end of the place to the end of the piece
	inLoop bool
}

func (e effect) marked() effect {
	e.mark = &mark{}
	return e
}

func (e effect) unmarked() effect {
	e.mark = nil
	return e
}

// then is one piece followed by another.
func (e effect) then(next effect) effect {
	both := effect{
		reads:   e.reads.or(next.reads.without(e.kills)),
		kills:   e.kills.or(next.kills),
		fills:   e.fills.or(next.fills),
		escapes: e.escapes.or(next.escapes.without(e.fills)),
	}
	switch {
	case e.mark != nil:
		both.mark = &mark{e.mark.filled, e.mark.after.then(next), e.mark.inLoop}
	case next.mark != nil:
		both.mark = &mark{e.fills.or(next.mark.filled), next.mark.after, next.mark.inLoop}
	}
	return both
}

// or is one piece or another.
func (e effect) or(other effect) effect {
	if e.mark == nil {
		e.mark = other.mark
	}
	return effect{
		reads: e.reads.or(other.reads), kills: e.kills.and(other.kills), fills: e.fills.and(other.fills),
		escapes: e.escapes.or(other.escapes), mark: e.mark,
	}
}

// optional is a piece that may be skipped.
func (e effect) optional() effect { return e.or(effect{}) }

// repeated is a piece that runs once or more. A second turn can read nothing that the first could not.
func (e effect) repeated() effect {
	if e.mark != nil {
		e.mark = &mark{e.mark.filled, e.mark.after.then(e.unmarked().optional()), true}
	}
	return e
}

func reading(variable int32) effect { return effect{reads: only(variable), fills: only(variable)} }

func writing(variable int32) effect { return effect{kills: only(variable), fills: only(variable)} }
