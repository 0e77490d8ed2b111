package session

import (
	"context"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// An inspector is a session as one of its calls sees it.
type inspector struct {
	s     *session
	depth int
}

// innermost is a depth that stands for that of the innermost call, at any moment.
const innermost = 1<<31 - 1

func (s *session) In(depth int) run.Inspector { return inspector{s, max(depth, 0)} }

func (in inspector) within(do func()) { in.s.m.Within(min(in.depth, in.s.m.Depth()), do) }

func (in inspector) Scopes() (scopes []run.Scope) {
	in.within(func() { scopes = in.s.m.Scopes() })
	return scopes
}

func (in inspector) Evaluate(text string) (result run.Variable, err error) {
	in.within(func() { result, _, err = in.s.value(context.Background(), text) })
	return result, err
}

func (in inspector) Set(place, text string) (result run.Variable, err error) {
	if in.s.ended {
		return result, diag.DebugEnded
	}
	in.within(func() { result, err = in.s.set(place, text) })
	if err == nil {
		in.s.cutHere(in.s.now())
	}
	return result, err
}

func (in inspector) Execute(ctx context.Context, text string) (result run.Variable, changed bool, err error) {
	in.within(func() { result, changed, err = in.s.execute(ctx, text) })
	if changed && !in.s.ended {
		in.s.cutHere(in.s.now())
	}
	return result, changed, err
}

func (in inspector) Watch(place string) (b run.Breakpoint, err error) {
	if depth := min(in.depth, in.s.m.Depth()); depth > 0 {
		b.Owner = run.CallID{Depth: depth, Ticks: in.s.m.Call(depth).Ticks}
	}
	in.within(func() {
		err = in.s.atPlace(place, func(path string) error {
			_, _, err := in.s.m.Watch(path)
			b.Variable = path
			return err
		})
	})
	return b, err
}
