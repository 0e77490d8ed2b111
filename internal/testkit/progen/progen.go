// Package progen makes random IPE programs for property tests.
//
// Each has no syntax error, ends soon, and has one statement on a line. Some of its
// variables change type. Most run to their end, and the rest stop at a run-time error.
// A seed gives the same tree in every plain dialect, and another in every twin.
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

// Plus returns the program of a seed, in the twin of the default dialect.
func Plus(seed uint64) Sample { return In(dialect.Builtin().All[0].Twin(), seed) }

// AnyTwin returns the program of a seed, in a twin that the seed chooses.
func AnyTwin(seed uint64) Sample {
	all := dialect.Builtin().All
	return In(all[seed%uint64(len(all))].Twin(), seed)
}

// In returns the program of a seed in a dialect. In a twin, it has subprograms and lists.
func In(d *dialect.Dialect, seed uint64) Sample {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1)), dialect: d}
	var program string
	if d.Plus {
		program = g.plusProgram()
	} else {
		program = g.plainProgram()
	}
	var input strings.Builder
	for range g.reads {
		fmt.Fprintln(&input, g.IntN(20)-5)
	}
	return Sample{program, input.String(), d.Name}
}

func (g *generator) plainProgram() string {
	g.scope = newScope()
	g.numbers, g.texts = []string{"a", "b", "n", "Total"}, []string{"s", "t"}
	g.risk = []int{0, 0, 5, 25}[g.IntN(4)]
	for _, name := range g.numbers {
		g.line("%s := %d;", name, g.IntN(10))
	}
	for _, name := range g.texts {
		g.line("%s := %s;", name, g.literal(text))
	}
	g.line("%s tope := %d;", g.word(token.Const), 2+g.IntN(5))
	for range 3 + g.IntN(6) {
		g.stmt()
	}
	return g.out.String()
}

type kind int

const (
	number kind = iota + 1
	text
	truth
	row   // a list of sureLength numbers or more
	grid  // a list of sureLength rows or more
	mixed // any list
)

var shifty = []string{"u", "v", "w"} // these start with no value, and change type

const (
	maxDepth = 4
	maxTurns = 4
)

type generator struct {
	*rand.Rand
	*scope      // the one that is being written
	dialect     *dialect.Dialect
	risk        int // in thousandths: how often a value is of any type at all
	subprograms []*subprogram
}

// A scope is the main program or a subprogram.
type scope struct {
	numbers, texts, rows, grids []string        // the variables that keep their kind
	holds                       map[string]kind // what each shifty variable surely holds here

	out   strings.Builder
	depth int
	loops int
	reads int // at most, in one run of the scope
	steps int // about as many statements, at most

	owner      *subprogram   // nil for the main program
	callable   []*subprogram // those that never lead back here
	recursions int           // how many more calls to the owner's cycle may be written
}

func newScope() *scope { return &scope{holds: map[string]kind{}} }

// turns returns how often the line that is being written may run, in one run of the scope.
func (s *scope) turns() int { return 1 << (2 * s.loops) }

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
	if g.owner != nil && g.IntN(5) == 0 {
		g.earlyReturn(last == "")
	}
	if last != "" {
		g.line("%s", last)
	}
	clear(g.holds)
	g.depth--
}

func (g *generator) stmt() {
	g.steps += g.turns()
	if g.dialect.Plus && g.IntN(2) == 0 {
		g.plusStmt()
		return
	}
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
	switch name := pick(g, g.numbers...); g.IntN(12) {
	case 0:
		g.line("%s;", pick(g, name+"++", name+"--", "++"+name, "--"+name))
	case 1, 2:
		g.line("%s %s %s;", name, pick(g, "+:=", "-:=", "*:="), g.expr(number, 1))
	case 3:
		g.line("%s %s %d;", name, pick(g, "/:=", "//:=", "%:="), 1+g.IntN(7))
	case 4:
		g.line("%s := %s;", pick(g, g.texts...), g.expr(text, 1))
	case 5:
		g.reads += g.turns()
		if g.IntN(2) == 0 {
			g.line("%s(%s);", g.word(token.Read), name)
		} else {
			g.line("%s(%s);", g.word(token.ReadString), pick(g, g.texts...))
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
		g.line("%s (%s %s 3)", g.word(token.Switch), pick(g, g.numbers...), g.word(token.Mod))
		g.depth++
		for _, label := range []string{"0", "2", "-1", pick(g, g.numbers...)}[:g.IntN(5)] {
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
