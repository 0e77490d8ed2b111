package vm

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

const done = machine.Stepped

// step runs one instruction, whatever its operands are. If it fails, it has changed no register.
func (m *Machine) step(in *instr) machine.Status {
	if in.op.jumps() {
		return m.branch(in)
	}
	var status machine.Status
	switch in.op {
	case opEnter, opReturn:
		return m.transfer(in)
	case opHalt:
		return machine.Halted
	case opTrap:
		return machine.Trapped
	case opMove:
		status = m.move(in.a, in.b)
	case opConcat:
		status = m.concat(in)
	case opList:
		status = m.makeList(in)
	case opIndex:
		status = m.index(in)
	case opStore:
		status = m.store(in)
	case opLength:
		status = m.length(in)
	case opBuiltin, opChange:
		status = m.builtin(in)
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
		if d.Span == at.Range() && (d.Code == diag.Unassigned.Code || d.Code == diag.MainVariableInside.Code) {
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
	both := typeOf(m.regs[regs[0]]) & typeOf(m.regs[regs[len(regs)-1]])
	bothStrings := len(regs) == 2 && both == value.String
	switch {
	case len(regs) == 2 && both == value.List && o.kind == token.Plus:
		return diag.PlusOnLists.New(word, operand)
	case m.rules.Plus && v.Type == value.String && o.kind == token.Plus:
		return diag.PlusOnString.New(word, operand, m.rules.Describe(v))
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
	m.put(to, m.take(from))
	return done
}

// compute runs an instruction that takes numbers and gives one. An operand that it lacks is register 0.
func (m *Machine) compute(in *instr) machine.Status {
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
func (m *Machine) comparable(in *instr) machine.Status {
	if status := m.need(value.Any, in.a, in.b); status != done || typeOf(m.regs[in.a]) == typeOf(m.regs[in.b]) {
		return status
	}
	o, a, b := m.origin(), m.rules.Describe(m.get(in.a)), m.rules.Describe(m.get(in.b))
	if o.kind == token.Label {
		return m.fail(diag.LabelType.New(m.shown(o.operands[0]), a, b), o.whole)
	}
	return m.fail(diag.CompareTypes.New(m.shown(o.operands[0]), a, m.shown(o.operands[1]), b), o.whole)
}

func (m *Machine) branch(in *instr) machine.Status {
	taken, status := true, done
	switch in.op {
	case opJump:
	case opTrue, opFalse:
		taken, status = m.truth(in.a)
		taken = taken == (in.op == opTrue)
	case opForPrep, opForLoop:
		taken, status = m.count(in)
	default:
		taken, status = m.compare(in)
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

// truth returns the value of a register as a condition.
func (m *Machine) truth(reg int32) (bool, machine.Status) {
	if at := m.origin().operands[0]; isList(m.regs[reg]) {
		return false, m.fail(diag.ListAsCondition.New(m.shown(at)), at)
	}
	return m.get(reg).Truth(), m.need(value.Any, reg)
}

// compare reports whether the jump of a comparison is taken.
func (m *Machine) compare(in *instr) (taken bool, _ machine.Status) {
	if status := m.comparable(in); status != done {
		return false, status
	}
	// NaN is neither below nor above, so a negated comparison is not simply the opposite one.
	op, negated, o := operators[in.op], in.aux == isNegated, m.origin()
	if negated {
		op = operators[opposites[in.op]]
	}
	var holds bool
	switch {
	case !isList(m.regs[in.a]):
		holds = m.rules.Compare(op, m.get(in.a), m.get(in.b))
	case op == token.Equal || op == token.NotEqual:
		holds = m.equal(m.peek(in.a), m.peek(in.b), m.rules.Equal) == (op == token.Equal)
	default:
		return false, m.fail(diag.ListsUnordered.New(m.shown(o.word)), o.whole)
	}
	if in.aux != isLabel || holds {
		m.release(in.a)
	}
	m.release(in.b)
	return holds != negated, done
}

// count runs either test of a FOR.
func (m *Machine) count(in *instr) (taken bool, _ machine.Status) {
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
