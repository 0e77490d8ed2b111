package vm

import (
	"math"
	"strconv"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

const done = machine.Stepped

// step runs one instruction, whatever its operands are. If it fails, it has changed no register.
func (m *Machine) step(in instr) machine.Status {
	if in.op.jumps() {
		return m.branch(in)
	}
	var status machine.Status
	switch in.op {
	case opHalt:
		return machine.Halted
	case opTrap:
		return machine.Trapped
	case opMove:
		status = m.move(in.a, in.b)
	case opConcat:
		status = m.concat(in)
	case opSameType:
		status = m.comparable(in)
	case opWritable:
		if m.regs[in.a] != 0 {
			status = m.fail(diag.AssignToConstant.New(m.shown(m.origin().whole)), m.origin().whole)
		}
	case opFail:
		m.fault, status = m.unit.faults[in.a], machine.Faulted
	case opRead, opReadString:
		status = m.read(in)
	case opWrite, opClear, opPlace, opStyle:
		status = m.write(in)
	default:
		status = m.compute(in)
	}
	if status == done {
		m.pc++
	}
	return status
}

func (m *Machine) origin() *origin { return &m.unit.origins[m.pc] }

func (m *Machine) shown(s span) string { return diag.Excerpt(m.unit.tree.File.Slice(s.Range())) }

func (m *Machine) fail(d *diag.Diagnostic, at span) machine.Status {
	d.Span, m.fault = at.Range(), d
	return machine.Faulted
}

// need checks that the instruction's one or two operands have a value of one of some types.
func (m *Machine) need(types value.Type, regs ...int32) machine.Status {
	if typeOf(m.regs[regs[0]])&types != 0 && typeOf(m.regs[regs[len(regs)-1]])&types != 0 {
		return done
	}
	for i, reg := range regs {
		if typeOf(m.regs[reg]) == 0 {
			at := m.origin().operands[i]
			return m.fail(m.unassigned(at), at)
		}
	}
	for i, reg := range regs {
		if typeOf(m.regs[reg])&types == 0 {
			return m.fail(m.wrongOperand(regs, i), m.origin().operands[i])
		}
	}
	return done
}

// unassigned returns the error for a name with no value, in the words of the checks if they foresaw it.
func (m *Machine) unassigned(at span) *diag.Diagnostic {
	for _, d := range m.unit.tree.Foreseen {
		if d.Span == at.Range() && d.Code == diag.Unassigned.Code {
			fault := *d
			fault.Severity, fault.Related, fault.Fixes = diag.Error, nil, nil
			return &fault
		}
	}
	return diag.Unassigned.New(m.shown(at))
}

// wrongOperand returns the error for one of the instruction's operands. It advises "||" only if that would work.
func (m *Machine) wrongOperand(regs []int32, i int) *diag.Diagnostic {
	o, v := m.origin(), m.get(regs[i])
	word, operand := m.shown(o.word), m.shown(o.operands[i])
	bothStrings := len(regs) == 2 && typeOf(m.regs[regs[0]])&typeOf(m.regs[regs[1]]) == value.String
	switch {
	case bothStrings && o.kind == token.Plus:
		return diag.PlusOnString.New(word, operand, m.rules.Describe(v))
	case bothStrings && o.kind == token.PlusAssign:
		return diag.PlusAssignOnString.New(operand)
	}
	return value.WrongOperand(o.kind, word, operand, v.Type, m.rules.Describe(v))
}

func (m *Machine) move(to, from int32) machine.Status {
	if status := m.need(value.Any, from); status != done {
		return status
	}
	if math.Float64bits(m.regs[from]) != stringBits {
		m.regs[to] = m.regs[from]
		return done
	}
	status := m.room(to, len(m.texts[from].s), from)
	if status == done {
		m.setText(to, m.texts[from], from)
	}
	return status
}

func (m *Machine) concat(in instr) machine.Status {
	if m.appendInPlace(in) {
		return done
	}
	if status := m.need(value.String, in.b, in.c); status != done {
		return status
	}
	head, tail := m.textOf(in.b), m.textOf(in.c).s
	status := m.room(in.a, len(head.s)+len(tail), in.b, in.c)
	if status == done {
		m.setText(in.a, head.join(tail), in.b, in.c)
	}
	return status
}

// compute runs an instruction that takes numbers and gives one. An operand that it lacks is register 0.
func (m *Machine) compute(in instr) machine.Status {
	if status := m.need(value.Number, in.b, in.c); status != done {
		return status
	}
	var err *diag.Diagnostic
	x, y := m.regs[in.b], m.regs[in.c]
	switch in.op {
	case opPos:
	case opNeg:
		x = -x
	case opFactorial:
		x, err = m.rules.Factorial(x)
	case opCall, opSqrt, opAbs, opTrunc:
		if f := value.Functions[in.aux]; f.Random {
			x = m.io.Random()
		} else {
			x, err = m.rules.Call(f, m.unit.tree.File.Slice(m.origin().word.Range()), x, y)
		}
	default:
		x, err = m.rules.Arithmetic(operators[in.op], x, y)
	}
	if err != nil {
		return m.fail(err, m.origin().whole)
	}
	m.regs[in.a] = x
	return done
}

// comparable checks that the registers a and b have values of one type.
func (m *Machine) comparable(in instr) machine.Status {
	if status := m.need(value.Any, in.a, in.b); status != done || typeOf(m.regs[in.a]) == typeOf(m.regs[in.b]) {
		return status
	}
	o, a, b := m.origin(), m.rules.Describe(m.get(in.a)), m.rules.Describe(m.get(in.b))
	if o.kind == token.Label {
		return m.fail(diag.LabelType.New(m.shown(o.operands[0]), a, b), o.whole)
	}
	return m.fail(diag.CompareTypes.New(m.shown(o.operands[0]), a, m.shown(o.operands[1]), b), o.whole)
}

func (m *Machine) branch(in instr) machine.Status {
	taken, status := true, done
	switch in.op {
	case opJump:
	case opTrue, opFalse:
		taken, status = m.get(in.a).Truth() == (in.op == opTrue), m.need(value.Any, in.a)
	case opForPrep, opForLoop:
		taken, status = m.count(in)
	default:
		status = m.comparable(in)
		if status != done {
			break
		}
		// NaN is neither below nor above, so a negated comparison is not simply the opposite one.
		if in.aux == 1 {
			taken = !m.rules.Compare(operators[opposites[in.op]], m.get(in.a), m.get(in.b))
		} else {
			taken = m.rules.Compare(operators[in.op], m.get(in.a), m.get(in.b))
		}
	}
	if status != done {
		return status
	}
	if in.op != opJump {
		m.held = taken == m.origin().holds
	}
	m.pc++
	if taken {
		m.pc = int(in.c)
		if in.back {
			m.clock.Ticks++
		}
	}
	return done
}

// count runs either test of a FOR.
func (m *Machine) count(in instr) (taken bool, _ machine.Status) {
	limit, step, x := m.regs[in.b], m.regs[in.b+1], m.regs[in.b+2]
	if step == 0 {
		return false, m.fail(diag.ZeroStep.New(), m.origin().operands[1])
	}
	if in.op == opForLoop {
		if status := m.need(value.Number, in.a); status != done {
			return false, status
		}
		x = m.regs[in.a] + step
	}
	within := step > 0 && x <= limit || step < 0 && x >= limit
	m.tested = x
	if within || in.aux == 0 {
		m.regs[in.a] = x
	}
	return within == (in.op == opForLoop), done
}

func (m *Machine) read(in instr) machine.Status {
	var x float64
	var line string
	var err error
	if in.op == opRead {
		d := m.unit.tree.Dialect
		x, err = m.io.ReadNumberAs(d.Spell(token.Read), d.Spell(token.ReadString))
	} else {
		line, err = m.io.ReadLine()
	}
	if err != nil {
		status, fault := machine.ReadStatus(err)
		if fault != nil {
			m.fail(fault, m.origin().whole)
		}
		return status
	}
	if in.op == opRead {
		m.regs[in.a] = x
		return done
	}
	if len(line) >= 2 && line[0] == '\'' && line[len(line)-1] == '\'' {
		line = line[1 : len(line)-1]
	}
	line = value.Unescape(line)
	status := m.room(in.a, len(line))
	if status == done {
		m.setText(in.a, text{s: line})
	}
	return status
}

func (m *Machine) write(in instr) machine.Status {
	status, written := done, true
	switch d := m.unit.tree.Dialect; in.op {
	case opWrite:
		status = m.need(value.Any, in.a)
		if status == done {
			written = m.print(m.get(in.a), d.WriteNewline)
			m.release(in.a)
		}
	case opClear:
		written = m.io.Control("\x1b[2J") && (!d.ClearHomes || m.io.Control("\x1b[0;0H"))
	case opPlace:
		status = m.need(value.Number, in.a, in.b)
		if status == done {
			written = m.io.Control("\x1b[" + coordinate(m.regs[in.a]) + ";" + coordinate(m.regs[in.b]) + "H")
		}
	case opStyle:
		status = m.need(value.String, in.a)
		if status != done {
			break
		}
		code, err := value.StyleCode(m.textOf(in.a).s)
		if err != nil {
			return m.fail(err, m.origin().operands[0])
		}
		written = m.io.Control("\x1b[" + strconv.Itoa(code) + "m")
	}
	if !written {
		return machine.Broken
	}
	return status
}

func (m *Machine) print(v value.Value, newline bool) bool {
	if v.Type != value.String {
		m.buf = m.rules.Append(m.buf[:0], v)
		v.Str = string(m.buf)
	}
	if m.io.Interactive() {
		return m.io.Write("\t ---> ") && m.io.Write(v.Str) && m.io.Write("\n")
	}
	return m.io.Write(v.Str) && (!newline || m.io.Write("\n"))
}

// coordinate truncates a row or a column to what a terminal can be told.
func coordinate(x float64) string {
	if x != x {
		return "0"
	}
	return strconv.Itoa(int(max(-1<<31, min(x, 1<<31-1))))
}
