package stack

import (
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// A narrator gives one row for each site, since these languages have no calls.
type narrator struct {
	m       *Machine
	site    int
	explain func(*run.Row)
	before  map[string]string
}

// Narrator returns a new one.
func (m *Machine) Narrator() machine.Narrator { return &narrator{m: m} }

func (n *narrator) Begin(site int) {
	n.site, n.explain, n.before = site, n.m.explain(site), map[string]string{}
	for _, cell := range n.m.cells() {
		n.before[cell.Name] = cell.Value
	}
}

func (n *narrator) End(failed bool) []run.Row {
	row := run.Row{Span: n.m.program.Sites[n.site].Span, Cells: n.m.cells()}
	n.explain(&row)
	if failed {
		row.Test, row.Result = "", ""
	}
	for i, cell := range row.Cells {
		row.Cells[i].Changed = cell.Value != n.before[cell.Name]
	}
	return []run.Row{row}
}

func (*narrator) AfterCall() bool { return false }

func (*narrator) Recall(int) {}
