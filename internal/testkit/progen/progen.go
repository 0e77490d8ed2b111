// Package progen makes random IPE programs for property tests.
//
// Each has no syntax error, ends soon, and has one statement on a line. Some of its
// variables change type. Most run to their end, and the rest stop at a run-time error.
package progen

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

// A Sample is a program with enough input for it.
type Sample struct {
	Text    string
	Input   string
	Dialect string
}

// Program returns the program of a seed, in the default dialect.
func Program(seed uint64) Sample { return In(dialect.Builtin().All[0], seed) }

// AnyDialect returns the program of a seed, in a dialect that the seed chooses.
func AnyDialect(seed uint64) Sample {
	all := dialect.Builtin().All
	return In(all[seed%uint64(len(all))], seed)
}

// In returns the program of a seed in a dialect.
func In(d *dialect.Dialect, seed uint64) Sample {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1)), dialect: d, holds: map[string]kind{}}
	g.risk = []int{0, 0, 5, 25}[g.IntN(4)]
	for _, name := range numbers {
		g.line("%s := %d;", name, g.IntN(10))
	}
	for _, name := range texts {
		g.line("%s := %s;", name, g.literal(text))
	}
	g.line("%s tope := %d;", g.word(token.Const), 2+g.IntN(5))
	for range 3 + g.IntN(6) {
		g.stmt()
	}
	var input strings.Builder
	for range g.reads {
		fmt.Fprintln(&input, g.IntN(20)-5)
	}
	return Sample{g.out.String(), input.String(), d.Name}
}

type kind int

const (
	number kind = iota + 1
	text
	truth
)

var (
	numbers = []string{"a", "b", "n", "Total"}
	texts   = []string{"s", "t"}
	shifty  = []string{"u", "v", "w"} // these start with no value, and change type
)

const (
	maxDepth = 4
	maxTurns = 4
)

type generator struct {
	*rand.Rand
	dialect *dialect.Dialect
	out     strings.Builder
	depth   int
	loops   int
	reads   int
	risk    int             // in thousandths: how often a value is of any type at all
	holds   map[string]kind // what each shifty variable surely holds here
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) word(k token.Kind) string { return g.dialect.Spell(k) }

func (g *generator) line(format string, args ...any) {
	fmt.Fprintf(&g.out, "%s%s\n", strings.Repeat("    ", g.depth), fmt.Sprintf(format, args...))
}

// body writes a block, which may or may not run, and may run again.
func (g *generator) body(last string) {
	g.depth++
	clear(g.holds)
	for range g.IntN(4) {
		g.stmt()
	}
	if last != "" {
		g.line("%s", last)
	}
	clear(g.holds)
	g.depth--
}

func (g *generator) stmt() {
	switch roll := g.IntN(20); {
	case roll < 3 && g.depth < maxDepth:
		g.branch()
	case roll < 7 && g.depth < maxDepth:
		g.loops++
		g.loop(fmt.Sprintf("i%d", g.loops), 1+g.IntN(maxTurns))
		g.loops--
	case roll < 11:
		write := g.word(pick(g, token.Write, token.WriteString))
		g.line("%s(%s);", write, g.expr(pick(g, number, number, text, truth), 2))
	case roll < 14:
		name, k := pick(g, shifty...), pick(g, number, text, truth)
		g.line("%s := %s;", name, g.expr(k, 2))
		g.holds[name] = k
	default:
		g.simple()
	}
}

func (g *generator) simple() {
	switch name := pick(g, numbers...); g.IntN(12) {
	case 0:
		g.line("%s;", pick(g, name+"++", name+"--", "++"+name, "--"+name))
	case 1, 2:
		g.line("%s %s %s;", name, pick(g, "+:=", "-:=", "*:="), g.expr(number, 1))
	case 3:
		g.line("%s %s %d;", name, pick(g, "/:=", "//:=", "%:="), 1+g.IntN(7))
	case 4:
		g.line("%s := %s;", pick(g, texts...), g.expr(text, 1))
	case 5:
		g.reads += 1 << (2 * g.loops)
		if g.IntN(2) == 0 {
			g.line("%s(%s);", g.word(token.Read), name)
		} else {
			g.line("%s(%s);", g.word(token.ReadString), pick(g, texts...))
		}
	case 6:
		g.line("%s;", pick(g, g.word(token.Clear), g.word(token.Place)+"(3, 4.5)", g.word(token.Style)+"('rojo')"))
	default:
		g.line("%s := %s;", name, g.expr(number, 3))
	}
}

func (g *generator) branch() {
	switch g.IntN(5) {
	case 0:
		g.line("%s (%s %s 3)", g.word(token.Switch), pick(g, numbers...), g.word(token.Mod))
		g.depth++
		for _, label := range []string{"0", "2", "-1", pick(g, numbers...)}[:g.IntN(5)] {
			g.line("%s %s:", g.word(token.Label), label)
			g.body("")
		}
		if g.IntN(2) == 0 {
			g.line("%s:", g.word(token.Default))
			g.body("")
		}
		g.depth--
		g.line("%s", g.word(token.EndSwitch))
	default:
		g.line("%s (%s) %s", g.word(token.If), g.expr(truth, 2), g.word(token.Then))
		g.body("")
		if g.IntN(2) == 0 {
			g.line("%s", g.word(token.Else))
			g.body("")
		}
		g.line("%s%s", g.word(token.EndIf), pick(g, "", ";"))
	}
}

// loop writes a loop of at most some turns. Nothing else assigns its counter.
func (g *generator) loop(counter string, turns int) {
	form := g.IntN(5)
	if form < 2 {
		bounds := fmt.Sprintf("1 %s %d", g.word(token.To), turns-g.IntN(2))
		if form == 1 {
			bounds = fmt.Sprintf("%d %s 1 %s -%s", turns, g.word(token.To), g.word(token.Step), pick(g, "1", "1.5"))
		}
		g.line("%s %s %s %s %s", g.word(token.For), counter, g.word(token.From), bounds, g.word(token.Do))
		g.body("")
		g.line("%s", g.word(token.EndFor))
		g.line("%s(%s);", g.word(token.Write), counter)
		return
	}
	g.line("%s := 0;", counter)
	switch next := counter + " := " + counter + " + 1;"; form {
	case 2:
		clear(g.holds)
		g.line("%s (%s < %d %s %s) %s", g.word(token.While), counter, turns,
			g.word(token.And), pick(g, "tope > 0", g.atom(truth, 1)), g.word(token.Do))
		g.body(next)
		g.line("%s", g.word(token.EndWhile))
	case 3:
		g.line("%s", g.word(token.Repeat))
		g.body(next)
		g.line("%s (%s >= %d);", g.word(token.Until), counter, turns)
	default:
		g.line("%s", g.word(token.Do))
		g.body(next)
		g.line("%s (%s < %d);", g.word(token.While), counter, turns)
	}
}
