package vm

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// A Program is compiled IPE. It is immutable.
type Program struct {
	main   *unit
	layout *layout
	code   *run.Code
}

// Compile compiles a program.
func Compile(p *tree.Checked) *Program {
	c := newCompiler(p, newLayout(p.Dialect))
	c.bindTop(c.main)
	if len(p.Subprograms) > 0 {
		for _, s := range p.Subprograms {
			c.declare(s, p)
		}
		toMain := c.jump(source.Span{})
		for _, r := range c.routines {
			c.subprogram(r, func(*variable) bool { return false })
		}
		c.land(toMain)
	}
	c.block(&p.Body)
	c.halt()
	c.linkCalls()
	program := &Program{main: c.unit, layout: c.layout}
	listing := newLister(program)
	program.code = &run.Code{
		Len: len(c.code), Sites: c.sites, Constructs: c.constructs, Subprograms: c.subprograms,
		Instruction: listing.instruction, Listing: listing.lines,
		Reads: func(pc int) bool { return program.main.code[pc].op.reads() },
	}
	return program
}

// Code describes the program.
func (p *Program) Code() *run.Code { return p.code }

// New returns a machine at the start of the program.
func (p *Program) New(clock *machine.Clock, io *console.Console, maxData int) machine.Machine {
	rules := &p.main.tree.Dialect.Rules
	m := &Machine{
		context: context{unit: p.main, live: p.main.code, quick: p.main.quick, clock: clock, io: io},
		layout:  p.layout, rules: rules, apart: 1.01 * rules.Tolerance * rules.Tolerance,
		maxData: maxData, epoch: frozen + 1,
	}
	m.grow()
	return m
}

// A context is the code that is running: the program's, or for a while a fragment's.
type context struct {
	unit  *unit
	live  []instr      // unit.code with the traps, and after it their filters
	quick []quickInstr // live, for the fast loop
	pc    int
	clock *machine.Clock
	io    *console.Console
	fault *diag.Diagnostic
	floor int // Run yields when a return leaves fewer calls
}

// A Machine runs a Program.
type Machine struct {
	context
	stack
	regs  []float64
	boxes []box // by register; meaningful where regs is boxed, and otherwise empty or left over

	data    int // no less than the bytes of all strings and lists; see memory.go
	maxData int
	epoch   uint32 // a list of an earlier one may be in a snapshot
	marks   uint32 // how many censuses have been taken
	edits   int    // how many times the state has changed other than by running

	// The values between one frame and another, of any call and of a linked one. At other times they hold no box.
	staged      []cell
	passed      [mostLinkedArguments]float64
	passedBoxes [mostLinkedArguments]box

	spares [][]float64 // the room of the long lists that Restore has dropped

	page       page
	characters characterCache
	running    builtinCall // kept here to spare an allocation

	layout    *layout
	ownLayout bool // it is no longer the Program's
	rules     *value.Rules
	apart     float64 // two numbers are surely not equal if the square of their difference is above this
	buf       []byte  // for formatting

	traps   []machine.Trap
	filters []filter

	held   bool    // how the last condition that step ran came out
	tested float64 // the counter that it last tested in a FOR

	narrator *narrator // while a stretch of a trace is running
}

// grow gives the machine the registers that have been added to its layout.
func (m *Machine) grow() {
	m.regs = append(m.regs, m.layout.initial[len(m.regs):]...)
	m.boxes = append(m.boxes, make([]box, len(m.regs)-len(m.boxes))...)
	m.active = append(m.active, make([]int32, len(m.layout.routines)-len(m.active))...)
}

// PC returns the next instruction.
func (m *Machine) PC() int { return m.pc }

// Jump makes an instruction the next one.
func (m *Machine) Jump(pc int) { m.pc = pc }

// Fault returns the last run-time error, with the calls that led to it.
func (m *Machine) Fault() *diag.Diagnostic { return m.withCalls(m.fault, 0, m.unit.tree) }

// Step runs one instruction.
func (m *Machine) Step() machine.Status {
	if m.narrator != nil {
		return m.narrator.narrate(m.unit.code[m.pc])
	}
	return m.step(&m.unit.code[m.pc])
}

// Run runs until there is something to report.
func (m *Machine) Run() machine.Status {
	for {
		if m.runFast() {
			return machine.Yielded
		}
		in := &m.live[m.pc]
		if m.pc >= len(m.unit.code) {
			in = m.leaveFilter()
			if in == nil {
				continue
			}
		}
		if status := m.step(in); status != machine.Stepped {
			return status
		}
		ticked := in.back && m.pc == int(in.c) || in.op == opEnter || in.op == opReturn
		if ticked && m.clock.Ticks >= m.clock.Limit.Load() || in.op == opReturn && len(m.frames) < m.floor {
			return machine.Yielded
		}
	}
}
