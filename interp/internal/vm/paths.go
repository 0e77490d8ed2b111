package vm

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// This file sets and watches what a debugger names by a path: "total", "v[3]", "m[1][2]".

// A path is a variable, or an element of one.
type path struct {
	variable
	indexes []int // from 1
}

func (p path) String() string {
	text := p.Spelling
	for _, i := range p.indexes {
		text += "[" + strconv.Itoa(i) + "]"
	}
	return text
}

// parsePath finds a path's variable among those that the current call sees.
func (m *Machine) parsePath(text string) (p path, err error) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("[], ", r) })
	missing := diag.DebugNoSuchVariable.With(diag.Excerpt(text))
	if len(parts) == 0 || len(parts) > 1 && !strings.HasSuffix(strings.TrimSpace(text), "]") {
		return p, missing
	}
	v, err := m.seen(m.current(), parts[0])
	if err != nil {
		return p, err
	}
	p.variable = *v
	for _, part := range parts[1:] {
		i, err := strconv.Atoi(part)
		if err != nil {
			return p, missing
		}
		p.indexes = append(p.indexes, i)
	}
	return p, nil
}

// seen returns what a name stands for in a routine, or why it stands for nothing there.
func (m *Machine) seen(in *routine, name string) (*variable, error) {
	key := dialect.Fold(name)
	if v := m.layout.visible(in, key); v != nil {
		return v, nil
	}
	isAnothers := slices.ContainsFunc(m.layout.routines, func(r *routine) bool { return r.find(key) != nil })
	if isAnothers || m.layout.main.find(key) != nil {
		return nil, diag.DebugOtherScope.With(diag.Excerpt(name))
	}
	return nil, diag.DebugNoSuchVariable.With(diag.Excerpt(name))
}

// follow borrows the value at a path, which is none if there is no such element.
func (m *Machine) follow(p path) cell {
	c := m.peek(p.reg)
	for _, i := range p.indexes {
		if c.list == nil || i < 1 || i > len(c.list.items) {
			return cell{x: noValue}
		}
		c = c.list.at(i - 1)
	}
	return c
}

// Set gives a variable or an element the value of a fragment that has just run.
func (m *Machine) Set(text string, from machine.Fragment) (run.Variable, error) {
	p, err := m.parsePath(text)
	isMains := m.current().find(p.Key) == nil
	switch {
	case err != nil:
		return run.Variable{}, err
	case isMains || m.isConstant(&p.variable):
		return run.Variable{}, diag.AssignToConstant.New(p.Spelling)
	case len(p.indexes) > 0 && isUnset(m.follow(p).x):
		return run.Variable{}, diag.DebugNoSuchElement.With(diag.Excerpt(text))
	}
	c := from.(*fragment).value.owned()
	m.edits++
	m.data += m.newCensus().add(c.box)
	name := p.Spelling
	if last := len(p.indexes) - 1; last < 0 {
		m.put(p.reg, c)
	} else {
		l := m.own(&m.boxes[p.reg].list)
		for _, i := range p.indexes[:last] {
			l = m.own(&l.elements[i-1].list)
		}
		m.set(l, p.indexes[last]-1, c)
		name = "[" + strconv.Itoa(p.indexes[last]) + "]"
	}
	shown := m.describe(c, p.String(), false)
	shown.Name = name
	return shown, nil
}

// Watch finds the instructions that may change a variable or an element of the current call.
func (m *Machine) Watch(text string) (writers []int, look func() (any, string), err error) {
	p, err := m.parsePath(text)
	if err != nil {
		return nil, nil, err
	}
	w := &watch{m: m, path: p, last: cell{x: noValue}}
	if m.current().find(p.Key) != nil {
		w.depth = len(m.frames)
	}
	if w.depth > 0 {
		w.owner = m.frames[w.depth-1].ticks
	}
	return m.writersOf(p.reg), w.look, nil
}

// writersOf returns the instructions that may change a variable, or a parameter that it may be passed on to.
func (m *Machine) writersOf(variable int32) (writers []int) {
	var calls []*call
	for _, in := range m.unit.code {
		if in.op == opEnter {
			calls = append(calls, m.layout.calls[in.b])
		}
	}
	aliases := map[int32]bool{variable: true}
	assigning := map[*routine]bool{} // those whose return may write one
	for known := 0; known < len(aliases); {
		known = len(aliases)
		for _, c := range calls {
			r := m.layout.routines[c.routine]
			assigning[r] = assigning[r] || aliases[c.result]
			for i, arg := range c.args {
				if arg.place != nil && aliases[arg.place.root] {
					aliases[r.params[i]], assigning[r] = true, true
				}
			}
		}
	}
	for pc, in := range m.unit.code {
		if in.op.sets() && aliases[in.a] || in.op == opReturn && assigning[m.layout.routineAt(m.unit, pc)] {
			writers = append(writers, pc)
		}
	}
	return writers
}

// A watch follows a path of one call.
type watch struct {
	m     *Machine
	path  path
	depth int
	owner int64 // the ticks of the call at that depth

	last    cell // frozen, so it stays as it was seen
	version int  // how many different values have been seen
	text    string
	asleep  sleep // if not zero, last holds for as long as this does
}

// A sleep is a time in which a variable cannot change: a deeper call is in progress, and was not given it.
type sleep struct {
	call  *call
	ticks int64
	edits int
}

func (w *watch) look() (any, string) {
	m := w.m
	if len(m.frames) < w.depth || w.depth > 0 && m.frames[w.depth-1].ticks != w.owner {
		return nil, ""
	}
	if now := w.sleeping(); now == (sleep{}) || now != w.asleep {
		w.asleep = now
		m.Within(w.depth, w.refresh)
	}
	if isUnset(w.last.x) {
		return nil, ""
	}
	return w.version, w.text
}

func (w *watch) sleeping() sleep {
	if len(w.m.frames) == w.depth {
		return sleep{}
	}
	f := w.m.frames[w.depth]
	if slices.ContainsFunc(f.call.args, func(a argument) bool { return a.place != nil && a.place.root == w.path.reg }) {
		return sleep{}
	}
	return sleep{f.call, f.ticks, w.m.edits}
}

func (w *watch) refresh() {
	m := w.m
	now := m.follow(w.path)
	isSameList := now.list != nil && now.list == w.last.list
	if !isSameList && !m.equal(now, w.last, sameBits) {
		w.version++
		w.text = m.glimpse(now)
	}
	if now.list != nil {
		now.list.epoch = frozen
	}
	w.last = now
}
