package dap

import (
	"slices"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// mostItems is how many elements of a list a client gets at once.
const mostItems = 10_000

// A container is a scope or a list. It is read afresh each time, since the user may change it at a stop.
type container struct {
	frame   run.Inspector // in which the paths of its members are understood
	list    func() run.List
	indexed bool
}

// handles number the containers of one stop. No number is used again, so one from an earlier stop is refused.
type handles struct {
	held   []container
	before int // how many earlier stops had
}

func (h *handles) add(c container) int {
	h.held = append(h.held, c)
	return h.before + len(h.held)
}

func (h *handles) get(reference int) (container, error) {
	if reference <= h.before || reference > h.before+len(h.held) {
		return container{}, unknownReference.With("variablesReference", reference)
	}
	return h.held[reference-h.before-1], nil
}

func (h *handles) clear() { h.held, h.before = nil, h.before+len(h.held) }

func (s *server) scopes(args dap.ScopesArguments) (any, error) {
	frame, err := s.frame(args.FrameId)
	if err != nil {
		return nil, err
	}
	scopes := []dap.Scope{}
	for i, scope := range frame.Scopes() {
		list := func() run.List {
			variables := frame.Scopes()[i].Variables
			if i == 0 && args.FrameId <= 1 {
				return s.withReturned(variables)
			}
			return variables
		}
		shown := dap.Scope{Name: s.say(scope.Name), NamedVariables: list().Len}
		shown.VariablesReference = s.handles.add(container{frame: frame, list: list})
		if scope.Registers {
			shown.PresentationHint = "registers"
		} else if i == 0 {
			shown.PresentationHint = "locals"
		}
		scopes = append(scopes, shown)
	}
	return dap.ScopesResponseBody{Scopes: scopes}, nil
}

// withReturned puts before some variables the value of the function that a step has just left, if any.
func (s *server) withReturned(variables run.List) run.List {
	returned, ok := s.session().Returned()
	if !ok {
		return variables
	}
	returned.Name = s.say(returnedBy.With(returned.Name))
	return run.List{Len: variables.Len + 1, At: func(i int) run.Variable {
		if i == 0 {
			return returned
		}
		return variables.At(i - 1)
	}}
}

func (s *server) variables(args dap.VariablesArguments) (any, error) {
	c, err := s.handles.get(args.VariablesReference)
	if err != nil {
		return nil, err
	}
	list, shown := c.list(), []dap.Variable{}
	if c.indexed && s.inPages(list) {
		return dap.VariablesResponseBody{Variables: s.pages(c, list)}, nil
	}
	from, to := run.Page(list.Len, args.Start, args.Count)
	if args.Filter != "" && (args.Filter == "indexed") != c.indexed {
		to = from
	} else if c.indexed {
		to = min(to, from+mostItems)
	}
	for i := from; i < to; i++ {
		shown = append(shown, s.variable(c.frame, list.At(i)))
	}
	return dap.VariablesResponseBody{Variables: shown}, nil
}

func (s *server) variable(frame run.Inspector, v run.Variable) dap.Variable {
	shown := dap.Variable{Name: v.Name, Value: v.Value, Type: s.say(v.Type), EvaluateName: v.Path}
	if !s.inPages(v.Items) {
		shown.IndexedVariables = v.Items.Len
	}
	if v.ReadOnly {
		shown.PresentationHint = &dap.VariablePresentationHint{Attributes: []string{"constant", "readOnly"}}
	}
	if v.Items.Len > 0 {
		shown.VariablesReference = s.handles.add(container{frame: frame, indexed: true, list: func() run.List {
			if now, err := frame.Evaluate(v.Path); err == nil {
				return now.Items
			}
			return v.Items // it has no path
		}})
	}
	return shown
}

// member returns the variable with a name in a container, and the frame that has it.
// Without a container, the name is a place in the frame with an ID.
func (s *server) member(reference int, name string, frameID int) (run.Inspector, run.Variable, error) {
	// It may have no value yet, or be spelt in another case.
	unlisted := run.Variable{Name: name, Path: name}
	if reference == 0 && name != "" {
		frame, err := s.frame(frameID)
		return frame, unlisted, err
	}
	c, err := s.handles.get(reference)
	if err != nil {
		return nil, run.Variable{}, err
	}
	v, found := c.find(name)
	switch {
	case !found && !c.indexed:
		return c.frame, unlisted, nil
	case v.Path == "":
		return nil, v, notAVariable.With(diag.Excerpt(name))
	}
	return c.frame, v, nil
}

// find returns the member with a name. That of an element gives its place in the list.
func (c container) find(name string) (run.Variable, bool) {
	list := c.list()
	from, to := 0, list.Len
	if c.indexed && list.Len > 0 {
		from, to = run.Page(list.Len, indexIn(name)-indexIn(list.At(0).Name), 1)
	}
	for i := from; i < to; i++ {
		if v := list.At(i); v.Name == name {
			return v, true
		}
	}
	return run.Variable{}, false
}

func (s *server) setVariable(args dap.SetVariableArguments) (any, error) {
	frame, v, err := s.member(args.VariablesReference, args.Name, 0)
	if err != nil {
		return nil, err
	}
	return s.set(frame, v.Path, args.Value)
}

func (s *server) setExpression(args dap.SetExpressionArguments) (any, error) {
	frame, err := s.frame(args.FrameId)
	if err != nil {
		return nil, err
	}
	return s.set(frame, args.Expression, args.Value)
}

func (s *server) set(frame run.Inspector, place, text string) (any, error) {
	before := s.frameNames()
	v, err := frame.Set(place, text)
	if err != nil {
		return nil, err
	}
	// A call is named with its arguments. A client that reloads the stack goes back to its top, so it must need to.
	if slices.Equal(before, s.frameNames()) {
		s.changed("variables")
	} else {
		s.changed("variables", "stacks")
	}
	shown := s.variable(frame, v)
	return dap.SetVariableResponseBody{
		Value: shown.Value, Type: shown.Type,
		VariablesReference: shown.VariablesReference, IndexedVariables: shown.IndexedVariables,
	}, nil
}

// changed follows a change that the user made to a variable, which leaves some views stale.
// A statement that had failed gets another try.
func (s *server) changed(stale ...dap.InvalidatedAreas) {
	s.debuggee.altered = true
	if s.debuggee.fault != nil {
		// An editor shows an error for as long as the stop is for that, so this must be another stop.
		s.debuggee.fault = nil
		again := stoppedFor("pause")
		again.Description = s.say(stoppedMended)
		s.later(func() {
			s.wire.event("continued", dap.ContinuedEventBody{ThreadId: threadID, AllThreadsContinued: true})
			s.announceStop(again)
		})
	} else if s.client.SupportsInvalidatedEvent {
		s.later(func() {
			s.wire.event("invalidated", dap.InvalidatedEventBody{Areas: stale})
		})
	}
}
