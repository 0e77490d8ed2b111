package vm

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/value"
)

// This file finds what a step has changed. It compares the part of a value that
// a trace shows, and for the rest of a long list goes by the stores that were noted.

// A picture is a value as a trace shows it. It keeps nothing of a list alive, so it causes no copy.
type picture struct {
	text string
	part
}

// pictures are those of the variables that have a value, by register.
type pictures map[int32]*picture

// A part is the whole of a picture, or an element of it.
type part struct {
	at     source.Span // in the text
	isList bool
	isCut  bool
	length int
	items  []part // the first ones
}

func (m *Machine) ownVariables() []*variable {
	return m.assigned(m.current(), func(v *variable) bool { return !v.builtin })
}

func (m *Machine) takePictures() pictures {
	all := pictures{}
	for _, v := range m.ownVariables() {
		all[v.reg] = m.pictureOf(m.peek(v.reg))
	}
	return all
}

func (m *Machine) pictureOf(c cell) *picture {
	if c.list == nil {
		text := m.literal(c)
		return &picture{text, part{at: source.Span{End: len(text)}}}
	}
	var text strings.Builder
	whole := m.draw(&text, c)
	if whole.isCut {
		text.WriteString("…")
	}
	return &picture{text.String(), whole}
}

// draw writes a list or an element until the text is long enough, which also bounds how deep it goes.
func (m *Machine) draw(text *strings.Builder, c cell) part {
	p := part{at: source.Span{Start: text.Len()}, isList: c.list != nil}
	switch s := m.stringOf(c); {
	case p.isList:
		m.drawItems(text, c.list, &p)
	case len(s) > longestListShown:
		text.WriteString(strings.TrimSuffix(value.Quote(strings.ToValidUTF8(s[:longestListShown], "")), "'"))
		p.isCut = true
	default:
		text.WriteString(m.literal(c))
	}
	p.at.End = text.Len()
	return p
}

func (m *Machine) drawItems(text *strings.Builder, l *list, p *part) {
	p.length = len(l.items)
	text.WriteByte('[')
	for i := 0; i < p.length && !p.isCut; i++ {
		if i > 0 {
			text.WriteString(", ")
		}
		p.isCut = text.Len() > longestListShown
		if !p.isCut {
			p.items = append(p.items, m.draw(text, l.at(i)))
			p.isCut = p.items[i].isCut
		}
	}
	if !p.isCut {
		text.WriteByte(']')
	}
}

func (p *picture) textOf(of *part) string { return p.text[of.at.Start:of.at.End] }

// isSurely reports whether two pictures, which may be nil, show all of one value.
func (p *picture) isSurely(other *picture) bool {
	return p != nil && other != nil && !p.isCut && p.text == other.text
}

// whole returns the part at a path, or nil unless all of it is in the picture.
func (p *picture) whole(at indexPath) *part {
	found := &p.part
	for _, i := range at {
		if i < 1 || i > len(found.items) {
			return nil
		}
		found = &found.items[i-1]
	}
	if found.isCut {
		return nil
	}
	return found
}

// differences appends the paths at which a part of a picture is seen to differ from that of an older one.
func (p *picture) differences(found []indexPath, at indexPath, now *part, old *picture, was *part) []indexPath {
	bothLists := now.isList && was.isList
	switch {
	case bothLists && now.length < was.length:
		return append(found, at)
	case !bothLists && p.textOf(now) != old.textOf(was):
		return append(found, at)
	}
	others := len(found)
	for i := range now.items {
		if i < len(was.items) {
			found = p.differences(found, append(slices.Clip(at), i+1), &now.items[i], old, &was.items[i])
		} else if i >= was.length {
			found = append(found, append(slices.Clip(at), i+1))
		}
	}
	// A row of a matrix that has nothing left of what it was is one change.
	isDeeper := func(inner indexPath) bool { return len(inner) > len(at)+1 }
	allNew := now.length > 1 && len(found)-others == now.length && !slices.ContainsFunc(found[others:], isDeeper)
	if allNew && len(at) > 0 {
		return append(found[:others], at)
	}
	return found
}

// An indexPath is the indexes, from 1, that lead from a variable to an element. With none it is the whole variable.
type indexPath []int

