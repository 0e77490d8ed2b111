package dap

import (
	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// mostItems is how many elements of a list a client gets at once.
const mostItems = 10_000

// A container is a scope or a list. It is read afresh each time, since the user may change it at a stop.
type container struct {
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

func (s *server) scopes(none) (any, error) {
	scopes := []dap.Scope{}
	for i, scope := range s.session().Scopes() {
		shown := dap.Scope{Name: s.say(scope.Name), NamedVariables: scope.Variables.Len}
		list := func() run.List { return s.session().Scopes()[i].Variables }
		shown.VariablesReference = s.handles.add(container{list: list})
		if scope.Registers {
			shown.PresentationHint = "registers"
		} else if i == 0 {
			shown.PresentationHint = "locals"
		}
		scopes = append(scopes, shown)
	}
	return dap.ScopesResponseBody{Scopes: scopes}, nil
}

func (s *server) variables(args dap.VariablesArguments) (any, error) {
	c, err := s.handles.get(args.VariablesReference)
	if err != nil {
		return nil, err
	}
	list, shown := c.list(), []dap.Variable{}
	from, to := page(list.Len, args.Start, args.Count)
	if args.Filter != "" && (args.Filter == "indexed") != c.indexed {
		to = from
	} else if c.indexed {
		to = min(to, from+mostItems)
	}
	for i := from; i < to; i++ {
		shown = append(shown, s.variable(list.At(i)))
	}
	return dap.VariablesResponseBody{Variables: shown}, nil
}

func (s *server) variable(v run.Variable) dap.Variable {
	shown := dap.Variable{
		Name: v.Name, Value: v.Value, Type: s.say(v.Type), EvaluateName: v.Path, IndexedVariables: v.Items.Len,
	}
	if v.ReadOnly {
		shown.PresentationHint = &dap.VariablePresentationHint{Attributes: []string{"constant", "readOnly"}}
	}
	if v.Items.Len > 0 {
		shown.VariablesReference = s.handles.add(container{indexed: true, list: func() run.List {
			if now, err := s.session().Evaluate(v.Path); err == nil {
				return now.Items
			}
			return v.Items // it has no path
		}})
	}
	return shown
}

// member returns the variable with a name in a container. Without a container, the name is its path.
func (s *server) member(reference int, name string) (run.Variable, error) {
	if reference == 0 && name != "" {
		return run.Variable{Name: name, Path: name}, nil
	}
	c, err := s.handles.get(reference)
	if err != nil {
		return run.Variable{}, err
	}
	list := c.list()
	for i := range list.Len {
		if v := list.At(i); v.Name == name && v.Path == "" {
			return v, notAVariable.With(diag.Excerpt(name))
		} else if v.Name == name {
			return v, nil
		}
	}
	return run.Variable{Name: name, Path: name}, nil // it may have no value yet, or be spelt in another case
}

func (s *server) setVariable(args dap.SetVariableArguments) (any, error) {
	v, err := s.member(args.VariablesReference, args.Name)
	if err != nil {
		return nil, err
	}
	return s.setExpression(dap.SetExpressionArguments{Expression: v.Path, Value: args.Value})
}

func (s *server) setExpression(args dap.SetExpressionArguments) (any, error) {
	v, err := s.session().Set(args.Expression, args.Value)
	if err != nil {
		return nil, err
	}
	s.changed()
	shown := s.variable(v)
	return dap.SetVariableResponseBody{
		Value: shown.Value, Type: shown.Type,
		VariablesReference: shown.VariablesReference, IndexedVariables: shown.IndexedVariables,
	}, nil
}

// changed follows a change that the user made to a variable. A statement that had failed gets another try.
func (s *server) changed() {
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
			s.wire.event("invalidated", dap.InvalidatedEventBody{Areas: []dap.InvalidatedAreas{"variables"}})
		})
	}
}
