package flow

import (
	"cmp"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// longestRewritten bounds the bytes of code that a fix copies, which nesting would make quadratic.
const longestRewritten = 1000

// A checker makes the second walk, which finds the type of each expression and reports what cannot work.
type checker struct {
	*Info
	rules        *value.Rules
	unsetAtEntry map[*tree.Name]bool
	sureUntil    int  // the offset after which a variable may have a value that the tree does not show
	damaged      bool // the program has some syntax error

	current       tree.Stmt
	loops         int        // how many are around the current statement
	skippable     int        // how many enclosing operators may skip the current expression
	mistyped      bool       // the current statement has a type error, so more would be echoes
	asText        tree.Expr  // the last expression that stood where a string is due
	asList, grown *tree.Name // the last name that was indexed or resized, and the last that was resized
	passed        passing    // the last argument that a subprogram took by value

	options    Options
	routine    *routine                  // the one that is being checked, or nil
	parameters map[int32]int             // by variable: its place in its subprogram's header
	usage      []usage                   // by variable
	updating   *tree.Name                // what the current statement assigns, or nil
	handing    int                       // how many expressions around the current one have a value that leaves its subprogram
	counts     map[*tree.Name]bool       // the counters of the FOR in subprograms
	borrowers  map[*tree.Name]*tree.Call // by argument that is passed by reference to a subprogram
	discarded  []*tree.Call              // those that are statements, though they give a value
	unreturned map[*tree.Call]bool       // those of them that only lack a RETURN
	repeats    []*tree.Call              // those of a subprogram to itself that pass what it was given

	counter    *tree.Name            // that of the innermost FOR around the current statement, or nil
	readOver   map[int32]bool        // the lists that a READ has been reported to replace
	flat       map[int32]bool        // by variable, once looked at: it is a list that was meant to be a matrix
	fractional map[*tree.Assign]bool // those that have been looked at, as they give an index its value
	remainders map[int32]bool        // the variables that a remainder is taken of; nil until some advice needs them

	told       []told
	toldZero   map[*tree.Name]bool // the first values of products that have been reported
	firstWrite []*tree.Name        // by variable
	effort     int                 // how many more names may be compared in search of a suggestion
	candidates []*tree.Name        // assignments that get a hint if nothing reads them
	paths      unsetPaths
	survey     *survey // nil until some advice needs it
}

func newChecker(info *Info, unsetAtEntry map[*tree.Name]bool, o Options) *checker {
	p := info.program
	c := &checker{
		Info: info, rules: &p.Dialect.Rules, unsetAtEntry: unsetAtEntry,
		sureUntil: cmp.Or(o.LostTarget, len(p.File.Text)), damaged: o.Damaged, options: o, parameters: map[int32]int{},
		usage: make([]usage, len(p.Variables)), counts: map[*tree.Name]bool{}, borrowers: map[*tree.Name]*tree.Call{},
		unreturned: map[*tree.Call]bool{}, readOver: map[int32]bool{}, flat: map[int32]bool{},
		fractional: map[*tree.Assign]bool{},
		told:       make([]told, len(p.Variables)), toldZero: map[*tree.Name]bool{},
		firstWrite: make([]*tree.Name, len(p.Variables)), effort: suggestionEffort,
		paths: newUnsetPaths(info),
	}
	for _, name := range p.Names {
		if info.effectOf(name) == replaced && c.firstWrite[name.Variable] == nil {
			c.firstWrite[name.Variable] = name
		}
	}
	for _, s := range p.Subprograms {
		for i, param := range s.Params {
			c.parameters[param.Name.Variable] = i
		}
	}
	return c
}

func (c *checker) mistype(d *diag.Diagnostic) {
	if !c.mistyped {
		c.fault(d, c.skippable > 0)
	}
	c.mistyped = true
}

func (c *checker) block(b *tree.Block) {
	for _, s := range b.Stmts {
		c.current, c.mistyped = s, false
		c.stmt(s)
	}
}

func (c *checker) loop(body *tree.Block) {
	c.loops++
	c.block(body)
	c.loops--
}

func (c *checker) stmt(s tree.Stmt) {
	switch s := s.(type) {
	case *tree.ExprStmt:
		if e, assigns := s.X.(*tree.Assign); assigns {
			c.updating = e.Name
		}
		c.expr(s.X)
		c.updating = nil
		if e, isCall := s.X.(*tree.Call); isCall && c.rules.Plus && !c.mistyped && c.givesValue(e) {
			c.discarded = append(c.discarded, e)
		}
	case *tree.Write:
		for _, item := range s.Items {
			c.handOn(item)
			if c.routine != nil && (!tree.IsLiteral(item) || !c.routine.alwaysRuns(s)) {
				c.show()
			}
		}
	case *tree.Read:
		c.ask()
		for _, target := range s.Targets {
			if element, isElement := target.(*tree.Index); isElement {
				c.index(element, true)
			} else if c.rules.Plus {
				c.checkReadOver(s, tree.Root(target))
			}
			c.write(tree.Root(target))
		}
	case *tree.Subprogram:
		c.subprogram(c.routines[s])
	case *tree.Return:
		if s.Value != nil {
			c.handOn(s.Value)
		}
	case *tree.Const:
		c.expr(s.Value)
		c.write(s.Name)
	case *tree.Place:
		c.show()
		c.operand(token.Place, s.Span, s.Row)
		c.operand(token.Place, s.Span, s.Column)
	case *tree.Style:
		c.show()
		c.operand(token.Style, s.Span, s.X)
	case *tree.Group:
		c.block(&s.Body)
	case *tree.If:
		c.condition(s.Cond)
		c.block(&s.Then)
		if s.Else != nil {
			c.block(s.Else)
		}
	case *tree.While:
		c.condition(s.Cond)
		c.loop(&s.Body)
	case *tree.Repeat:
		c.loop(&s.Body)
		c.current, c.mistyped = s, false
		c.condition(s.Cond)
	case *tree.For:
		c.bound(s, s.FromWord, s.From)
		c.bound(s, s.ToWord, s.To)
		if s.Step != nil {
			c.bound(s, s.StepWord, s.Step)
		}
		c.write(s.Counter)
		if c.routine != nil && s.Counter != nil {
			c.counts[s.Counter] = true
			c.usage[s.Counter.Variable] |= consulted
		}
		outer := c.counter
		c.counter = s.Counter
		c.loop(&s.Body)
		c.counter = outer
	case *tree.Switch:
		c.switchStmt(s)
	}
}

func (c *checker) subprogram(r *routine) {
	if r == nil {
		return
	}
	outer, sureUntil := c.routine, c.sureUntil
	if c.options.LostTarget != 0 { // what was lost may be a constant, which it sees wherever that stands
		c.sureUntil = 0
	}
	c.routine = r
	c.block(&r.Body)
	c.routine, c.sureUntil = outer, sureUntil
}

// bound checks one of a FOR's three numbers, which people who know C write as "i = 1", "i <= n" and "i++".
func (c *checker) bound(s *tree.For, word source.Span, e tree.Expr) {
	var name *tree.Name
	var right string
	switch e := tree.Unparen(e).(type) {
	case *tree.Chain:
		if link := e.Links[0]; len(e.Links) == 1 && link.Op.IsComparison() {
			name, _ = e.First.(*tree.Name)
			right = c.shown(link.X.Range()) + lastInside[link.Op]
		}
	case *tree.Increment:
		if word == s.StepWord && e.Element == nil {
			name, right = e.Name, map[token.Kind]string{token.Inc: "1", token.Dec: "-1"}[e.Op]
		}
	}
	isCounter := name != nil && s.Counter != nil && name.Variable == s.Counter.Variable
	if !isCounter || name.Use&tree.Unsure != 0 {
		c.operand(token.For, s.Open, e)
		return
	}
	before := c.defs[c.before[name.Index]].state
	valueless := before&(variable|constant|unsure) == 0 && name.Start < c.sureUntil
	d := diag.CounterInHeader.At(e.Range(), c.shown(word), right)
	if valueless || c.yields(tree.Unparen(e)).lacks(value.Number) {
		d.Severity = diag.Error
		c.mistype(d)
	} else {
		c.report(d)
	}
}

// lastInside is what turns the limit of a strict comparison into the last whole number that passes it.
var lastInside = map[token.Kind]string{token.Less: " - 1", token.Greater: " + 1"}
