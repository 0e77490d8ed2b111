package interp_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/run"
)

// A pascalWriter makes a random Mini-Pascal program and, apart from any stack, the functions that do what it does.
// One that meets a run-time error panics with its code.
type pascalWriter struct {
	*rand.Rand
	ints  map[string]int64
	lists map[string][]int64
	s     []rune
	x     float64
	out   strings.Builder
}

type errorCode string

func oneOf[T any](g *pascalWriter, choices ...T) T { return choices[g.IntN(len(choices))] }

func inRange[T any](items []T, i int64) *T {
	if i < 0 || i >= int64(len(items)) {
		panic(errorCode("E510"))
	}
	return &items[i]
}

var exactOperators = map[string]func(z, x, y *big.Int) *big.Int{
	"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "div": (*big.Int).Quo, "mod": (*big.Int).Rem,
}

func exactly(sign string, x, y int64) int64 {
	if y == 0 && len(sign) > 1 {
		panic(errorCode("E307"))
	}
	z := exactOperators[sign](new(big.Int), big.NewInt(x), big.NewInt(y))
	if !z.IsInt64() {
		panic(errorCode("E405"))
	}
	return z.Int64()
}

func (g *pascalWriter) integer(depth int) (string, func() int64) {
	name, list := oneOf(g, "a", "b"), oneOf(g, "v", "w")
	switch kind := g.IntN(4 + 4*min(depth, 1)); kind {
	case 0, 1:
		n := oneOf[int64](g, 1, 2, 3, 7, 10, 3037000500)
		return fmt.Sprint(n), func() int64 { return n }
	case 2:
		return name, func() int64 { return g.ints[name] }
	case 3:
		return "len(" + list + ") * len(s)", func() int64 { return int64(len(g.lists[list]) * len(g.s)) }
	case 4:
		text, i := g.integer(depth - 1)
		return fmt.Sprintf("%s[(%s) mod 2]", list, text), func() int64 { return *inRange(g.lists[list], i()%2) }
	case 5:
		text, x := g.integer(depth - 1)
		return "-(" + text + ")", func() int64 { return exactly("-", 0, x()) }
	}
	sign := oneOf(g, "+", "+", "-", "*", "div", "mod")
	left, x := g.integer(depth - 1)
	right, y := g.integer(depth - 1)
	return fmt.Sprintf("(%s) %s (%s)", left, sign, right), func() int64 { return exactly(sign, x(), y()) }
}

func (g *pascalWriter) condition(depth int) (string, func() bool) {
	if depth > 0 && g.IntN(2) == 0 {
		left, x := g.condition(depth - 1)
		right, y := g.condition(depth - 1)
		word := oneOf(g, "and", "or")
		return fmt.Sprintf("%s %s (%s)", left, word, right), func() bool {
			p, q := x(), y()
			return p && q || word == "or" && (p || q)
		}
	}
	left, x := g.integer(1)
	right, y := g.integer(1)
	sign := oneOf(g, "<", ">", "=", "<=", ">=", "<>")
	return left + sign + right, func() bool {
		p, q := x(), y()
		return p < q && strings.Contains(sign, "<") || p > q && strings.Contains(sign, ">") || p == q && strings.Contains(sign, "=")
	}
}

func (g *pascalWriter) statement(depth int) (string, func()) {
	name, list := oneOf(g, "a", "b"), oneOf(g, "v", "w")
	text, value := g.integer(2)
	switch g.IntN(8 + 3*min(depth, 1)) {
	case 0:
		return name + " := " + text + ";", func() { g.ints[name] = value() }
	case 1:
		return list + ".append(" + text + ");", func() { g.lists[list] = append(g.lists[list], value()) }
	case 2:
		return list + "[1] := " + text + ";", func() { g.lists[list][1] = value() }
	case 3:
		return list + " := v;", func() { g.lists[list] = slices.Clone(g.lists["v"]) }
	case 4:
		more := oneOf(g, `""`, `" "`, `"  año "`, `' '`, `'ñ'`, `'''`, "'\t'", `"// LABEL L0"`)
		return "s := s + " + more + " + s[0];", func() { g.s = append(append(g.s, []rune(more[1:len(more)-1])...), g.s[0]) }
	case 5:
		return "x := -x * 1.5 + 2. div 8. - 0.5;", func() { g.x = float64(-g.x*1.5) + 0.25 - 0.5 }
	case 6, 7:
		return "write(" + text + ", s, x);", func() { fmt.Fprintf(&g.out, "%d %s %.6g\n", value(), string(g.s), g.x) }
	case 8:
		counter := fmt.Sprint("k", depth)
		body, turn := g.block(depth - 1)
		return fmt.Sprintf("%s := 0; while %[1]s < 3 do begin %s %[1]s := %[1]s + 1; end", counter, body), func() { turn(); turn(); turn() }
	}
	test, holds := g.condition(2)
	text, yes := g.block(depth - 1)
	other, no := "", func() {}
	if g.IntN(2) == 0 {
		other, no = g.block(depth - 1)
		other = " else " + other
	}
	return "if " + test + " then " + text + other, func() { map[bool]func(){true: yes, false: no}[holds()]() }
}

