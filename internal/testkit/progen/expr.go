package progen

import (
	"fmt"
	"strconv"

	"example.com/ipe/internal/token"
)

func (g *generator) literal(k kind) string {
	switch k {
	case row, grid, mixed:
		return g.list(k, g.literal)
	case text:
		if g.dialect.Plus && g.IntN(2) == 0 {
			return pick(g, hardTexts...)
		}
		return pick(g, "''", "'a'", "'ñu'", `'x\n'`, "'hola, mundo'")
	case truth:
		return g.word(pick(g, token.True, token.False))
	}
	return pick(g, strconv.Itoa(g.IntN(10)), strconv.Itoa(g.IntN(10)), "0.5", "2.25", "1e10", "pi", "tope")
}

// atom returns an expression that needs no brackets as an operand.
func (g *generator) atom(k kind, depth int) string {
	if depth > 0 && g.IntN(3) == 0 {
		return "(" + g.expr(k, depth-1) + ")"
	}
	if g.dialect.Plus && depth > 0 && g.IntN(3) == 0 {
		return g.plusAtom(k, depth-1)
	}
	name := pick(g, shifty...)
	switch {
	case g.IntN(1000) < g.risk:
		return pick(g, name, name, g.literal(pick(g, number, text, truth)))
	case g.holds[name] == k:
		return name
	case k == truth || k == mixed || g.IntN(3) == 0:
		return g.literal(k)
	}
	return pick(g, *g.variables(k)...)
}

// variables returns those that always hold a kind, which is neither truth nor mixed.
func (s *scope) variables(k kind) *[]string {
	return map[kind]*[]string{number: &s.numbers, text: &s.texts, row: &s.rows, grid: &s.grids}[k]
}

func (g *generator) expr(k kind, depth int) string {
	switch roll := g.IntN(10); {
	case roll == 0:
		return g.atom(k, depth)
	case roll == 1 && depth > 0:
		return fmt.Sprintf("%s ? %s : %s", g.atom(truth, depth), g.atom(k, depth), g.atom(k, depth))
	case k >= row:
		return g.listExpr(k, depth)
	case k == text:
		// Only one side is a variable, so that strings grow slowly.
		return pick(g, g.atom(text, depth)+" || "+g.literal(text), g.literal(text)+" || "+g.atom(text, depth))
	case k == truth:
		return g.condition(depth)
	}
	return g.arithmetic(depth)
}

func (g *generator) condition(depth int) string {
	if roll := g.IntN(6); roll < 2 && depth > 0 {
		return fmt.Sprintf("%s %s %s", g.condition(depth-1), g.word(pick(g, token.And, token.Or)), g.condition(depth-1))
	} else if roll == 2 {
		return g.word(token.Not) + " " + g.atom(pick(g, truth, truth, number), depth)
	}
	k := pick(g, number, number, number, text, truth)
	return fmt.Sprintf("%s %s %s", g.atom(k, depth), pick(g, "<", "<=", ">", ">=", "=", "<>"), g.atom(k, depth))
}

func (g *generator) arithmetic(depth int) string {
	x, y := g.atom(number, depth), g.atom(number, depth)
	risky := g.IntN(100) < g.risk
	switch g.IntN(12) {
	case 0:
		if !risky {
			y = pick(g, "2", "3", "7", "-4", "2.5")
		}
		return fmt.Sprintf("%s %s %s", x, pick(g, "/", g.word(token.Div), g.word(token.Mod), g.word(token.Mod)), y)
	case 1:
		if !risky {
			return fmt.Sprintf("%s %s %s", x, g.word(token.Power), pick(g, "2", "3", "0"))
		}
		return pick(g, x+" "+g.word(token.Power)+" "+y, x+"! ")
	case 2:
		if risky {
			return fmt.Sprintf("%s(%s)", pick(g, "raiz", "log", "exp", "seno", "factorial"), x)
		}
		return pick(g, "abs("+x+")", "entero("+x+")", "atan("+x+")", "raiz(abs("+x+"))",
			"atan2("+x+", "+y+")", "entero(azar() * 10)")
	case 3:
		return "-" + x
	case 4:
		name := pick(g, g.numbers...)
		change := pick(g, name+"++", "--"+name, "("+name+" := "+x+")", "("+name+" +:= "+x+")")
		return fmt.Sprintf("%s + %s * %s", name, change, y)
	}
	return fmt.Sprintf("%s %s %s %s %s", x, pick(g, "+", "-", "*"), y, pick(g, "+", "-"), g.atom(number, 0))
}
