package vm

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/value"
)

// How many bytes of a value a debugger is shown. A list has its elements to show the rest.
const (
	longestShown     = 10_000
	longestListShown = 200
)

func (m *Machine) literal(c cell) string {
	if c.list != nil {
		return m.listLiteral(c.list, longestListShown)
	}
	v := m.valueOf(c)
	if len(v.Str) <= longestShown {
		return m.rules.Literal(v)
	}
	return value.Quote(strings.ToValidUTF8(v.Str[:longestShown], "")) + "…"
}

// longestGlimpse is about how many bytes a list takes in the name of a call.
const longestGlimpse = 32

// glimpse shows a value in short. A long list keeps its brackets, so that it is clear where it ends: "[1, 2, …]".
func (m *Machine) glimpse(c cell) string {
	if c.list == nil {
		return m.rules.Brief(m.valueOf(c))
	}
	var parts []string
	for i, room := 0, longestGlimpse; i < len(c.list.items); i++ {
		item := c.list.at(i)
		part := m.rules.Brief(m.valueOf(item))
		if item.list != nil && strings.HasSuffix(part, "…") {
			part = "[…]"
		}
		room -= len(part) + len(", ")
		if room < 0 && i > 0 {
			parts = append(parts, "…")
			break
		}
		parts = append(parts, part)
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

// describe shows a value, with the path that gives it if there is one.
// It freezes a list, so that its elements can be asked for at any time.
func (m *Machine) describe(c cell, path string, readOnly bool) run.Variable {
	shown := run.Variable{Path: path, Value: m.literal(c), Type: typeOf(c.x).Name(), ReadOnly: readOnly}
	l := c.list
	if l == nil {
		return shown
	}
	l.epoch = frozen
	shown.Type = diag.ListOfSize.With(value.Size(value.List, len(l.items)))
	shown.Items = run.List{Len: len(l.items), At: func(i int) run.Variable {
		name, itemPath := "["+strconv.Itoa(i+1)+"]", ""
		if path != "" {
			itemPath = path + name
		}
		item := m.describe(l.at(i), itemPath, readOnly)
		item.Name = name
		return item
	}}
	return shown
}

func (m *Machine) isConstant(v *variable) bool { return m.regs[v.flag] != 0 }

// assigned returns a routine's variables that have a value and pass a test, in order of appearance.
func (m *Machine) assigned(r *routine, keep func(*variable) bool) []*variable {
	var found []*variable
	for i := range r.variables {
		if v := &r.variables[i]; !isUnset(m.regs[v.reg]) && keep(v) {
			found = append(found, v)
		}
	}
	return found
}

// Scopes returns the current call's variables, and the constants that it sees:
// its own, the main program's, and then the dialect's.
func (m *Machine) Scopes() []run.Scope {
	r, main := m.current(), m.layout.main
	isSeen := func(v *variable) bool { return m.isConstant(v) && (r == main || r.find(v.Key) == nil) }
	constants := slices.Concat(
		m.assigned(r, func(v *variable) bool { return r != main && m.isConstant(v) }),
		m.assigned(main, func(v *variable) bool { return isSeen(v) && !v.builtin }),
		m.assigned(main, func(v *variable) bool { return isSeen(v) && v.builtin }),
	)
	return []run.Scope{
		m.scope(diag.ScopeVariables, m.assigned(r, func(v *variable) bool { return !m.isConstant(v) }), false),
		m.scope(diag.ScopeConstants, constants, true),
	}
}

// scope keeps the values of some variables as they are now, since another call may soon have their registers.
func (m *Machine) scope(name diag.Text, variables []*variable, readOnly bool) run.Scope {
	values := make([]cell, len(variables))
	for i, v := range variables {
		values[i] = m.peek(v.reg)
		if l := values[i].list; l != nil {
			l.epoch = frozen
		}
	}
	return run.Scope{Name: name, Variables: run.List{Len: len(variables), At: func(i int) run.Variable {
		shown := m.describe(values[i], variables[i].Spelling, readOnly)
		shown.Name = variables[i].Spelling
		return shown
	}}}
}
