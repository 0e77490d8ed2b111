package vm

import (
	"slices"
	"sort"

	"example.com/ipe/interp/internal/machine"
)

// A filter lets the fast loop pass a conditional breakpoint without leaving it.
// The instruction at the breakpoint is replaced by a jump to code after the program's:
//
//	the condition, which jumps to "pass" if it is false
//	trap
//	pass: the instruction that was replaced
//	jump back to the instruction after it
type filter struct {
	pc          int // of the breakpoint
	start, pass int // in live
	condition   *fragment
}

// SetTraps replaces all the traps.
func (m *Machine) SetTraps(traps []machine.Trap) {
	code := m.unit.code
	if &m.live[0] == &code[0] {
		if len(traps) == 0 {
			return
		}
		m.live, m.quick = slices.Clone(code), slices.Clone(m.quick)
	}
	for _, old := range m.traps {
		m.live[old.PC] = code[old.PC]
	}
	changed := slices.Concat(m.traps, traps)
	m.live, m.traps, m.filters = m.live[:len(code)], traps, m.filters[:0]
	for _, t := range traps {
		if condition, ok := t.Filter.(*fragment); ok && condition.test != nil {
			m.addFilter(t.PC, condition)
		} else {
			m.live[t.PC] = trap
		}
	}
	m.quick = slices.Grow(m.quick[:len(code)], len(m.live)-len(code))[:len(m.live)]
	m.layout.requicken(m.quick, m.live, len(code), len(m.live))
	for _, t := range changed {
		m.layout.requicken(m.quick, m.live, t.PC, t.PC+1)
	}
}

func (m *Machine) addFilter(pc int, condition *fragment) {
	start := len(m.live)
	for _, in := range condition.test.code {
		if in.op.jumps() {
			in.c += int32(start)
		}
		m.live = append(m.live, in)
	}
	m.filters = append(m.filters, filter{pc: pc, start: start, pass: len(m.live), condition: condition})
	m.live = append(m.live, m.unit.code[pc], instr{op: opJump, c: int32(min(pc+1, len(m.unit.code)-1))})
	m.live[pc] = instr{op: opJump, c: int32(start)}
}

// leaveFilter handles an instruction of a filter that the fast loop could not do. It
// returns nil if it did it, and otherwise what to run instead, at the breakpoint's own place.
func (m *Machine) leaveFilter() *instr {
	f := &m.filters[sort.Search(len(m.filters), func(i int) bool { return m.filters[i].start > m.pc })-1]
	if m.pc == f.pass {
		m.pc = f.pc
		return &m.unit.code[f.pc]
	}
	main := m.unit
	m.unit, m.pc = f.condition.test, m.pc-f.start
	status := m.Step()
	m.unit, m.pc = main, m.pc+f.start
	if status == done {
		return nil
	}
	m.pc = f.pc
	return &trap
}

var trap = instr{op: opTrap}
