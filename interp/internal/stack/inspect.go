package stack

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	code "example.com/ipe/internal/stackcode"
	"example.com/ipe/interp/internal/machine"
)

// About how many bytes of a value are shown.
const (
	longestShown = 10_000 // of a string in a debugger
	longestList  = 200    // of a list
	longestBrief = 40     // in a message, a condition or a picture of the stack
)

// show returns a value as a literal, and a reference as "&v[2]".
func (m *Machine) show(v value, longest int) string {
	switch v.kind {
	case code.Integer:
		if v.address {
			return strconv.FormatInt(v.n, 10) + " (&" + m.program.Variables[v.n].Name + ")"
		}
		return strconv.FormatInt(v.n, 10)
	case code.Real:
		return realLiteral(v.real())
	case code.Char:
		return "'" + string(diag.Printable(rune(v.n))) + "'"
	case code.Boolean:
		return strconv.FormatBool(v.n != 0)
	case code.String:
		if s := v.text.String(); len(s) > longest {
			return `"` + strings.Map(diag.Printable, strings.ToValidUTF8(s[:longest], "")) + `"…`
		}
		return `"` + strings.Map(diag.Printable, v.text.String()) + `"`
	case code.Name:
		return m.program.Variables[v.slot].Name
	case code.Reference:
		return "&" + m.path(v)
	}
	return m.showList(&m.variables[v.slot].list, v.kind.Element(), min(longest, longestList))
}

// realLiteral gives a real in full, and so that it cannot be taken for an integer.
func realLiteral(x float64) string {
	if size := math.Abs(x); size != 0 && !(1e-6 <= size && size < 1e21) {
		return formatReal(x, -1)
	}
	s := strconv.FormatFloat(x, 'f', -1, 64)
	if !strings.Contains(s, ".") {
		s += ".0"
	}
	return s
}

