package vm

import (
	"cmp"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A unit is the code of a program, of a fragment, or of a subprogram that was defined at the prompt.
type unit struct {
	tree        *tree.Checked
	code        []instr
	quick       []quickInstr       // by instruction
	origins     []origin           // by instruction
	faults      []*diag.Diagnostic // for opFail
	sites       []run.Site
	stmts       []tree.Stmt // by site
	constructs  []run.Construct
	subprograms []run.Subprogram
}

type compiler struct {
	*unit
	*layout
	names   []binding // by index in tree.Variables
	owner   *routine  // whose code is being written, and so gets the new temporaries
	temps   []int32   // its temporaries so far
	used    int       // how many of them hold something
	effects bool      // the current statement assigns inside an expression, so a variable may change while it waits as an operand

	open      bool // the text is not the whole program, so its tree may not know which arguments go by reference
	inspected bool // nothing may change, so every argument goes by value
}

func newCompiler(p *tree.Checked, l *layout) *compiler {
	size, sites := likelySize(p.Tokens)
	u := &unit{
		tree: p, code: make([]instr, 0, size), origins: make([]origin, 0, size),
		sites: make([]run.Site, 0, sites), stmts: make([]tree.Stmt, 0, sites),
	}
	return &compiler{unit: u, layout: l, owner: l.main, names: make([]binding, len(p.Variables))}
}

func (c *compiler) emit(in instr, o origin) int {
	c.code, c.origins = append(c.code, in), append(c.origins, o)
	return len(c.code) - 1
}

func (c *compiler) temp() int32 {
	if c.used == len(c.temps) {
		c.temps = append(c.temps, c.spare(0))
	}
	c.used++
	return c.temps[c.used-1]
}

// spare adds a register that no expression will use.
func (c *compiler) spare(initial float64) int32 { return c.addTo(c.owner, temporary, initial) }

// fail emits an error that comes when it is reached.
func (c *compiler) fail(d *diag.Diagnostic) {
	c.faults = append(c.faults, d)
	c.emit(instr{op: opFail, a: int32(len(c.faults) - 1)}, origin{whole: spanOf(d)})
}

// aim points jumps at an instruction.
func (c *compiler) aim(target int, jumps ...int) {
	for _, pc := range jumps {
		c.code[pc].c, c.code[pc].back = int32(target), target <= pc
	}
}

// land points jumps at the next instruction.
func (c *compiler) land(jumps ...int) { c.aim(len(c.code), jumps...) }

func (c *compiler) jump(from source.Span) int {
	return c.emit(instr{op: opJump}, origin{whole: spanOf(from)})
}

// halt ends the code.
func (c *compiler) halt() {
	c.emit(instr{op: opHalt}, origin{whole: spanOf(source.At(len(c.tree.File.Text)))})
	c.quick = c.quickenAll(c.code)
}

// site starts the code of a statement, or of its test.
func (c *compiler) site(s source.Span, of tree.Stmt) {
	c.sites, c.stmts = append(c.sites, run.Site{Span: s, PC: len(c.code)}), append(c.stmts, of)
	if d := c.tree.Doomed[of]; d != nil {
		c.fail(d)
	}
	c.used, c.effects = 0, c.open && len(c.tree.Calls) > 0 || c.callsAfterUnset(s)
	for _, name := range c.tree.NamesIn(s) {
		c.effects = c.effects || name.Use&tree.Writes != 0 && name.Start > s.Start
	}
}

// construct compiles a loop or a branch, and records its extent.
func (c *compiler) construct(extent run.Construct, compile func()) {
	i := len(c.constructs)
	extent.From = len(c.code)
	c.constructs = append(c.constructs, extent)
	compile()
	c.constructs[i].To = len(c.code)
}

func (c *compiler) branch(header source.Span, b *tree.Block) {
	c.construct(run.Construct{Span: header}, func() { c.block(b) })
}

func (c *compiler) block(b *tree.Block) {
	for _, s := range b.Stmts {
		switch s := s.(type) {
		case *tree.Group:
			c.block(&s.Body)
		case *tree.If:
			c.ifStmt(s)
		case *tree.While:
			c.whileStmt(s)
		case *tree.Repeat:
			c.repeatStmt(s)
		case *tree.For:
			c.forStmt(s)
		case *tree.Switch:
			c.switchStmt(s)
		case *tree.Subprogram: // it has code of its own
		default:
			c.site(s.Range(), s)
			c.simple(s)
		}
	}
}

func (c *compiler) simple(s tree.Stmt) {
	o := origin{whole: spanOf(s), kind: tree.Keyword(s)}
	use := func(in instr, x, y tree.Expr) {
		o.word, o.operands[0] = spanOf(c.tree.TokenAt(s.Range().Start).Span()), operandSpan(x)
		if y == nil {
			in.a = c.operand(x)
		} else {
			in.a, in.b, o.operands[1] = c.waiting(x), c.operand(y), operandSpan(y)
		}
		c.emit(in, o)
		c.used = 0
	}
	switch s := s.(type) {
	case *tree.ExprStmt:
		c.discard(s.X)
	case *tree.Const:
		c.into(s.Value, c.target(s.Name))
		c.emit(instr{op: opMove, a: c.names[s.Name.Variable].flag, b: c.number(1)}, o)
	case *tree.Read:
		for _, target := range s.Targets {
			c.read(s, target, o)
		}
	case *tree.Write:
		for i, item := range s.Items {
			others := itemsBefore*uint8(btoi(i > 0)) | itemsAfter*uint8(btoi(i < len(s.Items)-1))
			use(instr{op: opWrite, aux: others}, item, nil)
		}
	case *tree.Place:
		use(instr{op: opPlace}, s.Row, s.Column)
	case *tree.Style:
		use(instr{op: opStyle}, s.X, nil)
	case *tree.Clear:
		c.emit(instr{op: opClear}, o)
	case *tree.Return:
		if s.Value == nil {
			c.emit(instr{op: opReturn}, o)
		} else {
			use(instr{op: opReturn, aux: 1}, s.Value, nil)
		}
	}
}

// discard compiles an expression whose value is not wanted.
func (c *compiler) discard(e tree.Expr) {
	switch e := e.(type) {
	case *tree.Increment:
		c.increment(e, false)
	case *tree.Assign:
		c.assign(e, false)
	case *tree.Call:
		result := c.call(e, anywhere, false)
		if to, _ := c.findCallee(c.tree, e); to.gives {
			c.forget(result, e)
		}
	}
}

// forget empties a temporary that nothing will spend, so that it does not go on holding a list.
func (c *compiler) forget(temp int32, from tree.Node) {
	c.emit(instr{op: opMove, a: temp, b: c.number(0)}, origin{whole: spanOf(from)})
}

func (c *compiler) read(s *tree.Read, target tree.Expr, o origin) {
	in := instr{op: opRead}
	if s.Text {
		in.op = opReadString
	}
	if name, ok := target.(*tree.Name); ok {
		in.a = c.target(name)
		c.emit(in, o)
		return
	}
	element := c.place(target)
	in.a = c.temp()
	c.emit(in, o)
	c.store(element, in.a, target, false)
	c.used = 0
}

func (c *compiler) ifStmt(s *tree.If) {
	header := s.Open.Through(s.Cond.Range())
	c.site(header, s)
	skip := c.jumpIf(s.Cond, false, false, nil)
	c.branch(header, &s.Then)
	if s.Else == nil {
		c.land(skip...)
		return
	}
	end := c.jump(s.ElseWord)
	c.land(skip...)
	c.branch(s.ElseWord, s.Else)
	c.land(end)
}

func (c *compiler) whileStmt(s *tree.While) {
	header := s.Open.Through(s.Cond.Range())
	c.construct(run.Construct{Span: header, Loop: true}, func() {
		enter := c.jump(header)
		c.block(&s.Body)
		c.land(enter)
		c.site(header, s)
		c.aim(enter+1, c.jumpIf(s.Cond, true, false, nil)...)
	})
}

func (c *compiler) repeatStmt(s *tree.Repeat) {
	c.construct(run.Construct{Span: s.Open, Loop: true}, func() {
		top := len(c.code)
		c.block(&s.Body)
		c.site(s.Test(), s)
		c.aim(top, c.jumpIf(s.Cond, !s.Until, false, nil)...)
	})
}

func (c *compiler) forStmt(s *tree.For) {
	header := s.Open.Through(cmp.Or(s.Step, s.To).Range())
	c.construct(run.Construct{Span: header, Loop: true, Sealed: true}, func() {
		limit, step, from := c.spare(0), c.spare(1), c.spare(0)
		c.site(header, s)
		bound := func(e tree.Expr, reg int32) {
			c.emit(instr{op: opPos, a: reg, b: c.operand(e)},
				origin{whole: spanOf(e), word: spanOf(s.Open), operands: [2]span{operandSpan(e)}, kind: token.For})
		}
		bound(s.From, from)
		bound(s.To, limit)
		o := origin{whole: spanOf(header), word: spanOf(s.Open), operands: [2]span{spanOf(s.Counter)}, kind: token.For}
		if s.Step != nil {
			bound(s.Step, step)
			o.operands[1] = spanOf(s.Step)
		}
		prep := c.emit(instr{op: opForPrep, a: c.target(s.Counter), b: limit}, o)
		c.block(&s.Body)
		c.site(header, s)
		loop := instr{op: opForLoop, a: c.target(s.Counter), b: limit}
		o.holds = true
		if c.tree.Dialect.ForKeepsLast {
			loop.aux = 1
		}
		c.aim(prep+1, c.emit(loop, o))
		c.land(prep)
	})
}

func (c *compiler) switchStmt(s *tree.Switch) {
	c.site(s.Header, s)
	jumps := c.labels(s)
	c.construct(run.Construct{Span: s.Header}, func() {
		var ends []int
		for i, arm := range s.Arms {
			c.land(jumps[i])
			c.branch(arm.Header, &arm.Body)
			if i+1 < len(s.Arms) {
				ends = append(ends, c.jump(s.Close))
			}
		}
		c.land(append(ends, jumps[len(s.Arms):]...)...)
	})
}

// labels compiles the choice of an arm. It returns the jump to each arm and, if none is the default, one more for no match.
func (c *compiler) labels(s *tree.Switch) (jumps []int) {
	subject := c.temp()
	c.effects = true
	c.into(s.Subject, subject)
	label := func(op opcode, e tree.Expr) int {
		in := instr{op: op, aux: isLabel, a: subject, b: c.operand(e)}
		c.used = 1
		return c.emit(in, origin{whole: spanOf(e), operands: [2]span{operandSpan(s.Subject), operandSpan(e)}, kind: token.Label})
	}
	// One literal of each type is checked first, so that one of the wrong type fails whichever arm matches.
	var checked value.Type
	for i, arm := range s.Arms {
		if arm.Label == nil || !tree.IsLiteral(arm.Label) {
			continue
		}
		if t := typeOf(c.initial[c.operand(arm.Label)]); checked&t == 0 {
			checked |= t
			if i > 0 {
				label(opSameType, arm.Label)
			}
		}
	}
	for _, arm := range s.Arms {
		if arm.Label != nil {
			jumps = append(jumps, label(opEqual, arm.Label))
		}
	}
	// A subject that matches no label is not spent, and a return counts on no temporary having a box.
	mayBeList := c.tree.Dialect.Plus && checked == 0
	if mayBeList || checked&value.String != 0 && c.owner != c.main {
		c.forget(subject, s.Subject)
	}
	return append(jumps, c.jump(s.Header))
}
