// Package stack is the machine that runs package stackcode: one instruction at a time, with no tricks.
//
// The stack holds integers, reals, characters, booleans, strings, names and references.
// A list lives only in a variable. An operation that wants a value and finds a reference takes
// the value that is there at that moment. An instruction looks at its operands, and takes
// them off the stack only once it cannot fail. The program ends when the PC passes its last instruction.
package stack

import (
	"slices"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// A Program is stack code that is ready to run.
type Program struct {
	*stackcode.Program
	texts map[int32]*text // the string literals, by their index in Constants
}

// Load prepares stack code.
func Load(code *stackcode.Program) *Program {
	p := &Program{code, map[int32]*text{}}
	for _, in := range code.Code {
		if in.Op == stackcode.LitString {
			s := code.Constants[in.Arg].Text
			p.texts[in.Arg] = &text{s: s, chars: utf8.RuneCountInString(s)}
		}
	}
	return p
}

// Code describes the program. Its listing is the instructions and nothing else, so that it can be run.
func (p *Program) Code() *run.Code {
	code := p.Program.Code
	c := &run.Code{
		Len:         len(code),
		Sites:       make([]run.Site, len(p.Sites)),
		Instruction: func(pc int) (string, source.Span) { return p.Line(pc), code[pc].Span() },
		Reads:       func(pc int) bool { return code[pc].Op == stackcode.Read || code[pc].Op == stackcode.Input },
		Listing: func(yield func(string) bool) {
			for pc := 0; pc < len(code) && yield(p.Line(pc)); pc++ {
				continue
			}
		},
	}
	for i, site := range p.Sites {
		c.Sites[i] = run.Site{Span: site.Span, PC: site.PC}
	}
	for _, k := range p.Constructs {
		c.Constructs = append(c.Constructs, run.Construct{Span: k.Span, From: k.From, To: k.To, Loop: k.Loop})
	}
	return c
}

// New returns a machine at the start of the program.
func (p *Program) New(clock *machine.Clock, io *console.Console, maxData int) machine.Machine {
	m := &Machine{context: p.context(clock, io), variables: make([]variable, len(p.Variables)), maxData: maxData}
	for i, v := range p.Variables {
		m.variables[i] = variable{kind: v.Type, item: item{n: v.Initial}}
	}
	return m
}

// A Machine is the state of a run.
type Machine struct {
	machine.NoCalls
	context
	variables []variable
	data      int // the bytes of the variables' strings and lists
	maxData   int
	epoch     uint64 // see page
	cursor    cursor
}

// A context is the code that is running, with its stack: the program's, or for a moment a fragment's.
type context struct {
	program  *Program
	code     []stackcode.Instruction
	pc, next int
	stack    []value
	held     int    // the bytes of the strings on the stack
	traps    []bool // by PC; nil if there are none
	clock    *machine.Clock
	io       *console.Console
	fault    *diag.Diagnostic
}

func (p *Program) context(clock *machine.Clock, io *console.Console) context {
	return context{program: p, code: p.Program.Code, clock: clock, io: io}
}

// Run runs until there is a status to return.
func (m *Machine) Run() machine.Status {
	for m.traps == nil || !m.traps[m.pc] {
		if status := m.step(); status != machine.Stepped {
			return status
		}
	}
	return machine.Trapped
}

// Step runs one instruction.
func (m *Machine) Step() machine.Status {
	if status := m.step(); status != machine.Yielded {
		return status
	}
	return machine.Stepped
}

// What an operation returns, in place of a fault, when it cannot be done for another reason.
var waiting, broken = new(diag.Diagnostic), new(diag.Diagnostic)

func (m *Machine) step() machine.Status {
	if m.pc >= len(m.code) {
		return machine.Halted
	}
	in := m.code[m.pc]
	if len(m.stack) < in.Op.Pops() {
		return m.fail(diag.StackUnderflow.New(in.Op, in.Op.Pops(), len(m.stack)))
	}
	m.next = m.pc + 1
	if fault := actions[in.Op](m, in); fault != nil {
		return m.fail(fault)
	}
	back := m.next <= m.pc
	m.pc = m.next
	if back && m.clock.Tick() {
		return machine.Yielded
	}
	return machine.Stepped
}

func (m *Machine) fail(fault *diag.Diagnostic) machine.Status {
	switch fault {
	case waiting:
		return machine.Waiting
	case broken:
		return machine.Broken
	}
	fault.Span, m.fault = m.code[m.pc].Span(), fault
	return machine.Faulted
}

// Fault returns the last error.
func (m *Machine) Fault() *diag.Diagnostic { return m.fault }

// PC returns the index of the next instruction.
func (m *Machine) PC() int { return m.pc }

// Jump moves to a site. A statement starts with an empty stack,
// and an application with what comes before it computed again.
func (m *Machine) Jump(pc int) {
	m.pc = pc
	if m.program.Bare {
		return
	}
	m.drop(len(m.stack))
	i, found := slices.BinarySearchFunc(m.program.Sites, pc, func(s stackcode.Site, pc int) int { return s.PC - pc })
	if found && m.program.Sites[i].Args > 0 {
		for m.pc = 0; m.pc < pc && m.step() == machine.Stepped; {
			continue
		}
	}
}

// SetTraps replaces the traps.
func (m *Machine) SetTraps(traps []machine.Trap) {
	m.traps = nil
	if len(traps) > 0 {
		m.traps = make([]bool, len(m.code)+1)
	}
	for _, t := range traps {
		m.traps[t.PC] = true
	}
}

type snapshot struct {
	pc         int
	stack      []value
	variables  []variable
	held, data int
}

// withSpare adds to a size the room that strings keep in order to grow.
func withSpare(size int) int { return size + size/4 }

func (s *snapshot) Size() int {
	size := withSpare(s.held) + len(s.stack)*valueSize + len(s.variables)*variableSize
	for i := range s.variables {
		size += len(s.variables[i].list.pages) * pointerSize
	}
	return size
}

// Shared returns the variables' strings, and the pages of their lists.
func (s *snapshot) Shared() (blocks []machine.Block) {
	for _, v := range s.variables {
		if t := v.text; t != nil && t.buffer != nil { // any other is a literal of the program
			blocks = append(blocks, machine.Block{ID: t.buffer, Size: textSize + t.buffer.Cap()})
		}
		for _, p := range v.list.pages {
			blocks = append(blocks, machine.Block{ID: p, Size: cap(p.items)*itemSize + withSpare(p.texts)})
		}
	}
	return blocks
}

// Save copies no element of a list and no string.
func (m *Machine) Save() machine.Snapshot {
	return &snapshot{m.pc, slices.Clone(m.stack), m.share(m.variables), m.held, m.data}
}

// Restore goes back to a snapshot.
func (m *Machine) Restore(from machine.Snapshot) {
	s := from.(*snapshot)
	m.pc, m.stack, m.variables, m.held, m.data = s.pc, slices.Clone(s.stack), m.share(s.variables), s.held, s.data
}

func (m *Machine) share(variables []variable) []variable {
	variables = slices.Clone(variables)
	for i := range variables {
		variables[i].list = m.copyOf(variables[i].list)
	}
	return variables
}