func (m *Machine) showList(l *list, element code.Type, longest int) string {
	var parts []string
	for i, size := 0, 0; i < l.len; i++ {
		if size > longest {
			return "[" + strings.Join(parts, ", ") + ", …] (" + strconv.Itoa(l.len) + ")"
		}
		parts = append(parts, m.show(value{item: l.at(i), kind: element}, longestBrief))
		size += len(parts[i]) + len(", ")
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

// path returns the expression for a reference.
func (m *Machine) path(v value) string {
	if v.n == whole {
		return m.program.Variables[v.slot].Name
	}
	return m.program.Variables[v.slot].Name + "[" + strconv.FormatInt(v.n, 10) + "]"
}

// describe returns a value, or what a sound reference leads to, as a debugger shows it.
func (m *Machine) describe(v value) run.Variable {
	now, _ := m.resolve(v)
	shown := run.Variable{Value: m.show(now, longestShown), Type: now.kind.Text()}
	if v.kind == code.Reference {
		shown.Name, shown.Path, shown.ReadOnly = m.path(v), m.path(v), m.program.Variables[v.slot].Constant
	}
	if now.kind.IsList() {
		shown.Items = run.List{Len: m.variables[v.slot].list.len, At: func(i int) run.Variable {
			element := m.describe(referenceTo(v.slot, int64(i)))
			element.Name = "[" + strconv.Itoa(i) + "]"
			return element
		}}
	}
	return shown
}

// Scopes returns the variables, and the stack from the top down.
func (m *Machine) Scopes() []run.Scope {
	variables := run.List{
		Len: len(m.variables),
		At:  func(i int) run.Variable { return m.describe(referenceTo(int32(i), whole)) },
	}
	return []run.Scope{
		{Name: diag.ScopeVariables, Variables: variables},
		{Name: diag.ScopeStack, Variables: run.List{Len: len(m.stack), At: m.entry}, Registers: true},
	}
}

// entry describes an entry of the stack. Its name is its height, which it keeps while it is there.
func (m *Machine) entry(depth int) run.Variable {
	v := m.top(depth)
	name := "[" + strconv.Itoa(len(m.stack)-1-depth) + "]"
	shown := run.Variable{Name: name, Value: m.show(v, longestShown), Type: v.kind.Text(), ReadOnly: true}
	if now, fault := m.resolve(v); fault == nil && v.kind == code.Reference {
		shown.Value += " → " + m.show(now, longestBrief)
	}
	return shown
}

// cells returns the variables.
func (m *Machine) cells() (cells []run.Cell) {
	for i, v := range m.program.Variables {
		if now, _ := m.resolve(referenceTo(int32(i), whole)); !v.Constant {
			cells = append(cells, run.Cell{Name: v.Name, Value: m.show(now, longestList)})
		}
	}
	return cells
}

// showStack returns the stack with its top on the right. If it is deep, a count stands for its bottom.
func (m *Machine) showStack() string {
	var parts []string
	for depth, size := 0, 0; depth < len(m.stack); depth++ {
		if size > longestBrief {
			parts = append(parts, "("+strconv.Itoa(len(m.stack)-depth)+")…")
			break
		}
		parts = append(parts, m.show(m.top(depth), longestBrief))
		size += len(parts[depth]) + len(", ")
	}
	slices.Reverse(parts)
	return "[" + strings.Join(parts, ", ") + "]"
}

// explain shows a test or an application with its values, which it computes aside before the site runs.
func (m *Machine) explain(index int) func(*run.Row) {
	var test, result string
	switch site := m.program.Sites[index]; {
	case site.Args > 0:
		result = m.rehearse(site)
	case !site.Test.Empty():
		test = m.rehearse(site)
	case m.program.Bare && len(m.stack) > 0:
		test = m.explainJump(m.code[m.pc].Op)
	}
	return func(row *run.Row) {
		row.Test, row.Result = test, result
		if m.program.Bare {
			row.Stack = m.showStack()
		}
	}
}

func (m *Machine) explainJump(op code.Op) string {
	v, _ := m.resolve(m.top(0))
	if relation, taken := signTest(op, v.n); relation != "" {
		return strconv.FormatInt(v.n, 10) + " " + relation + " 0 → " + strconv.FormatBool(taken)
	}
	if op == code.JumpFalse {
		return m.show(v, longestBrief)
	}
	return ""
}

// A hole is a variable, an element or a length in a condition, with its value.
type hole struct {
	source.Span
	value value
}

// rehearse computes a site's test on a stack of its own. It returns "" if that fails.
func (m *Machine) rehearse(site code.Site) string {
	saved := m.context
	defer func() { m.context = saved }()
	m.stack = slices.Clone(m.stack[len(m.stack)-site.Args:])
	var args []string
	for _, v := range m.stack {
		args = append(args, m.show(v, longestBrief))
	}
	var holes []hole
	for m.pc < site.Until {
		in := m.code[m.pc]
		if m.step() != machine.Stepped {
			return ""
		}
		if in.Op == code.Refer || in.Op == code.Index || in.Op == code.Len {
			for len(holes) > 0 && holes[len(holes)-1].Start >= in.Span().Start {
				holes = holes[:len(holes)-1]
			}
			now, _ := m.resolve(m.top(0))
			holes = append(holes, hole{in.Span(), now})
		}
	}
	test := m.fill(site.Test, holes)
	if site.Args > 0 {
		test += "(" + strings.Join(args, ", ") + ")"
	}
	return test + " → " + m.show(m.top(0), longestBrief)
}

// fill returns a piece of the source with values in its holes.
func (m *Machine) fill(span source.Span, holes []hole) string {
	var out strings.Builder
	for _, h := range holes {
		if out.Len() > longestShown {
			return out.String() + "…"
		}
		out.WriteString(m.program.OneLine(source.Span{Start: span.Start, End: h.Start}))
		shown := m.show(h.value, longestBrief)
		if shown[0] == '-' && strings.HasSuffix(out.String(), "-") {
			shown = "(" + shown + ")"
		}
		out.WriteString(shown)
		span.Start = h.End
	}
	return out.String() + m.program.OneLine(span)
}
