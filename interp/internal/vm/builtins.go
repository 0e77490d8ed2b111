package vm

import (
	"math"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/pages"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// This file runs the built-ins of the plus dialects.

// A builtinCall is one of them with its arguments, which are borrowed and of the right types.
type builtinCall struct {
	*Machine
	*call
	values [3]cell
}

// builtins gives, by value.PlusOp, what each does. One that gives a value returns it owned.
// Go's own min and max would not do: they mix a number's bits into a NaN, which can make a tag of it.
var builtins = [...]func(*builtinCall) (cell, machine.Status){
	value.MakeList:  (*builtinCall).repeat,
	value.Append:    (*builtinCall).append,
	value.Remove:    (*builtinCall).removeAt,
	value.Position:  (*builtinCall).position,
	value.Substring: (*builtinCall).substring,
	value.Upper:     func(b *builtinCall) (cell, machine.Status) { return b.newString(strings.ToUpper(b.text(0))) },
	value.Lower:     func(b *builtinCall) (cell, machine.Status) { return b.newString(strings.ToLower(b.text(0))) },
	value.ToString:  (*builtinCall).toString,
	value.ToNumber:  (*builtinCall).toNumber,
	value.IsNumber:  (*builtinCall).isNumber,
	value.Round:     func(b *builtinCall) (cell, machine.Status) { return number(math.Round(b.values[0].x) + 0) },
	value.Min:       func(b *builtinCall) (cell, machine.Status) { return number(math.Min(b.values[0].x, b.values[1].x)) },
	value.Max:       func(b *builtinCall) (cell, machine.Status) { return number(math.Max(b.values[0].x, b.values[1].x)) },
	value.RandomInt: (*builtinCall).randomInt,
}

func plusFunction(op uint8) *value.Function { return value.PlusFunctions[op-1] }

func number(x float64) (cell, machine.Status) { return cell{x: x}, done }

func (m *Machine) builtin(in *instr) machine.Status {
	b, f := &m.running, plusFunction(in.aux)
	b.Machine, b.call = m, m.layout.calls[in.b]
	for i := range b.args {
		arg, c := &b.args[i], &b.values[i]
		if arg.place == nil {
			*c = m.peek(arg.reg)
		} else {
			var status machine.Status
			*c, status = m.reach(arg.place)
			if status != done {
				return status
			}
		}
		if typeOf(c.x)&f.Wants(i) == 0 {
			return m.needType(f.Wants(i), *c, b.name, arg.at)
		}
	}
	result, status := builtins[in.aux](b)
	if status != done {
		return status
	}
	for i := range b.args {
		if isBoxed(b.values[i].x) {
			b.values[i] = cell{}
			m.release(b.args[i].reg)
		}
	}
	if in.op == opBuiltin {
		m.put(in.a, result)
	}
	return done
}

// needType checks the argument of a built-in.
func (m *Machine) needType(wanted value.Type, c cell, name, at span) machine.Status {
	switch {
	case typeOf(c.x)&wanted != 0:
		return done
	case isUnset(c.x):
		return m.fail(m.unassigned(at), at)
	}
	return m.fail(diag.WantsType.New(m.shown(name), m.shown(at), m.rules.Describe(m.valueOf(c)), wanted.Phrase()), at)
}

func (m *Machine) length(in *instr) machine.Status {
	c, o := m.peek(in.b), m.origin()
	status := m.needType(plusFunction(in.aux).Wants(0), c, o.word, o.operands[0])
	if status == done {
		length := m.lengthOf(c)
		m.release(in.b)
		m.put(in.a, cell{x: float64(length)})
	}
	return status
}

func (b *builtinCall) text(arg int) string { return b.stringOf(b.values[arg]) }

func (b *builtinCall) newString(s string) (cell, machine.Status) { return b.counted(stringCell(s)) }

// counted returns a new string, if there is room for it.
func (b *builtinCall) counted(c cell) (cell, machine.Status) {
	if !b.reserve(len(c.s)) {
		return cell{}, b.outOfMemory(b.whole)
	}
	return c, done
}

// outside fails for an argument that is outside the built-in's domain.
func (b *builtinCall) outside(arg int, wanted diag.Text) (cell, machine.Status) {
	given := b.rules.Brief(b.valueOf(b.values[arg]))
	return cell{}, b.fail(diag.OutsideDomain.New(b.shown(b.name), given, wanted), b.args[arg].at)
}

func isWhole(x float64) bool { return x == math.Trunc(x) && !math.IsInf(x, 0) }

func (b *builtinCall) repeat() (cell, machine.Status) {
	count, item := b.values[0].x, b.values[1].lasting()
	if count < 0 || count != math.Trunc(count) {
		return b.outside(0, diag.WantedSize)
	}
	each := registerSize
	if isBoxed(item.x) {
		each += boxSize + item.shortBytes()
	}
	if count*float64(each) > float64(b.maxData) {
		return cell{}, b.fail(diag.ListTooLong.New(b.rules.Brief(value.Num(count)), b.maxData>>20), b.whole)
	}
	n := int(count)
	if !b.reserve(listSize + n*each) {
		return cell{}, b.outOfMemory(b.whole)
	}
	l := b.newList(0)
	l.items = repeated(item.x, n)
	if isBoxed(item.x) {
		l.elements = repeated(item.box, n)
	}
	if item.list != nil {
		item.list.holders += int32(n)
	}
	return listCell(l), done
}

// repeated is slices.Repeat, in large pages.
func repeated[T any](item T, count int) []T {
	all := pages.Make[T](count)[:count]
	for i := range all {
		all[i] = item
	}
	return all
}

func (b *builtinCall) append() (cell, machine.Status) {
	item, p := b.values[1].owned(), b.args[0].place
	l := b.open(p.root, p.indexes)
	if !b.reserve(l.costOfAdding(item)) {
		b.discard(item)
		return cell{}, b.outOfMemory(b.whole)
	}
	b.push(l, item)
	return cell{}, done
}

func (b *builtinCall) removeAt() (cell, machine.Status) {
	p := b.args[0].place
	n, status := b.offset(b.values[0], index{reg: b.args[1].reg, at: b.args[1].at, into: p.whole})
	if status != done {
		if found, _ := b.position(); found.x > 0 && b.values[1].x != 0 {
			b.fault = diag.RemoveByValue.At(b.fault.Span, b.shown(b.name), b.shown(p.whole), b.shown(b.args[1].at),
				value.Size(value.List, len(b.values[0].list.items)))
		}
		return cell{}, status
	}
	l := b.open(p.root, p.indexes)
	if !b.reserve(0) {
		return cell{}, b.outOfMemory(b.whole)
	}
	b.remove(l, n)
	return cell{}, done
}

func (b *builtinCall) position() (cell, machine.Status) {
	if l := b.values[0].list; l != nil {
		for i := range l.items {
			if b.equal(l.at(i), b.values[1], b.rules.Equal) {
				return number(float64(i + 1))
			}
		}
		return number(0)
	}
	if status := b.needType(value.String, b.values[1], b.name, b.args[1].at); status != done {
		return cell{}, status
	}
	return number(float64(b.characters.of(b.text(0)).find(b.text(1)) + 1))
}

func (b *builtinCall) substring() (cell, machine.Status) {
	first, last := b.values[1].x, b.values[2].x
	isEmpty := last == first-1 && isWhole(last) && 0 <= last && last <= float64(b.lengthOf(b.values[0]))
	if isEmpty {
		return stringCell(""), done
	}
	var offsets [2]int
	for i, arg := range b.args[1:] {
		n, status := b.offset(b.values[0], index{reg: arg.reg, at: arg.at, into: b.args[0].at})
		if status != done {
			return cell{}, status
		}
		offsets[i] = n
	}
	if first > last {
		return cell{}, b.fail(diag.SubstringBackwards.New(b.shown(b.name), int(first), int(last)), b.whole)
	}
	return b.counted(b.page.copyOf(b.characters.of(b.text(0)).slice(offsets[0], offsets[1]+1)))
}

func (b *builtinCall) toString() (cell, machine.Status) {
	switch c := b.values[0]; typeOf(c.x) {
	case value.String:
		return c, done
	case value.Number:
		return b.counted(b.page.cut(value.AppendNumber(b.page.open(), c.x, b.rules.Digits)))
	}
	s, fits := b.written(b.values[0])
	if !fits {
		return cell{}, b.outOfMemory(b.whole)
	}
	return b.newString(s)
}

func (b *builtinCall) parsed() (float64, bool) {
	return console.ParseNumber(strings.TrimSpace(b.text(0)))
}

func (b *builtinCall) toNumber() (cell, machine.Status) {
	x, ok := b.parsed()
	if !ok {
		return cell{}, b.fail(diag.TextNotNumber.New(b.rules.Brief(value.Str(b.text(0)))), b.whole)
	}
	return number(x)
}

func (b *builtinCall) isNumber() (cell, machine.Status) {
	_, ok := b.parsed()
	return cell{x: bitsOf(b.rules.Bool(ok))}, done
}

func (b *builtinCall) randomInt() (cell, machine.Status) {
	least, most := b.values[0].x, b.values[1].x
	switch {
	case !isWhole(least):
		return b.outside(0, diag.WantedWhole)
	case !isWhole(most):
		return b.outside(1, diag.WantedWhole)
	case most < least:
		return b.outside(1, diag.WantedAtLeast.With(b.rules.Brief(value.Num(least))))
	}
	return number(math.Min(most, least+math.Floor(b.io.Random()*(most-least+1))))
}
