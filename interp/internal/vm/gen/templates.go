package main

import "example.com/ipe/interp/internal/vm/form"

// In the templates, $L and $R are the operands, $bits is the bits of $L, $r is the reciprocal of $R, and $x is
// the result. A line that starts with "need" leaves the instruction to others unless its test holds.
// "$x >= $x" fails only for NaN, and "$x-$x >= 0" also for infinity.

// setters compute $x.
var setters = map[form.Single]string{
	form.Move:  "$x := $L\n" + needPlain("$x"),
	form.Add:   "$x := $L + $R\nneed $x >= $x",
	form.Sub:   "$x := $L - $R\nneed $x >= $x",
	form.Mul:   "$x := float64($L * $R)\nneed $x >= $x", // the conversion forbids fusing two roundings into one
	form.Quo:   "$x := $L / $R\nneed $x-$x >= 0",
	form.Div:   "$x := math.Trunc($L / $R) + 0\nneed $x-$x >= 0",
	form.Trunc: "$x := math.Trunc($L) + 0\nneed $x >= $x",
	// Below 2^53 the quotient of whole numbers never rounds up to the next whole number.
	form.Mod: `$x, divisor := $L, $R
		need $x*$x < 0x1.fffp105 && math.Trunc($x) == $x && divisor > 0 && isSmallWhole(divisor)
		$x -= math.Trunc($x/divisor) * divisor`,
	form.ModConst: "$x := $L\nneed isSmallWhole($x)\n$x -= math.Trunc($x*$r) * $R",
	form.DivConst: `$x := $L
		if isSmallWhole($x) {
			$x = math.Trunc($x*$r) + 0
		} else {
			$x = math.Trunc($x / $R) + 0
			need $x-$x >= 0
		}`,
	form.Neg:    "$x := -$L\nneed $x >= $x",
	form.Number: "$x := $L\nneed $x >= $x",
	form.Sqrt:   "$x := math.Sqrt($L)\nneed $x >= $x",
	form.Abs:    "$x := math.Abs($L)\nneed $x >= $x",
	form.Round:  "$x := $L\nneed $x >= $x\n$x = math.Round($x) + 0",
	form.Min:    "$x := min($L, $R)\nneed $x >= $x",
	form.Max:    "$x := max($L, $R)\nneed $x >= $x",
	form.Call:   "$x := $L\nneed $x >= $x\n$x = value.Functions[in.aux].Apply($x)\nneed $x-$x >= 0",
	form.Random: "$x := m.io.Random()",
	form.Pow:    "$x, power := $L, $R\nneed $x >= $x && power >= power\n$x = crmath.Pow($x, power)\nneed $x-$x >= 0",

	form.Index:      listIn("in.b") + offsetOf("$R") + "$x := l.items[n]\n" + needPlain("$x"),
	form.IndexTwice: listIn("in.b") + offsetOf("$R") + descend + offsetOf("*r.at(in.next().c)") + "$x := l.items[n]\n" + needPlain("$x") + "\nin = in.next()",
	form.Length:     listIn("in.b") + "$x := float64(len(l.items))",
}

// needPlain is isPlain, spelt out: the compiler inlines only the smallest functions into one as large as the loop.
func needPlain(x string) string {
	return "if !(" + x + " >= " + x + ") {\nneed isAtom(" + x + ")\n}"
}

// The pieces that reach an element: they leave its list in l, and its offset in n.

func listIn(reg string) string {
	return "need *r.bits(" + reg + ")>>32 == listTag\nl = boxesOf(m.boxes).at(" + reg + ").list\n"
}

func offsetOf(index string) string {
	return "n = int(" + index + ") - 1\nneed float64(n+1) == " + index + " && uint(n) < uint(len(l.items))\n"
}

const (
	descend  = "need *bitsIn(&l.items[n])>>32 == listTag\nl = l.elements[n].list\n"
	writable = "need m.isWritable(l)\n"
)

var store = "item, stored := &l.items[n], $R\n" + needPlain("stored") + "\nneed !hasBox(*bitsIn(item))\n*item = stored"

// effects set no register.
var effects = map[form.Single]string{
	form.Store: listIn("in.a") + writable + offsetOf("$L") + store,
	form.StoreTwice: "indexes := m.layout.places[in.b].indexes[:2]\n" +
		listIn("in.a") + writable + offsetOf("*r.at(indexes[0].reg)") +
		descend + writable + offsetOf("*r.at(indexes[1].reg)") + store,
	form.Append: listIn("in.a") + writable + needPlain("$R") + `
		need l.elements == nil && len(l.items) < cap(l.items) && m.fits(registerSize)
		l.items = l.items[:len(l.items)+1]
		l.items[len(l.items)-1] = $R`,
}

// shared are the forms whose code is written once, at a label.
var shared = map[form.Single]string{form.Jump: "jump", form.Enter: "enter", form.Return: "leave"}

// A branch jumps if its first test holds, and goes on if its second does. Failing both, a comparison tries
// whether its operands are atoms that their bits can compare.
type branch struct {
	compute, jumps, onJump, stays, onStay string
	atoms, operator                       string
}

const (
	operands   = "a, b := $L, $R"
	difference = operands + "; d := a - b"
	truth      = "bits := $bits"
	isTrue     = "bits>>32 == trueTag || ($L)*($L) > 0"
	isFalse    = "bits>>32 == falseTag || bits == 0"
	alikeAtoms = "isLiteral(a) && isLiteral(b) || isLogical(a) && isLogical(b)"
	characters = "isLiteral(a) && isLiteral(b) && isCharacter(a) && isCharacter(b)"
)

var equal = branch{compute: difference, jumps: "d == 0", stays: "d*d > m.apart", atoms: alikeAtoms, operator: "=="}

var branches = map[form.Single]branch{
	form.Less:      {compute: operands, jumps: "a < b", stays: "a >= b", atoms: characters, operator: "<"},
	form.LessEqual: {compute: operands, jumps: "a <= b", stays: "a > b", atoms: characters, operator: "<="},
	form.Equal:     equal,
	form.Label:     equal,
	form.NotEqual:  {compute: difference, jumps: "d*d > m.apart", stays: "d == 0", atoms: alikeAtoms, operator: "!="},
	form.True:      {compute: truth, jumps: isTrue, stays: isFalse},
	form.False:     {compute: truth, jumps: isFalse, stays: isTrue},
	form.ForPrep: {
		compute: "limit, step, i := $R, *r.at(in.c + 1), *r.at(in.c + 2)",
		stays:   "step > 0 && i <= limit || step < 0 && i >= limit", onStay: "*r.at(in.b) = i",
		jumps: "step > 0 && i > limit || step < 0 && i < limit", onJump: "*r.at(in.b) = i",
	},
	form.ForLoop: {
		compute: "limit, step := $R, *r.at(in.c + 1); i := $L + step",
		jumps:   "step > 0 && i <= limit || step < 0 && i >= limit", onJump: "*r.at(in.b) = i",
		stays: "i >= i && step != 0", onStay: "if in.aux&^goesBack == 0 {\n*r.at(in.b) = i\n}",
	},
}
