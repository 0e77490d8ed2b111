package progen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/token"
)

// This file writes the subprograms of a twin's program, and the calls to them.
//
// They are written in groups, and call only those of earlier groups, unless the group is a cycle. Each member
// of a cycle takes first the parameter fuel, which nothing assigns. It returns at once when that is zero, and
// passes one less to the other members. So every program ends.

const (
	fuel          = "nivel"
	maxFuel       = 3
	maxRecursions = 2   // calls to its own cycle, in one body
	maxCallSteps  = 300 // what one call, with the loops round it, may add to the steps of its scope
)

type subprogram struct {
	name   string
	gives  kind // zero for a procedure
	params []param
	cycle  []*subprogram // itself included; nil if it is not recursive

	reads, steps int // of one call, as in a scope
}

type param struct {
	kind kind
	mode mode
}

type mode int

const (
	byValue mode = iota
	byRef
	result // by reference, and assigned before it is read
)

var signatures = [][]param{
	{},
	{{number, byValue}},
	{{row, byValue}},
	{{text, byValue}, {number, byValue}},
	{{number, byValue}, {grid, byValue}, {row, byValue}},
	{{number, byRef}},
	{{number, byRef}, {number, byRef}},
	{{number, byRef}, {number, byValue}},
	{{text, byRef}},
	{{row, byRef}, {number, byValue}},
	{{row, byRef}, {row, byValue}},
	{{row, byValue}, {row, byRef}},
	{{row, byRef}, {row, byRef}},
	{{row, byRef}, {number, byRef}},
	{{grid, byRef}},
	{{grid, byValue}, {number, byRef}},
	{{number, result}, {number, byValue}},
	{{row, result}},
}

// Some are a built-in's. The plain part of the generator calls none of those, and builtin avoids them.
var subprogramNames = []string{
	"f", "g", "calcular", "Mezclar", "paso_doble", "s", "maximo", "lista", "quitar", "position", "tan",
}

// Every scope takes its variables from these, so one name is often of two scopes. Many are soft words somewhere.
var variableNames = map[kind][]string{
	number: {"a", "b", "n", "Total", "x", "ref", "devolver", "function", "valor"},
	text:   {"s", "t", "frase", "funcion", "procedure"},
	row:    {"p", "q", "datos", "lista", "retornar", "return"},
	grid:   {"m", "tabla", "procedimiento", "fin_funcion"},
}

func (g *generator) shuffled(names []string) []string {
	names = slices.Clone(names)
	g.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	return names
}

func (g *generator) plusProgram() string {
	g.risk = pick(g, 0, 0, 0, 3, 10)
	groups := g.planSubprograms()
	var parts []string
	var written []*subprogram
	for _, group := range groups {
		parts = append(parts, g.group(group, written)...)
		written = append(written, group...)
	}
	parts = g.shuffled(parts)

	// The subprograms go anywhere between the statements of the main program.
	g.scope = newScope()
	g.callable = written
	someSubprograms := func(odds int) {
		for len(parts) > 0 && g.IntN(odds) == 0 {
			g.out.WriteString(parts[0])
			parts = parts[1:]
		}
	}
	someSubprograms(2)
	g.line("%s tope := %d;", g.word(token.Const), 2+g.IntN(5))
	g.line("%s primos := [2, 3, 5, 7];", g.word(token.Const))
	g.declare(map[kind]int{number: 3, text: 2, row: 2, grid: 1})
	for _, group := range groups {
		g.callStmt(group[0])
		for range 2 + g.IntN(4) {
			someSubprograms(8)
			g.stmt()
		}
	}
	g.writeVariables()
	someSubprograms(1)
	return g.out.String()
}

func (g *generator) planSubprograms() (groups [][]*subprogram) {
	names := g.shuffled(subprogramNames)
	for range 1 + g.IntN(3) {
		members := pick(g, 0, 0, 0, 1, 1, 2) // of the cycle
		group := make([]*subprogram, max(members, 1))
		for i := range group {
			group[i] = &subprogram{
				name:   names[len(g.subprograms)],
				gives:  pick(g, 0, 0, 0, number, number, number, text, truth, row),
				params: pick(g, signatures...),
			}
			if members > 0 {
				group[i].cycle = group
			}
			g.subprograms = append(g.subprograms, group[i])
		}
		groups = append(groups, group)
	}
	return groups
}