func (g *pascalWriter) block(depth int) (string, func()) {
	text, actions := "begin\n", []func(){}
	for range g.IntN(3 + 2*depth) {
		line, action := g.statement(depth)
		text, actions = text+line+"\n", append(actions, action)
	}
	return text + "end", func() {
		for _, action := range actions {
			action()
		}
	}
}

// randomPascal returns a program, and its output followed by the code of its error.
func randomPascal(seed uint64) (text, want string) {
	g := &pascalWriter{
		Rand: rand.New(rand.NewPCG(seed, 8)), s: []rune("é"),
		ints: map[string]int64{"a": 5, "b": 2}, lists: map[string][]int64{"v": {4, 9}, "w": {4, 9}},
	}
	body, action := g.block(3)
	text = "program p; var a, b, k1, k2, k3: integer; v, w: list of integer; s: string; x: real;\n" +
		`begin a := 5; b := 2; v.append(4); v.append(9); w := v; s := "é"; ` + body + " end."
	defer func() {
		want = g.out.String()
		if failure := recover(); failure != nil {
			want += "<" + string(failure.(errorCode)) + ">"
		}
	}()
	action()
	return text, ""
}

var errorLine = regexp.MustCompile(`:\d+>$`)

func TestRoundTripThroughTheInternalForm(t *testing.T) {
	finished := 0
	for seed := range uint64(300) {
		text, want := randomPascal(seed)
		listing := listingOf(t, "a.mpas", text)
		form := strings.Join(listing, []string{"\n", "\r\n"}[seed%2])
		for name, program := range map[string]string{"a.mpas": text, "a.fi": form} {
			if got := errorLine.ReplaceAllString(outcomeOf(t, name, program, ""), ">"); got != want {
				t.Fatalf("seed %d:\n%s\n got %q\nwant %q", seed, program, got, want)
			}
		}
		if !slices.Equal(listingOf(t, "a.fi", form), listing) {
			t.Fatalf("seed %d: the internal form does not list as itself:\n%s", seed, form)
		}
		if strings.HasSuffix(want, "\n") {
			finished++
		}
	}
	if finished < 60 {
		t.Errorf("only %d programs wrote something and ended well", finished)
	}
}

func TestStackMachineGoesBackThroughTheSameStates(t *testing.T) {
	for seed := range uint64(30) {
		text, _ := randomPascal(seed)
		var out strings.Builder
		s := compiled(t, "a.mpas", text).Start(run.Env{Output: &out, History: run.MaxHistory})
		forward, back := run.Step, run.StepBack
		if seed%2 == 0 {
			forward, back = run.StepInstruction, run.StepBackInstruction
		}
		// It stops short of the end, so that the last state is one that it has arrived at.
		steps := 0
		for ahead := compiled(t, "a.mpas", text).Start(run.Env{}); steps < 150 && ahead.Resume(t.Context(), forward).Reason == run.Arrived; {
			steps++
		}
		var states []string
		for range steps {
			s.Resume(t.Context(), forward)
			states = append(states, stateOf(s))
		}
		written := out.String()
		for i := len(states) - 2; i >= 0; i-- {
			s.Resume(t.Context(), back)
			if stateOf(s) != states[i] {
				t.Fatalf("seed %d, step %d:\n got %s\nwant %s", seed, i, stateOf(s), states[i])
			}
		}
		if out.String() != written {
			t.Fatalf("seed %d: going back wrote something", seed)
		}
	}
}

// Snapshots share the pages of a list, so a later write must not show in an earlier one.
func TestGoingBackOverWritesToALargeList(t *testing.T) {
	text := pascal(`while a < 8000 do begin l.append("a"); a := a + 1; end
		while b < 8000 do begin l[b * 7 mod 8000] := l[b * 7 mod 8000] + 'b'; b := b + 1; end
		write(b);`)
	p := compiled(t, "a.mpas", text)
	s, sites := p.Start(run.Env{History: 8 << 20}), p.Code().Sites
	s.SetBreakpoints([]run.Breakpoint{{Site: sites[4], Condition: "b mod 2000 = 0"}, {Site: sites[6]}})
	var states []string
	for range 5 {
		s.Resume(t.Context(), run.Continue)
		states = append(states, stateOf(s))
	}
	if got := [2]int{strings.Count(states[1], `"ab"`), strings.Count(states[4], `"ab"`)}; got[0] < 2000 || got[1] < 8000 {
		t.Fatalf("%v elements have changed", got)
	}
	for i := 3; i >= 0; i-- {
		s.Resume(t.Context(), run.ContinueBack)
		if stateOf(s) != states[i] {
			t.Fatalf("going back to stop %d gives another state", i)
		}
	}
}
