package vm

import (
	"maps"
	"math"
	"slices"
	"sort"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A layout says what each register is for. A machine has its own copy, which grows with each fragment.
type layout struct {
	initial  []float64 // by register
	roles    []role    // by register
	main     *routine
	routines []*routine     // the subprograms
	byName   map[string]int // index in routines
	altered  bool           // since the calls were linked, a subprogram has gained a register or been defined anew

	numbers map[uint64]int32 // the registers of constants, by their bits
	strings map[string]int32
	texts   []string // of the literal atoms: the characters, and then the other keys of strings
	scratch []int32  // the temporaries of fragments

	// The operands that do not fit in an instruction.
	calls  []*call
	places []*place
}

// A routine is a subprogram or the main program, with the names that belong to it.
type routine struct {
	variables []variable
	byKey     map[string]int32 // index in variables

	// The rest is only for a subprogram.
	definition *tree.Subprogram
	source     *tree.Checked // the text that defines it
	unit       *unit
	entry      int
	params     []int32 // their registers
	regs       []int32 // all that each call has its own of
}

func (r *routine) clone() *routine {
	c := *r
	c.variables, c.byKey, c.regs = slices.Clone(r.variables), maps.Clone(r.byKey), slices.Clone(r.regs)
	return &c
}

func (r *routine) name() string { return r.source.File.Slice(r.definition.Name) }

// find returns one of its own variables, or nil. The pointer is valid until another is added.
func (r *routine) find(key string) *variable {
	if i, ok := r.byKey[key]; ok {
		return &r.variables[i]
	}
	return nil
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
	l := &layout{
		main: &routine{byKey: map[string]int32{}}, byName: map[string]int{},
		numbers: map[uint64]int32{}, strings: map[string]int32{}, texts: slices.Clip(characterTexts[:]),
	}
	l.number(0) // so that register 0 is no flag
	for _, key := range d.Constants {
		c, _ := d.Constant(key)
		v := l.variable(l.main, tree.Variable{Key: key, Spelling: key})
		l.initial[v.reg], v.flag, v.builtin = c.Num, l.number(1), true
	}
	return l
}

func (l *layout) clone() *layout {
	c := &layout{
		initial: slices.Clone(l.initial), roles: slices.Clone(l.roles), main: l.main.clone(), byName: maps.Clone(l.byName),
		numbers: maps.Clone(l.numbers), strings: maps.Clone(l.strings), texts: slices.Clone(l.texts),
		calls: slices.Clone(l.calls), places: slices.Clone(l.places),
	}
	for _, r := range l.routines {
		c.routines = append(c.routines, r.clone())
	}
	return c
}

func (l *layout) add(r role, initial float64) int32 {
	l.initial, l.roles = append(l.initial, initial), append(l.roles, r)
	return int32(len(l.initial) - 1)
}

// addTo adds a register that belongs to a routine.
func (l *layout) addTo(owner *routine, r role, initial float64) int32 {
	reg := l.add(r, initial)
	if owner != l.main {
		owner.regs, l.altered = append(owner.regs, reg), true
	}
	return reg
}

// variable returns a routine's own variable with a name, which it adds if new.
func (l *layout) variable(owner *routine, name tree.Variable) *variable {
	if owner.find(name.Key) == nil {
		owner.byKey[name.Key] = int32(len(owner.variables))
		owner.variables = append(owner.variables, variable{Variable: name, reg: l.addTo(owner, named, noValue)})
	}
	return owner.find(name.Key)
}

// visible returns what a name stands for in a routine: its own variable, or else a constant of the main program.
func (l *layout) visible(in *routine, key string) *variable {
	if v := in.find(key); v != nil {
		return v
	}
	if v := l.main.find(key); v != nil && v.flag != 0 {
		return v
	}
	return nil
}

// routineAt returns the routine that has an instruction of a unit.
func (l *layout) routineAt(u *unit, pc int) *routine {
	i := sort.Search(len(u.subprograms), func(i int) bool { return u.subprograms[i].To > pc })
	if i < len(u.subprograms) && u.subprograms[i].From <= pc {
		return l.routines[i]
	}
	return l.main
}

func (l *layout) number(x float64) int32 {
	reg, ok := l.numbers[math.Float64bits(x)]
	if !ok {
		reg = l.add(constant, x)
		l.numbers[math.Float64bits(x)] = reg
		if hasReciprocal(x) {
			l.add(constant, reciprocal(x))
		}
	}
	return reg
}

func (l *layout) constant(v value.Value) int32 {
	if v.Type != value.String {
		return l.number(bitsOf(v))
	}
	reg, ok := l.strings[v.Str]
	if !ok {
		atom, isCharacter := characterAtom(v.Str)
		if !isCharacter {
			atom, l.texts = math.Float64frombits(literalBits+uint64(len(l.texts))), append(l.texts, v.Str)
		}
		reg = l.add(constant, atom)
		l.strings[v.Str] = reg
	}
	return reg
}

// known returns the number in a register that never changes.
func (l *layout) known(reg int32) (float64, bool) {
	x := l.initial[reg]
	return x, l.roles[reg] != temporary && x == x
}

// bitsOf returns what a register holds for a number or a logical.
func bitsOf(v value.Value) float64 {
	switch {
	case v.Type == value.Number:
		return v.Num
	case v.Truth():
		return math.Float64frombits(trueBits)
	}
	return math.Float64frombits(falseBits)
}
