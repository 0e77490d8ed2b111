package progen

import (
	"fmt"
	"strings"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// plusStmt writes a statement or a few, of those that only the twins have.
func (g *generator) plusStmt() {
	if g.IntN(300) < g.risk {
		g.fault()
		return
	}
	if s := g.callee(func(*subprogram) bool { return true }); s != nil && g.IntN(4) == 0 {
		g.callStmt(s)
		return
	}
	switch g.IntN(12) {
	case 0, 1:
		items := make([]string, 2+g.IntN(2))
		for i := range items {
			items[i] = g.expr(g.anyKind(), 2)
		}
		g.line("%s(%s);", g.word(pick(g, token.Write, token.WriteString)), strings.Join(items, ", "))
	case 2:
		g.readSeveral()
	case 3, 4:
		g.alias()
	case 5:
		g.mixedList()
	case 6:
		g.walkText()
	case 7:
		g.switchOnList()
	case 8:
		k := pick(g, row, row, grid)
		g.line("%s := %s;", g.place(k, 1).text, g.expr(k, 2))
	default:
		k := pick(g, row, grid)
		g.change(pick(g, *g.variables(k)...), k)
	}
}

// change writes to a variable that holds a kind, or to a part of it.
func (g *generator) change(name string, k kind) {
	if k == number || k == text {
		g.line("%s := %s;", name, g.expr(k, 1))
		return
	}
	list, item := name, row
	if k == row {
		item = number
	} else if g.IntN(2) == 0 {
		list, item = g.element(name, 1, 0).text, number
	}
	element := g.element(list, 1, 1).text
	switch roll := g.IntN(8); {
	case roll < 2:
		g.line("%s;", g.builtin(value.Append, list, g.expr(item, 1)))
	case roll == 2:
		item = map[kind]kind{row: number, grid: row}[k]
		g.line("%s;", g.builtin(value.Append, name, g.atom(item, 1)))
		g.line("%s;", g.builtin(value.Remove, name, pick(g, g.index(0), g.builtin(value.Length, name))))
	case roll == 3 && item == number:
		g.line("%s;", pick(g, element+"++", element+"--", "++"+element, "--"+element))
	case roll < 6 && item == number:
		g.line("%s %s %s;", element, pick(g, "+:=", "-:=", "*:="), g.expr(number, 1))
	default:
		g.line("%s := %s;", element, g.expr(item, 2))
	}
}

// alias gives a list a second holder, writes to either, and shows both.
func (g *generator) alias() {
	p, m, other := pick(g, g.rows...), pick(g, g.grids...), pick(g, shifty...)
	kinds := map[string]kind{p: row, m: grid}
	first, second := p, m
	switch g.IntN(5) {
	case 0:
		g.line("%s := %s;", p, g.element(m, 1, 0).text)
	case 1:
		g.line("%s := %s;", g.element(m, 1, 0).text, p)
	case 2:
		g.line("%s := %s;", m, pick(g, fmt.Sprintf("[%s, %[1]s, %[1]s]", p), g.builtin(value.MakeList, "3", p)))
	default:
		first, second = other, pick(g, p, m)
		g.line("%s := %s%s;", first, second, pick(g, "", "", " || []"))
		kinds[first], g.holds[first] = kinds[second], kinds[second]
	}
	for range 1 + g.IntN(2) {
		name := pick(g, first, second)
		g.change(name, kinds[name])
	}
	g.line("%s(%s, %s);", g.word(token.Write), first, second)
}

// mixedList puts values of any kind in a list, even the list itself.
func (g *generator) mixedList() {
	name := pick(g, shifty...)
	g.line("%s := %s;", name, g.expr(mixed, 2))
	g.holds[name] = mixed
	g.line("%s;", g.builtin(value.Append, name, pick(g, name, g.atom(g.anyKind(), 1))))
	if g.IntN(2) == 0 {
		g.line("%s[1] := %s;", name, pick(g, name, g.atom(g.anyKind(), 1)))
	}
	g.line("%s(%s);", g.word(token.Write), name)
}

func (g *generator) readSeveral() {
	g.reads += 2 * g.turns()
	if g.IntN(3) == 0 {
		g.line("%s(%s, %s);", g.word(token.ReadString), pick(g, g.texts...), pick(g, g.texts...))
		return
	}
	g.line("%s(%s, %s);", g.word(token.Read), g.place(number, 1).text, g.place(number, 1).text)
}

func (g *generator) walkText() {
	name := pick(g, g.texts...)
	last := g.builtin(value.Min, "6", g.builtin(value.Length, name))
	bounds := pick(g, "1 "+g.word(token.To)+" "+last, last+" "+g.word(token.To)+" 1 "+g.word(token.Step)+" -1")
	g.line("%s j %s %s %s", g.word(token.For), g.word(token.From), bounds, g.word(token.Do))
	g.line("    %s(%s[j], '.');", g.word(token.Write), name)
	g.line("%s", g.word(token.EndFor))
}

func (g *generator) switchOnList() {
	if g.depth >= maxDepth {
		return
	}
	name := pick(g, g.rows...)
	g.line("%s (%s)", g.word(token.Switch), g.atom(row, 1))
	g.depth++
	for _, label := range []string{"[]", name} {
		g.line("%s %s:", g.word(token.Label), label)
		g.body("")
	}
	g.depth--
	g.line("%s", g.word(token.EndSwitch))
}

// fault writes a statement that fails when it is reached, or may.
func (g *generator) fault() {
	n, s, p := pick(g, g.numbers...), pick(g, g.texts...), pick(g, g.rows...)
	wrongValue := pick(g,
		p+" + 1", "-"+p, p+" < "+p, p+" = "+n, p+" || "+n, n+" || "+n, p+" ? 1 : 2", g.word(token.Not)+" "+p,
		n+"[1]", p+"[1, 1]", p+"["+n+"]", s+"["+n+"]", p+"["+g.builtin(value.Length, p)+" + 1]", "[][1]",
		g.builtin(value.Length, n), g.builtin(value.MakeList, "-1", n), g.builtin(value.MakeList, "1.5", n),
		g.builtin(value.ToNumber, s), g.builtin(value.Upper, p), g.builtin(value.Position, s, n),
		g.builtin(value.Substring, s, "3", "1"), g.builtin(value.Substring, s, "0", "1"),
		g.builtin(value.Min, s, s), g.builtin(value.RandomInt, "2", "1"), g.builtin(value.Append, p, n),
	)
	if g.IntN(3) > 0 {
		g.line("%s(%s);", g.word(token.Write), wrongValue)
		return
	}
	g.line("%s;", pick(g,
		s+"[1] := 'a'", n+"[1] := 1", p+"[0] := 1", p+"[1][1] := 1", "primos[1] := 1", "nada[1] := 1",
		g.builtin(value.Append, n, "1"), g.builtin(value.Append, "nada", "1"), g.builtin(value.Append, "[]", "1"),
		g.builtin(value.Append, "primos", "1"), g.builtin(value.Remove, p, "1000"),
	))
}