// group returns the text of each member, and notes what a call to one may cost.
func (g *generator) group(members, earlier []*subprogram) (parts []string) {
	reads, steps := 0, 1
	for _, s := range members {
		g.scope = newScope()
		g.owner, g.callable, g.steps = s, earlier, 3
		g.subprogram(s)
		parts = append(parts, g.out.String())
		reads, steps = max(reads, g.reads), max(steps, g.steps)
	}
	for _, s := range members {
		s.reads, s.steps = reads, steps
		if s.cycle != nil {
			const bodies = 1<<maxFuel - 1 // the calls that get past the base case, with maxRecursions each
			s.reads, s.steps = reads*bodies, steps*bodies
		}
	}
	return parts
}

func (g *generator) subprogram(s *subprogram) {
	opener, closer := token.Function, token.EndFunction
	if s.gives == 0 {
		opener, closer = token.Procedure, token.EndProcedure
	}
	g.header(opener, s)
	g.declare(map[kind]int{number: 2, text: 1, row: 1, grid: 1})
	if s.cycle != nil {
		g.line("%s (%s <= 0) %s", g.word(token.If), fuel, g.word(token.Then))
		g.depth++
		g.returnStmt(0)
		g.depth--
		g.line("%s;", g.word(token.EndIf))
		g.recursions = maxRecursions - 1
	}
	for range 1 + g.IntN(4) {
		g.stmt()
	}
	if s.cycle != nil {
		g.recursions++
		g.callStmt(s.cycle[(slices.Index(s.cycle, s)+1)%len(s.cycle)])
	}
	g.changeParameters(s)
	if g.IntN(3) == 0 {
		g.writeVariables()
	}
	if s.gives != 0 && g.IntN(200) >= g.risk {
		g.returnStmt(2)
	}
	g.depth--
	g.line("%s;", g.word(closer))
}

// header writes the first line, and what must come before anything reads a parameter or a constant.
func (g *generator) header(opener token.Kind, s *subprogram) {
	var params, first []string
	if s.cycle != nil {
		params = append(params, fuel)
	}
	for _, p := range s.params {
		name := g.newVariable(p.kind)
		if p.kind == number && p.mode == byValue && g.IntN(6) == 0 {
			name = pick(g, "tope", "pi") // it hides a constant
			g.numbers[len(g.numbers)-1] = name
		}
		if p.mode == result {
			first = append(first, fmt.Sprintf("%s := %s;", name, g.literal(p.kind)))
		}
		if p.mode != byValue {
			name = g.word(token.Ref) + " " + name
		}
		params = append(params, name)
	}
	g.line("%s %s(%s)", g.word(opener), s.name, strings.Join(params, ", "))
	g.depth++
	if g.IntN(6) == 0 && !slices.Contains(g.numbers, "tope") {
		g.line("%s tope := %d;", g.word(token.Const), 1+g.IntN(9))
	}
	for _, line := range first {
		g.line("%s", line)
	}
}

// changeParameters writes to some of them, which a caller must see only if it passed them by reference.
func (g *generator) changeParameters(s *subprogram) {
	seen := map[kind]int{}
	for _, p := range s.params {
		name := (*g.variables(p.kind))[seen[p.kind]]
		seen[p.kind]++
		if g.IntN(3) > 0 {
			g.change(name, p.kind)
		}
	}
}

func (g *generator) newVariable(k kind) string {
	names := g.variables(k)
	free := slices.DeleteFunc(slices.Clone(variableNames[k]), func(name string) bool {
		return slices.Contains(*names, name)
	})
	name := pick(g, free...)
	*names = append(*names, name)
	return name
}

