package vm

import (
	"strconv"
	"unsafe"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// This file runs the instructions that read and write.

func (m *Machine) read(in *instr) machine.Status {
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
	return m.putString(in.a, line)
}

func (m *Machine) write(in *instr) machine.Status {
	status, written := done, true
	switch d := m.unit.tree.Dialect; in.op {
	case opWrite:
		if x := m.regs[in.a]; x == x { // a number, whose text need not outlive the write
			m.buf = value.AppendNumber(m.buf[:0], x, d.Digits)
			written = m.print(unsafe.String(&m.buf[0], len(m.buf)), in.aux, d.WriteNewline)
			break
		}
		text, isString := m.stringIn(in.a)
		if !isString {
			text, status = m.textToWrite(in.a)
		}
		if status != done {
			break
		}
		written = m.print(text, in.aux, d.WriteNewline)
		m.release(in.a)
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
		code, err := value.StyleCode(m.stringOf(m.peek(in.a)))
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

// textToWrite returns the text of any operand of a write.
func (m *Machine) textToWrite(reg int32) (string, machine.Status) {
	if status := m.need(value.Any, reg); status != done {
		return "", status
	}
	text, fits := m.written(m.peek(reg))
	if !fits {
		at := m.origin().operands[0]
		return "", m.fail(diag.TooLongToWrite.New(m.shown(at), m.maxData>>20), at)
	}
	return text, done
}

// print writes an item of a statement, which has the others that some bits say.
func (m *Machine) print(text string, others uint8, newline bool) bool {
	if m.io.Interactive() && others&itemsBefore == 0 && !m.io.Write("\t ---> ") {
		return false
	}
	endsLine := others&itemsAfter == 0 && (newline || m.io.Interactive())
	return m.io.Write(text) && (!endsLine || m.io.Write("\n"))
}

// coordinate truncates a row or a column to what a terminal can be told.
func coordinate(x float64) string {
	if x != x {
		return "0"
	}
	return strconv.Itoa(int(max(-1<<31, min(x, 1<<31-1))))
}
