// Gen writes fast_gen.go, the fast loop: a case for each single form, and one for each pair.
package main

import (
	"fmt"
	"go/format"
	"io/fs"
	"regexp"
	"strings"

	"example.com/ipe/internal/generate"
	"example.com/ipe/interp/internal/vm/form"
)

//go:generate go run .

func main() { generate.Main(files) }

func files(fs.FS) (generate.Files, error) {
	code, err := format.Source([]byte(fastLoop()))
	return generate.Files{"interp/internal/vm/fast_gen.go": string(code)}, err
}

// In the templates, $L and $R are the operands, $r is the reciprocal of $R, and $x is the result. A line
// that starts with "need" leaves the instruction to step unless its test holds. "$x >= $x" fails only for
// NaN, and "$x-$x >= 0" also for infinity.

// setters compute $x.
var setters = map[form.Single]string{
	form.Move:    "$x := $L\nif !($x >= $x) {\nneed isAtom($x)\n}",
	form.Add:     "$x := $L + $R\nneed $x >= $x",
	form.Sub:     "$x := $L - $R\nneed $x >= $x",
	form.Mul:     "$x := float64($L * $R)\nneed $x >= $x", // the conversion forbids fusing two roundings into one
	form.Quo:     "$x := $L / $R\nneed $x-$x >= 0",
	form.Div:     "$x := math.Trunc($L / $R) + 0\nneed $x-$x >= 0",
	form.DivPow2: "$x := math.Trunc($L * $r) + 0\nneed $x >= $x",
	form.Trunc:   "$x := math.Trunc($L) + 0\nneed $x >= $x",
	// Below 2^53 the quotient of whole numbers never rounds up to the next whole number.
	form.Mod: `$x, divisor := $L, $R
		if divisor == carried {
			divisor = carried
		}
		if $x*$x < 0x1.fffp105 && math.Trunc($x) == $x && divisor > 0 && divisor+rounder-rounder == divisor {
			$x -= math.Trunc($x/divisor) * divisor
			need $x >= $x
		} else {
			need $x*$x < 0x1p124 && divisor >= 1 && divisor < 0x1p62
			$x = float64(int64($x) % int64(divisor))
		}`,
	form.ModPow2: "$x := $L\nneed $x*$x < 0x1p102 && $x+rounder-rounder == $x\n$x -= math.Trunc($x*$r) * $R",
	form.Neg:     "$x := -$L\nneed $x >= $x",
	form.Number:  "$x := $L\nneed $x >= $x",
	form.Sqrt:    "$x := math.Sqrt($L)\nneed $x >= $x",
	form.Abs:     "$x := math.Abs($L)\nneed $x >= $x",
	form.Call:    "$x := $L\nneed $x >= $x\n$x = value.Functions[in.aux].Apply($x)\nneed $x-$x >= 0",
	form.Random:  "$x := m.io.Random()",
	form.Pow:     "$x, power := $L, $R\nneed $x >= $x && power >= power\n$x = crmath.Pow($x, power)\nneed $x-$x >= 0",
}

// whole are the forms that go on by themselves. A temporary that holds a list must let go of it.
var whole = map[form.Single]string{
	form.Index: `l, n := m.quickElement(r, in.b, $R)
		need l != nil
		x := l.items[n]
		if isBoxed(x) || m.layout.roles[in.b] == temporary {
			part := l.at(n).owned()
			m.release(in.b)
			m.put(in.a, part)
		} else {
			*r.at(in.a) = x
		}
		in = in.next()
		continue`,
	form.Length: `need isList($L)
		x := float64(len(m.boxes[in.b].list.items))
		m.release(in.b)
		*r.at(in.a), in = x, in.next()
		continue`,
	form.Store: `l, n := m.quickElement(r, in.a, $L)
		x := $R
		need l != nil && m.isWritable(l) && (x >= x || isAtom(x)) && !isBoxed(l.items[n])
		l.items[n], in = x, in.next()
		continue`,
	form.StoreDeep: `x := $R
		need (x >= x || isAtom(x)) && m.quickStore(m.layout.places[in.b], x)
		in = in.next()
		continue`,
	form.Append: `l, x := m.boxes[in.a].list, $R
		need isList(*r.at(in.a)) && m.isWritable(l) && l.elements == nil && len(l.items) < cap(l.items)
		need (x >= x || isAtom(x)) && m.fits(registerSize)
		l.items, in = append(l.items, x), in.next()
		continue`,
	form.Enter:  "to := m.quickEnter(in.b)\n" + transfer,
	form.Return: "to := m.quickReturn(in)\n" + transfer,
}

const transfer = "need to != nil\nin = to\nif m.clock.Tick() {\nreturn in, true\n}\ncontinue"

// A branch jumps if its first test holds, and goes on if its second does. One that also compares atoms has the operator for that.
type branch struct{ compute, jumps, onJump, stays, onStay, atoms string }

