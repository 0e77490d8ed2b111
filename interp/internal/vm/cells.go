package vm

import "example.com/ipe/internal/run"

// Cells returns the current call's own variables and constants, or the main program's.
func (m *Machine) Cells() []run.Cell {
	var cells []run.Cell
	for _, v := range m.assigned(m.current(), func(v *variable) bool { return !v.builtin }) {
		cells = append(cells, run.Cell{Name: v.Spelling, Value: m.literal(m.peek(v.reg))})
	}
	return cells
}
