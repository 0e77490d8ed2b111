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

var need = regexp.MustCompile(`need (.*)`)

// An emitter writes the code of one form.
type emitter struct {
	form.Follower
	result string // the name of what it computes
	giveUp string // the statement for what it cannot do
}

// code returns the statements of the form. Unless they choose the next instruction, they end with a text.
func (e emitter) code(then string) string {
	var code string
	switch {
	case setters[e.Single] != "":
		code = setters[e.Single] + "\n*r.at(in.a), in = $x, in.next()\n$then"
	case effects[e.Single] != "":
		code = effects[e.Single] + "\nin = in.next()\n$then"
	case shared[e.Single] != "":
		code = "goto " + shared[e.Single]
	default:
		code = e.branch(branches[e.Single])
	}
	operands := map[form.Side]string{form.Left: "*r.at(in.b)", form.Right: "*r.at(in.c)"}
	operands[e.From] = "x"
	bits := "*r.bits(in.b)"
	if e.From == form.Left {
		bits = "math.Float64bits(x)"
	}
	code = need.ReplaceAllString(code, "if !($1) {\n"+e.giveUp+"\n}")
	return strings.NewReplacer(
		"$L", operands[form.Left], "$R", operands[form.Right], "$bits", bits,
		"$r", "*r.at(in.c + 1)", "$x", e.result, "$then", then,
	).Replace(code)
}

func (e emitter) branch(b branch) string {
	goOn := "in = in.next()\ncontinue"
	if e.Single == form.Label {
		goOn = "in = in.next()\nif in.single == form.Label {\ngoto label\n}\ncontinue"
	}
	code := b.compute
	if b.jumps != "" {
		code += "\nif " + b.jumps + " {\n" + b.onJump + "\n" + e.jump() + "\n}"
	}
	code += "\nif " + b.stays + " {\n" + b.onStay + "; " + goOn + "\n}"
	if b.atoms != "" {
		code += "\nif " + b.atoms + " {\nif math.Float64bits(a) " + b.operator + " math.Float64bits(b) {\ngoto jump\n}\n" + goOn + "\n}"
	}
	return code + "\n" + e.giveUp
}

// jump returns the statements that take one. The usual ones are written out, which saves the processor two of its own.
func (e emitter) jump() string {
	if e.Single == form.ForLoop {
		return "in = in.target()\n" + tick
	}
	return "if in.aux&goesBack == 0 {\nin = in.target()\ncontinue\n}\nin = in.target()\n" + tick
}

func alone(q form.Single) emitter {
	return emitter{form.Follower{Single: q}, "x", "goto assist"}
}

func fastLoop() string {
	var out strings.Builder
	out.WriteString(top)
	add := func(number uint16, code string) { fmt.Fprintf(&out, "case %d:\n%s\n", number, code) }
	for q := form.Slow + 1; q <= form.Return; q++ {
		add(uint16(q), alone(q).code("continue"))
	}
	for leader := form.Move; leader <= form.LastLeader; leader++ {
		for i, follower := range form.Followers {
			if leader.HasResult() || follower.From == form.Neither {
				// What the second cannot do as a follower, it tries again on its own.
				second := emitter{follower, "y", "continue"}.code("continue")
				add(form.Pair(leader, i), alone(leader).code("{\n"+second+"\n}"))
			}
		}
	}
	fmt.Fprintf(&out, bottom, alone(form.Label).code(""))
	return out.String()
}
