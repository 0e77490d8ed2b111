package vm

import (
	"maps"
	"math"
	"slices"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A layout says what each register is for. A machine has its own copy, which grows with each fragment.
type layout struct {
	initial   []float64 // by register
	roles     []role    // by register
	variables []variable
	byKey     map[string]int32 // index in variables
	numbers   map[uint64]int32 // the registers of constants, by their bits
	strings   map[string]int32
	literals  []string // the keys of strings, in order
	scratch   []int32  // the temporaries of fragments
}

type role uint8

const (
	temporary role = iota
	constant
	named
)

// A variable is a name that programs use.
type variable struct {
	tree.Variable
	reg     int32
	flag    int32 // the register that is 1 while it is a constant; 0 if nothing makes it one
	builtin bool
}

func newLayout(d *dialect.Dialect) *layout {
	l := &layout{byKey: map[string]int32{}, numbers: map[uint64]int32{}, strings: map[string]int32{}}
	l.number(0) // so that register 0 is no flag
	for _, key := range d.Constants {
		c, _ := d.Constant(key)
		v := l.variable(tree.Variable{Key: key, Spelling: key})
		l.initial[v.reg], v.flag, v.builtin = c.Num, l.number(1), true
	}
	return l
}

func (l *layout) clone() *layout {
	return &layout{
		initial: slices.Clone(l.initial), roles: slices.Clone(l.roles), variables: slices.Clone(l.variables),
		byKey: maps.Clone(l.byKey), numbers: maps.Clone(l.numbers),
		strings: maps.Clone(l.strings), literals: slices.Clone(l.literals),
	}
}

func (l *layout) add(r role, initial float64) int32 {
	l.initial, l.roles = append(l.initial, initial), append(l.roles, r)
	return int32(len(l.initial) - 1)
}

// variable returns the variable with a name, which it adds if new. The pointer is valid until the next call.
func (l *layout) variable(name tree.Variable) *variable {
	i, ok := l.byKey[name.Key]
	if !ok {
		i = int32(len(l.variables))
		l.byKey[name.Key] = i
		l.variables = append(l.variables, variable{Variable: name, reg: l.add(named, math.Float64frombits(unsetBits))})
	}
	return &l.variables[i]
}

func (l *layout) number(x float64) int32 {
	reg, ok := l.numbers[math.Float64bits(x)]
	if !ok {
		reg = l.add(constant, x)
		l.numbers[math.Float64bits(x)] = reg
		if hasReciprocal(x) {
			l.add(constant, 1/x)
		}
	}
	return reg
}

func (l *layout) constant(v value.Value) int32 {
	if v.Type != value.String {
		return l.number(box(v))
	}
	reg, ok := l.strings[v.Str]
	if !ok {
		reg = l.add(constant, math.Float64frombits(literalBits+uint64(len(l.literals))))
		l.strings[v.Str], l.literals = reg, append(l.literals, v.Str)
	}
	return reg
}

// known returns the number in a register that never changes.
func (l *layout) known(reg int32) (float64, bool) {
	x := l.initial[reg]
	return x, l.roles[reg] != temporary && x == x
}

// box returns what a register holds for a number or a logical.
func box(v value.Value) float64 {
	switch {
	case v.Type == value.Number:
		return v.Num
	case v.Truth():
		return math.Float64frombits(trueBits)
	}
	return math.Float64frombits(falseBits)
}