var branches = map[form.Single]branch{
	form.Jump:      {jumps: "true"},
	form.Less:      {compute: "a, b := $L, $R", jumps: "a < b", stays: "a >= b"},
	form.LessEqual: {compute: "a, b := $L, $R", jumps: "a <= b", stays: "a > b"},
	form.Equal:     {compute: "d := $L - $R", jumps: "d == 0", stays: "d*d > m.apart", atoms: "=="},
	form.NotEqual:  {compute: "d := $L - $R", jumps: "d*d > m.apart", stays: "d == 0", atoms: "!="},
	form.True:      {compute: truth, jumps: isTrue, stays: isFalse},
	form.False:     {compute: truth, jumps: isFalse, stays: isTrue},
	form.ForPrep: {
		compute: "limit, step, i := $R, *r.at(in.c + 1), *r.at(in.c + 2)",
		stays:   "step > 0 && i <= limit || step < 0 && i >= limit", onStay: "*r.at(in.b) = i",
	},
	form.ForLoop: {
		compute: "limit, step := $R, *r.at(in.c + 1); i := $L + step",
		jumps:   "step > 0 && i <= limit || step < 0 && i >= limit", onJump: "*r.at(in.b) = i",
		stays: "i >= i && in.aux == 0", onStay: "*r.at(in.b) = i",
	},
}

const (
	truth   = "a := $L; bits := math.Float64bits(a)"
	isTrue  = "a*a > 0 || bits == trueBits"
	isFalse = "bits == 0 || bits == falseBits"
)

var need = regexp.MustCompile(`need (.*)`)

// emit returns the code of one form. Its result is called result; if from is set, that operand is the result before.
func emit(q form.Single, from form.Side, result string) string {
	operands := map[form.Side]string{form.Left: "*r.at(in.b)", form.Right: "*r.at(in.c)"}
	if from != form.Neither {
		operands[from] = "x"
	}
	var code string
	if s, ok := setters[q]; ok {
		code = need.ReplaceAllString(s, "if !($1) {\nbreak\n}") + "\n*r.at(in.a), in = $x, in.next()\n$next"
	} else if s, ok := whole[q]; ok {
		code = need.ReplaceAllString(s, "if !($1) {\nbreak\n}")
	} else if b := branches[q]; b.jumps == "true" {
		code = "goto jump"
	} else {
		code = b.compute
		if b.jumps != "" {
			code += "\nif " + b.jumps + " {\n" + b.onJump + "; goto jump\n}"
		}
		code += "\nif " + b.stays + " {\n" + b.onStay + "; in = in.next()\ncontinue\n}"
		if b.atoms != "" && result == "x" {
			code += "\nif a, b := $L, $R; alikeAtoms(a, b) {\nif math.Float64bits(a) " + b.atoms + " math.Float64bits(b) {\ngoto jump\n}\nin = in.next()\ncontinue\n}"
		}
	}
	return strings.NewReplacer("$L", operands[form.Left], "$R", operands[form.Right], "$r", "*r.at(in.c + 1)", "$x", result).Replace(code)
}

func fastLoop() string {
	var out strings.Builder
	out.WriteString(`// Code generated by "go generate"; DO NOT EDIT.

package vm

import (
	"math"

	"example.com/ipe/internal/crmath"
	"example.com/ipe/internal/value"
)

// fast runs quick instructions from in for as long as all goes well. It returns the first one that
// it cannot do, untouched, or the target of the backward jump at which the clock ran out.
func (m *Machine) fast(in *quickInstr, r registers) (_ *quickInstr, yielded bool) {
	// What a rotation carries to the next turn of its loop. When a divisor is found to be equal
	// to it, using it instead lets the processor start dividing before the load has finished.
	var carried float64
	for {
		switch in.form {
`)
	add := func(number uint16, code string) {
		fmt.Fprintf(&out, "case %d:\n%s\n", number, strings.ReplaceAll(code, "$next", "continue"))
	}
	for q := form.Slow + 1; q < form.Count; q++ {
		add(uint16(q), emit(q, form.Neither, "x"))
	}
	for first := form.Move; first <= form.LastLeader; first++ {
		for i, f := range form.Followers {
			second := "$next"
			if f.Single != form.Slow {
				second = emit(f.Single, f.From, "y")
			}
			if f.Rotates {
				second = strings.Replace(emit(form.Move, form.Neither, "y"), "$next", "*r.at(in.a), in, carried = x, in.next(), x\n"+second, 1)
			}
			// What the second cannot do as a follower, it may do on its own.
			second = strings.ReplaceAll(second, "break", "continue") + "\ncontinue"
			second = strings.Replace(second, "$next\ncontinue", "$next", 1)
			second = strings.Replace(second, "goto jump\ncontinue", "goto jump", 1)
			add(form.Pair(first, i), strings.Replace(emit(first, form.Neither, "x"), "$next", second, 1))
		}
	}
	out.WriteString(`}
		return in, false
	jump:
		back := in.back
		if in = in.target(); back && m.clock.Tick() {
			return in, true
		}
	}
}
`)
	return out.String()
}
