package extract

import (
	"slices"

	"example.com/ipe/internal/tree"
)

// A parameter is a variable that is passed, under its own name.
type parameter struct {
	variable int32
	byRef    bool
}

// A usage is what the selection does with one variable.
type usage struct {
	first    *tree.Name // its first mention there
	changed  bool
	inPlace  bool // an element is changed, or it is passed by reference
	comesIn  bool // its earlier value is needed
	goesOut  bool // it is changed, and that may be seen afterwards
	hasValue bool // surely, when the selection starts
}

// A survey answers questions about the variables at the places of a program.
type survey struct {
	*tree.Program
	summaries map[*tree.Subprogram]*effect
	constants map[int32]bool // the variables that some CONST defines
	defining  map[*tree.Name]bool
	assumed   map[int32]bool // the parameters by reference whose callers have been asked about
	walks     int
}

// mostWalks bounds the calls that are looked at, to learn whether a parameter by reference comes with a value.
const mostWalks = 64

func newSurvey(p *tree.Program) *survey {
	s := &survey{
		Program: p, summaries: map[*tree.Subprogram]*effect{},
		constants: map[int32]bool{}, defining: map[*tree.Name]bool{},
	}
	tree.Inspect(&p.Body, func(n tree.Node) bool {
		if c, isConst := n.(*tree.Const); isConst {
			s.constants[c.Name.Variable], s.defining[c.Name] = true, true
		}
		_, isExpr := n.(tree.Expr)
		return !isExpr
	})
	return s
}

// around returns the effect of a selection, and what comes before and after it in its scope.
func (s *survey) around(target selection) (inside effect, at *mark) {
	w := &walker{Program: s.Program, summaries: s.summaries, scope: s.SubprogramAt(target.moved.Start), target: target}
	at = w.whole().mark
	return w.inside, at
}

// chooseParameters passes by value what is needed, and by reference what is changed and seen afterwards. If
// that is one whole value, it is returned instead. All other variables are the new subprogram's own.
func (p *Plan) chooseParameters() error {
	s := newSurvey(p.Program)
	inside, at := s.around(p.selection)
	if at == nil {
		return isAssigned.With(shown(p.Program, p.moved))
	}
	usages, err := s.usages(p.selection, inside, at)
	if err != nil {
		return err
	}
	if u := loneResult(usages, inside); u != nil {
		p.result, u.goesOut = u.first, false
	}
	for _, u := range usages {
		variable := u.first.Variable
		lacksValue := u.comesIn && !u.hasValue
		if lacksValue && !u.changed && !s.isByRef(variable) {
			return mayBeUnset.With(shown(p.Program, u.first.Span))
		}
		if u.comesIn || u.goesOut {
			p.params = append(p.params, parameter{variable, u.goesOut || lacksValue})
		}
	}
	return nil
}

// loneResult returns the only variable that goes out, if a function can return it. A list that is changed
// where it is stays a parameter by reference, which spares a copy.
func loneResult(usages []*usage, inside effect) *usage {
	out := slices.DeleteFunc(slices.Clone(usages), func(u *usage) bool { return !u.goesOut })
	if len(out) != 1 {
		return nil
	}
	u := out[0]
	if u.comesIn && u.hasValue && !u.inPlace || !u.comesIn && inside.fills.has(u.first.Variable) {
		return u
	}
	return nil
}

// usages lists the variables of a selection that a subprogram would not see, in order of appearance.
func (s *survey) usages(target selection, inside effect, at *mark) (list []*usage, err error) {
	byVariable := map[int32]*usage{}
	for _, name := range s.NamesIn(target.moved) {
		if byVariable[name.Variable] == nil {
			byVariable[name.Variable] = &usage{first: name}
			list = append(list, byVariable[name.Variable])
		}
		u := byVariable[name.Variable]
		u.changed = u.changed || name.Use&tree.Writes != 0
		u.inPlace = u.inPlace || name.Use&(tree.Part|tree.ByRef) != 0
	}
	givenBefore, shared := map[int32]bool{}, map[string]bool{}
	for _, name := range s.Names {
		v, assigns := name.Variable, name.Use&tree.Writes != 0
		if byVariable[v] != nil && s.isConstant(v) && assigns && !s.defining[name] {
			return nil, constantAndVariable.With(shown(s.Program, name.Span))
		}
		givenBefore[v] = givenBefore[v] || assigns && (name.Start < target.moved.Start || at.inLoop)
		shared[s.Variables[v].Key] = shared[s.Variables[v].Key] || s.isShared(v)
	}
	list = slices.DeleteFunc(list, func(u *usage) bool { return s.isShared(u.first.Variable) })
	for _, u := range list {
		v := u.first.Variable
		// Only a parameter hides a constant: as a variable of the new subprogram's own, it would be that constant.
		_, hidesBuiltin := s.Dialect.Constant(s.Variables[v].Key)
		hides := hidesBuiltin || shared[s.Variables[v].Key]
		u.goesOut = u.changed && at.after.reads.has(v)
		needed := inside.reads.has(v) || u.goesOut && !inside.kills.has(v)
		u.comesIn = hides || !u.changed || needed && givenBefore[v]
		u.hasValue = u.comesIn && s.hasValue(v, at)
	}
	return list, nil
}

func (s *survey) isConstant(variable int32) bool {
	_, isBuiltin := s.Constant(variable)
	return isBuiltin || s.constants[variable]
}

// isShared reports whether every subprogram sees a variable.
func (s *survey) isShared(variable int32) bool {
	return s.Variables[variable].Owner == nil && s.isConstant(variable)
}

// paramIndex returns which parameter of its subprogram a variable is, or -1.
func (s *survey) paramIndex(variable int32) int {
	owner := s.Variables[variable].Owner
	if owner == nil {
		return -1
	}
	return slices.IndexFunc(owner.Params, func(p tree.Param) bool { return p.Name.Variable == variable })
}

func (s *survey) isByRef(variable int32) bool {
	i := s.paramIndex(variable)
	return i >= 0 && s.Variables[variable].Owner.Params[i].ByRef()
}

// hasValue reports whether a variable surely has a value at a mark.
func (s *survey) hasValue(variable int32, at *mark) bool {
	s.assumed = map[int32]bool{}
	return s.hasValueAssuming(variable, at)
}

func (s *survey) hasValueAssuming(variable int32, at *mark) bool {
	arg := s.paramIndex(variable)
	switch {
	case at.filled.has(variable) || s.assumed[variable]:
		return true
	case !s.isByRef(variable):
		return arg >= 0
	}
	s.assumed[variable] = true // a recursive call passes on what the first one was given
	for _, call := range s.Calls {
		if call.Callee != s.Variables[variable].Owner || arg >= len(call.Args) {
			continue
		}
		if name, isName := call.Args[arg].(*tree.Name); isName && !s.passesValue(call, name) {
			return false
		}
	}
	return true
}

func (s *survey) passesValue(call *tree.Call, name *tree.Name) bool {
	s.walks++
	if s.walks > mostWalks {
		return false
	}
	_, at := s.around(selection{value: call, moved: call.Span})
	return at != nil && s.hasValueAssuming(name.Variable, at)
}