func (p indexPath) holds(inner indexPath) bool {
	return len(p) <= len(inner) && slices.Equal(p, inner[:len(p)])
}

func (p indexPath) String() string {
	var out strings.Builder
	for _, i := range p {
		out.WriteString("[" + strconv.Itoa(i) + "]")
	}
	return out.String()
}

// pathOf returns that of a place, which may be nil.
func (m *Machine) pathOf(p *place) (at indexPath) {
	if p == nil {
		return nil
	}
	for _, i := range p.indexes {
		at = append(at, int(m.regs[i.reg]))
	}
	return at
}

// edits are the places that were written, by register. None of a variable's is inside another.
type edits map[int32][]indexPath

// Past so many places, or a place so deep, a variable counts as written whole.
const (
	mostEdits   = 16
	deepestEdit = 16
)

func (e edits) add(reg int32, at indexPath) {
	if slices.ContainsFunc(e[reg], func(p indexPath) bool { return p.holds(at) }) {
		return
	}
	e[reg] = append(slices.DeleteFunc(e[reg], at.holds), at)
	if len(e[reg]) > mostEdits || len(at) > deepestEdit {
		e[reg] = []indexPath{nil}
	}
}

// editOf returns the place that an instruction is about to change, if there is one.
func (m *Machine) editOf(in instr) (reg int32, at indexPath, changes bool) {
	switch in.op {
	case opStore:
		p := m.layout.places[in.b]
		was, _ := m.find(p)
		return in.a, m.pathOf(p), !m.isSameScalar(was, m.peek(in.c))
	case opChange:
		p := m.layout.calls[in.b].args[0].place
		at = m.pathOf(p)
		if was, _ := m.find(p); was.list != nil && value.PlusOp(in.aux) == value.Append {
			at = append(at, len(was.list.items)+1)
		}
		return in.a, at, true
	}
	return in.a, nil, in.op.sets() && m.layout.roles[in.a] == named
}

func (m *Machine) isSameScalar(a, b cell) bool {
	return a.list == nil && b.list == nil && m.valueOf(a) == m.valueOf(b)
}

// cells returns the current call's variables, or the main program's, with how they have changed.
func (m *Machine) cells(before, now pictures, written edits) (cells []run.Cell) {
	for _, v := range m.ownVariables() {
		p, old := now[v.reg], before[v.reg]
		if p == nil {
			continue
		}
		c := run.Cell{Name: v.Spelling, Value: p.text, Changed: old == nil || p.text != old.text}
		if old != nil && old != p && p.isList {
			changed := changedPaths(old, p, written[v.reg])
			c.Changed, c.Elements = len(changed) > 0, m.elementsAt(v.reg, p, changed)
		}
		cells = append(cells, c)
	}
	return cells
}

// changedPaths returns, in order, where a list differs from what it was, and where it was written out of sight.
func changedPaths(old, now *picture, written []indexPath) []indexPath {
	var found []indexPath
	if now.text != old.text {
		found = now.differences(nil, nil, &now.part, old, &old.part)
	}
	for _, at := range written {
		wasCompared := now.whole(at) != nil && old.whole(at) != nil
		if !wasCompared && !slices.ContainsFunc(found, func(p indexPath) bool { return p.holds(at) }) {
			found = append(slices.DeleteFunc(found, at.holds), at)
		}
	}
	slices.SortFunc(found, slices.Compare)
	return found
}

// elementsAt returns the elements of a variable at some paths, or none if one of those is the whole variable.
func (m *Machine) elementsAt(reg int32, p *picture, paths []indexPath) (elements []run.Element) {
	for _, at := range paths {
		c, exists := m.peek(reg), len(at) > 0
		for _, i := range at {
			exists = exists && c.list != nil && 1 <= i && i <= len(c.list.items)
			if exists {
				c = c.list.at(i - 1)
			}
		}
		if !exists {
			return nil
		}
		e := run.Element{Indexes: at.String()}
		if shown := p.whole(at); shown != nil {
			e.Value, e.At = p.textOf(shown), shown.at
		} else {
			e.Value = m.pictureOf(c).text
		}
		elements = append(elements, e)
	}
	return elements
}
