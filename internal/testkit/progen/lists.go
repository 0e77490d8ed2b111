package progen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// This file writes the expressions that only the twins have.

// sureLength is how many elements a row or a grid always has.
const sureLength = 3

// hardTexts have characters of several bytes or code points, marks that join what comes before, and numbers.
var hardTexts = []string{
	"'año'", "'an\u0303o'", "'ÁRBOL'", "'q\u0303e'", "'\u0301a'", "'👍🏽!'", `'l\'o'`, "'n'", "'q'", "'12'", "' -2,5 '", "'1e3'",
}

// builtin returns a call of one of the built-ins of the twins, by any name of it that no subprogram has.
func (g *generator) builtin(op value.PlusOp, args ...string) string {
	f := value.PlusFunctions[op-value.Length]
	names := slices.DeleteFunc(append(slices.Clone(f.Names), f.Accented), func(name string) bool {
		return name == "" || slices.ContainsFunc(g.subprograms, func(s *subprogram) bool { return s.name == name })
	})
	return pick(g, names...) + "(" + strings.Join(args, ", ") + ")"
}

func (g *generator) anyKind() kind { return pick(g, number, text, truth, row, grid, mixed) }

// list returns a list in square brackets, with items that a function writes.
func (g *generator) list(k kind, item func(kind) string) string {
	var items []string
	switch k {
	case row:
		for range sureLength + g.IntN(2) {
			items = append(items, item(number))
		}
	case grid:
		if g.IntN(2) == 0 {
			return g.builtin(value.MakeList, strconv.Itoa(sureLength), item(row))
		}
		items = []string{item(row), item(row), item(row)}
	default:
		for range g.IntN(4) {
			items = append(items, item(pick(g, number, number, text, text, truth, row, mixed)))
		}
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// listExpr returns a list. Only one side of a join is a variable, so that lists grow slowly.
func (g *generator) listExpr(k kind, depth int) string {
	switch g.IntN(6) {
	case 0:
		return g.atom(k, depth) + " || " + g.literal(k)
	case 1:
		return pick(g, "[]", g.literal(k)) + " || " + g.atom(k, depth)
	}
	return g.atom(k, depth)
}

// index returns an index that any row or grid has, but for the risk.
func (g *generator) index(depth int) string {
	sure := strconv.Itoa(1 + g.IntN(sureLength))
	switch roll := g.IntN(8); {
	case g.IntN(1000) < g.risk:
		return pick(g, "0", "-1", "1.5", "1000", "'a'")
	case roll == 0:
		return fmt.Sprintf("(%s := %s)", pick(g, g.numbers...), sure)
	case roll < 3:
		return fmt.Sprintf("1 + abs(%s) %s %d", g.atom(number, depth), g.word(token.Mod), sureLength)
	}
	return sure
}

// A place is a variable or an element of one.
type place struct {
	text    string
	root    string
	indexes int
}

func (g *generator) element(root string, indexes, depth int) place {
	text := root + "[" + g.index(depth)
	if indexes == 2 {
		text += pick(g, ", ", "][") + g.index(depth)
	}
	return place{text + "]", root, indexes}
}

// place returns one that always holds a kind, which is neither truth nor mixed.
func (g *generator) place(k kind, depth int) place {
	switch roll := g.IntN(4); {
	case k == number && roll < 2:
		return g.element(pick(g, g.rows...), 1, depth)
	case k == number && roll == 2:
		return g.element(pick(g, g.grids...), 2, depth)
	case k == row && roll == 0:
		return g.element(pick(g, g.grids...), 1, depth)
	}
	name := pick(g, *g.variables(k)...)
	return place{name, name, 0}
}

// placeBeside returns a place that may be passed by reference together with some others.
func (g *generator) placeBeside(others []place, k kind, depth int) place {
	for {
		p := g.place(k, depth)
		overlaps := func(other place) bool {
			return other.root == p.root && (p.indexes == 0 || p.indexes != other.indexes)
		}
		if !slices.ContainsFunc(others, overlaps) {
			return p
		}
	}
}

// plusAtom is atom, for what the twins add.
func (g *generator) plusAtom(k kind, depth int) string {
	if s := g.callee(func(s *subprogram) bool { return s.gives == k }); s != nil && g.IntN(2) == 0 {
		return g.callAmongOperands(s, depth)
	}
	switch k {
	case number:
		return g.plusNumber(depth)
	case text:
		return g.plusText(depth)
	case truth:
		return g.plusTruth(depth)
	}
	switch roll := g.IntN(6); {
	case k == row && roll < 2:
		return g.atom(grid, depth) + "[" + g.index(depth) + "]"
	case k == row && roll == 2:
		return "primos"
	case k == row && roll == 3:
		return g.builtin(value.MakeList, strconv.Itoa(sureLength+g.IntN(3)), g.atom(number, depth))
	case k == mixed && roll == 0:
		return g.builtin(value.MakeList, strconv.Itoa(g.IntN(3)), g.atom(g.anyKind(), depth))
	}
	return g.list(k, func(item kind) string { return g.atom(item, depth) })
}

func (g *generator) plusNumber(depth int) string {
	switch g.IntN(13) {
	case 0:
		return g.builtin(value.Length, g.expr(pick(g, text, text, row, grid, mixed), depth))
	case 1:
		return g.builtin(value.Position, g.atom(text, depth), pick(g, "'a'", "'ñ'", "'q'", "'o'", g.literal(text)))
	case 2:
		kinds := pick(g, [2]kind{row, number}, [2]kind{grid, row}, [2]kind{mixed, g.anyKind()})
		return g.builtin(value.Position, g.atom(kinds[0], depth), g.atom(kinds[1], depth))
	case 3:
		return g.builtin(value.Round, g.atom(number, depth)+pick(g, "", " / 2", " / -2"))
	case 4:
		return g.builtin(pick(g, value.Min, value.Max), g.expr(number, depth), g.expr(number, depth))
	case 5:
		return g.builtin(value.RandomInt, strconv.Itoa(g.IntN(4)-2), strconv.Itoa(1+g.IntN(6)))
	case 6:
		name := pick(g, g.texts...)
		return fmt.Sprintf("(%s ? %s : %s)", g.builtin(value.IsNumber, name), g.builtin(value.ToNumber, name),
			g.builtin(value.ToNumber, pick(g, "'7'", "'-0,5'", "' 2.5e1 '")))
	case 7:
		p := g.place(number, depth)
		change := pick(g, p.text+"++", "--"+p.text, p.text+" := 4", p.text+" +:= "+g.atom(number, depth))
		return "(" + change + ")"
	case 8:
		name := pick(g, g.rows...)
		return name + "[" + g.builtin(value.Length, name) + "]"
	case 9:
		return g.atom(row, depth) + "[" + g.index(depth) + "]"
	}
	return g.place(number, depth).text
}

func (g *generator) plusText(depth int) string {
	long := func() string { return "(" + pick(g, "'año'", "'q\u0303ue'") + " || " + g.atom(text, depth) + ")" }
	name := pick(g, g.texts...)
	switch g.IntN(7) {
	case 0:
		return long() + "[" + g.index(depth) + "]"
	case 1:
		return fmt.Sprintf("(%s = '' ? '' : %[1]s[%s])", name, pick(g, "1", g.builtin(value.Length, name)))
	case 2:
		return g.builtin(value.Substring, long(), pick(g, "1", "2"), g.index(depth))
	case 3:
		return g.builtin(value.Substring, name, "1", g.builtin(value.Length, name)+" "+g.word(token.Div)+" 2")
	case 4:
		return g.builtin(pick(g, value.Upper, value.Lower), g.expr(text, depth))
	}
	// A mixed list is only a literal: it could otherwise hold the string that it is turned into, and double it.
	other := pick(g, g.literal(mixed), g.atom(pick(g, number, number, truth, row), depth))
	return pick(g, g.builtin(value.ToString, other), "("+name+" || "+other+")", "("+other+" || "+g.literal(text)+")")
}

func (g *generator) plusTruth(depth int) string {
	k, sign := pick(g, row, row, grid, mixed), pick(g, "=", "<>")
	switch g.IntN(4) {
	case 0:
		return g.builtin(value.IsNumber, g.expr(text, depth))
	case 1:
		same := g.literal(k)
		return fmt.Sprintf("(%s %s %[1]s)", same, sign)
	case 2:
		return fmt.Sprintf("([%s] %s [%s])", g.atom(g.anyKind(), depth), sign, g.atom(g.anyKind(), depth))
	}
	return fmt.Sprintf("(%s %s %s)", g.atom(k, depth), sign, g.atom(k, depth))
}
