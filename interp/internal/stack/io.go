package stack

import (
	"math"
	"strconv"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	code "example.com/ipe/internal/stackcode"
	"example.com/ipe/interp/internal/machine"
)

func (m *Machine) print(s string) *diag.Diagnostic {
	if !m.io.Write(s) {
		return broken
	}
	return nil
}

// formatReal is C's %g, or with -1 digits as many as tell the number from any other.
func formatReal(x float64, digits int) string {
	switch {
	case math.IsNaN(x):
		return "nan"
	case math.IsInf(x, 1):
		return "inf"
	case math.IsInf(x, -1):
		return "-inf"
	}
	return strconv.FormatFloat(x, 'g', digits, 64)
}

func (m *Machine) write(in code.Instruction) *diag.Diagnostic {
	v, fault := m.resolve(m.top(0))
	if fault != nil {
		return fault
	}
	switch v.kind {
	case code.Integer, code.Boolean:
		fault = m.print(strconv.FormatInt(v.n, 10))
	case code.Real:
		fault = m.print(formatReal(v.real(), 6))
	case code.Char:
		fault = m.print(string(rune(v.n)))
	case code.String:
		fault = m.print(v.text.String())
	default:
		fault = m.mismatch(in.Op, wantsWritten)
	}
	if fault == nil {
		m.drop(1)
	}
	return fault
}

func (m *Machine) output(in code.Instruction) *diag.Diagnostic {
	return m.print(m.program.Variables[in.Arg].Name + " = " + strconv.FormatInt(m.variables[in.Arg].n, 10) + "\n")
}

func (m *Machine) read(in code.Instruction) *diag.Diagnostic {
	old, fault := m.resolve(m.top(0))
	if fault != nil {
		return fault
	}
	if m.top(0).kind != code.Reference || old.kind.IsList() {
		return m.mismatch(in.Op, wantsRead)
	}
	fault = m.readInto(m.top(0), old.kind)
	if fault == nil {
		m.drop(1)
	}
	return fault
}

func (m *Machine) input(in code.Instruction) *diag.Diagnostic {
	prompt := "Value of " + m.program.Variables[in.Arg].Name + " ?"
	if fault := m.print(prompt); fault != nil {
		return fault
	}
	fault := m.readInto(referenceTo(in.Arg, whole), code.Integer)
	if fault != nil {
		m.io.Retract(prompt)
	}
	return fault
}

func (m *Machine) readInto(to value, kind code.Type) *diag.Diagnostic {
	v, err := m.take(kind)
	if err == nil {
		return m.store(to, v, 0)
	}
	if status, fault := machine.ReadStatus(err); status == machine.Faulted {
		return fault
	}
	return waiting
}

// take reads a value of a type.
func (m *Machine) take(kind code.Type) (v value, err error) {
	switch kind {
	case code.Real:
		x, err := m.io.ReadNumber()
		return realOf(x), err
	case code.Char:
		r, err := m.io.ReadChar()
		return scalar(kind, int64(r)), err
	case code.String:
		err = m.io.ReadWord(run.WantText, func(word string) (diag.Text, *diag.Diagnostic) {
			// A copy, so as not to keep its line alive.
			v = stringOf((*text)(nil).plus(word, utf8.RuneCountInString(word), m.maxData))
			return diag.Text{}, nil
		})
		return v, err
	}
	err = m.io.ReadWord(run.WantNumber, func(word string) (diag.Text, *diag.Diagnostic) {
		n, err := strconv.ParseInt(word, 10, 64)
		if err != nil {
			return diag.RetryInteger.With(diag.Excerpt(word)), diag.InputNotInteger.New(diag.Excerpt(word))
		}
		v = scalar(kind, n)
		if kind == code.Boolean {
			v = booleanOf(n != 0)
		}
		return diag.Text{}, nil
	})
	return v, err
}