// declare gives the scope as many variables of each kind as it lacks.
func (g *generator) declare(wanted map[kind]int) {
	for _, k := range []kind{number, text, row, grid} {
		for len(*g.variables(k)) < wanted[k] {
			g.line("%s := %s;", g.newVariable(k), g.literal(k))
		}
	}
}

func (g *generator) writeVariables() {
	all := slices.Concat(g.numbers, g.texts, g.rows, g.grids)
	g.line(`%s(%s, '\n');`, g.word(token.Write), strings.Join(all, ", ' ', "))
}

func (g *generator) returnStmt(depth int) {
	if g.owner.gives == 0 {
		g.line("%s;", g.word(token.Return))
		return
	}
	g.line("%s %s;", g.word(token.Return), g.expr(g.owner.gives, depth))
}

// earlyReturn leaves the subprogram from inside a block. If more of the block follows, it does so on a condition.
func (g *generator) earlyReturn(endsBlock bool) {
	if endsBlock && g.IntN(2) == 0 {
		g.returnStmt(1)
		return
	}
	g.line("%s (%s) %s", g.word(token.If), g.expr(truth, 1), g.word(token.Then))
	g.depth++
	g.returnStmt(1)
	g.depth--
	g.line("%s;", g.word(token.EndIf))
}

// callee returns a subprogram that suits and that may be called here, or nil.
func (g *generator) callee(suits func(*subprogram) bool) *subprogram {
	var choices []*subprogram
	for _, s := range g.callable {
		if s.steps*g.turns() <= maxCallSteps {
			choices = append(choices, s)
		}
	}
	if g.recursions > 0 && g.loops == 0 {
		choices = append(choices, g.owner.cycle...)
	}
	choices = slices.DeleteFunc(choices, func(s *subprogram) bool { return !suits(s) })
	if len(choices) == 0 {
		return nil
	}
	return pick(g, choices...)
}

// call returns a call, and the places that it passes by reference. Its result parameter takes unset, if that is a name.
func (g *generator) call(s *subprogram, depth int, unset string) (call string, changed []place) {
	var args []string
	switch {
	case s.cycle == nil:
	case slices.Contains(s.cycle, g.owner):
		g.recursions--
		args = append(args, fuel+" - 1")
	default:
		args = append(args, strconv.Itoa(1+g.IntN(maxFuel)))
	}
	g.reads += s.reads * g.turns()
	g.steps += s.steps * g.turns()
	for _, p := range s.params {
		switch {
		case p.mode == byValue:
			args = append(args, g.expr(p.kind, depth))
		case p.mode == result && unset != "":
			args = append(args, unset)
		default:
			changed = append(changed, g.placeBeside(changed, p.kind, depth))
			args = append(args, changed[len(changed)-1].text)
		}
	}
	return s.name + "(" + strings.Join(args, ", ") + ")", changed
}

// callAmongOperands returns a call of a function. Often what it changes is also read before and after it.
func (g *generator) callAmongOperands(s *subprogram, depth int) string {
	call, changed := g.call(s, depth, "")
	if len(changed) == 0 || g.IntN(2) == 0 {
		return call
	}
	root := changed[0].root
	if s.gives == number && slices.Contains(g.numbers, root) {
		return fmt.Sprintf("(%s + %s * %[1]s)", root, call)
	}
	return fmt.Sprintf("[%s, %s, %[1]s][2]", root, call)
}

func (g *generator) callStmt(s *subprogram) {
	unset := ""
	if len(s.params) > 0 && s.params[0].mode == result {
		unset = fmt.Sprint("nuevo", g.IntN(100))
	}
	call, changed := g.call(s, 1, unset)
	switch {
	case s.gives == 0 || g.IntN(10) == 0:
		g.line("%s;", call)
	case len(changed) > 0:
		g.line("%s(%s, %s, %[2]s);", g.word(token.Write), changed[0].root, call)
	default:
		g.line("%s(%s);", g.word(token.Write), call)
	}
	if unset != "" {
		g.line("%s(%s);", g.word(token.Write), unset)
	}
}
