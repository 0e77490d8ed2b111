package vm

import (
	"math"
	"slices"
	"strings"
	"unsafe"
	"weak"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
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
	c := newCompiler(p, newLayout(p.Dialect), nil)
	c.block(&p.Body)
	c.halt()
	program := &Program{main: c.unit, layout: c.layout}
	listing := newLister(program)
	program.code = &run.Code{
		Len: len(c.code), Sites: c.sites, Constructs: c.constructs, Instruction: listing.instruction, Listing: listing.lines,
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
		layout:  p.layout, rules: rules, apart: 1.01 * rules.Tolerance * rules.Tolerance, maxData: maxData,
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
}

// A Machine runs a Program.
type Machine struct {
	machine.NoCalls
	context
	regs      []float64
	texts     []text // by register; meaningful where regs holds stringBits
	textBytes int    // the length of all texts, with those that a number has replaced
	maxData   int

	layout    *layout
	ownLayout bool // it is no longer the Program's
	rules     *value.Rules
	apart     float64 // two numbers are surely not equal if the square of their difference is above this
	buf       []byte  // for formatting

	traps   []machine.Trap
	filters []filter

	held   bool    // how the last condition that step ran came out
	tested float64 // the counter that it last tested in a FOR

	used map[span]value.Value // while a test is being explained: the operands that it has used, by their place
}

// grow gives the machine the registers that have been added to its layout.
func (m *Machine) grow() {
	old := len(m.regs)
	if old == len(m.layout.initial) {
		return
	}
	m.regs = append(m.regs, m.layout.initial[old:]...)
	m.texts = slices.Grow(m.texts, len(m.regs)-old)[:len(m.regs)]
}

// PC returns the next instruction.
func (m *Machine) PC() int { return m.pc }

// Jump makes an instruction the next one.
func (m *Machine) Jump(pc int) { m.pc = pc }

// Fault returns the last run-time error.
func (m *Machine) Fault() *diag.Diagnostic { return m.fault }

// Step runs one instruction.
func (m *Machine) Step() machine.Status {
	if m.used != nil {
		return m.stepNoting(m.unit.code[m.pc])
	}
	return m.step(m.unit.code[m.pc])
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
		if status := m.step(*in); status != machine.Stepped {
			return status
		}
		if in.back && m.pc == int(in.c) && m.clock.Ticks >= m.clock.Limit.Load() {
			return machine.Yielded
		}
	}
}

type snapshot struct {
	pc     int
	regs   []float64
	texts  []savedText
	size   int
	shared []machine.Block
}

type savedText struct {
	reg    int32
	s      string
	buffer weak.Pointer[strings.Builder] // it may go on growing, so a snapshot must not keep it alive
}

func (s *snapshot) Size() int               { return s.size }
func (s *snapshot) Shared() []machine.Block { return s.shared }

// sharedText is the size from which a history finds it worth counting a string only once.
const sharedText = 4 << 10

// Save returns a copy of the state. Strings never change, so it shares them.
func (m *Machine) Save() machine.Snapshot {
	s := &snapshot{pc: m.pc, regs: slices.Clone(m.regs), size: 8 * len(m.regs)}
	for reg, x := range m.regs {
		if math.Float64bits(x) == stringBits {
			s.texts = append(s.texts, savedText{int32(reg), m.texts[reg].s, weak.Make(m.texts[reg].buffer)})
			s.size += 32
			if t := m.texts[reg]; len(t.s) < sharedText {
				s.size += t.size()
			} else {
				s.shared = append(s.shared, machine.Block{ID: unsafe.StringData(t.s), Size: t.size()})
			}
		}
	}
	return s
}

// Restore goes back, or forward, to a saved state.
func (m *Machine) Restore(saved machine.Snapshot) {
	s := saved.(*snapshot)
	m.pc = s.pc
	copy(m.regs[copy(m.regs, s.regs):], m.layout.initial[len(s.regs):])
	for _, t := range s.texts {
		m.texts[t.reg] = text{t.s, t.buffer.Value()}
	}
	m.sweep()
}
