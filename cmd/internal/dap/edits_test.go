package dap

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-dap"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/daptest"
)

const threeLines = "a := 1;\nb := 2;\nc := 3;\n"

func TestRestartWithAnErrorEndsTheDebugging(t *testing.T) {
	c, path := launch(t, threeLines, nil, 2)
	c.Stopped("breakpoint")
	write(t, path, "a := ;")
	c.Do("restart", nil)
	c.Exited(exitInterrupted)
	contains(t, c.Output("important"), "tiene errores")
}

func TestRestartKeepsBreakpointsOnTheirLines(t *testing.T) {
	c, path := launch(t, threeLines, nil, 2)
	c.Stopped("breakpoint")
	write(t, path, "leer(z);\n\n"+threeLines)
	c.Do("restart", args{"arguments": args{"program": path, "input": "5"}})
	c.Stopped("breakpoint") // although this client has not answered the second "initialized"
	equal(t, "the new run", state(c), "4: z=5 a=1")
}

func TestRestartAsksForTheBreakpointsAgain(t *testing.T) {
	c, path := launch(t, threeLines, nil, 2)
	c.Stopped("breakpoint")
	write(t, path, threeLines+"d := 4;\n")
	c.Do("restart", nil)
	c.Event("initialized")
	c.Do("configurationDone", nil)
	c.Stopped("breakpoint")
	c.Refused("configurationDone", nil, "una vez")
}

func TestPlacesAreThoseOfTheEditedText(t *testing.T) {
	const edited = "@ nota\nz := 0;\n  a := 1;\nb := 20;\nc := 3;\n"
	for name, edit := range map[string]func(*daptest.Client, string){
		"saved":   func(_ *daptest.Client, path string) { write(t, path, edited) },
		"unsaved": func(c *daptest.Client, _ string) { c.Do("ipe/edited", args{"text": edited}) },
	} {
		t.Run(name, func(t *testing.T) {
			c, path := enter(t, threeLines)
			edit(c, path)
			top := c.Stack()[0]
			equal(t, "the stop", fmt.Sprint(top.Line, top.Column), "3 3")
			contains(t, c.Output("console"), "El archivo ha cambiado")

			set := c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 2}, dap.SourceBreakpoint{Line: 5})
			equal(t, "breakpoints", fmt.Sprint(set[0].Line, set[0].Verified, set[1].Line, set[1].Verified), "2 false 5 true")
			contains(t, set[0].Message, "es nueva")
			moves(t, c, "next", "step", "4: a=1")
			moves(t, c, "continue", "breakpoint", "5: a=1 b=2")

			c.Do("restart", nil)
			c.Do("configurationDone", nil)
			c.Stopped("breakpoint")
			equal(t, "the new run", state(c), "2:")
			moves(t, c, "continue", "breakpoint", "5: z=0 a=1 b=20")
		})
	}
}

func TestVSCodeIsGivenNoRangeToSelect(t *testing.T) {
	for client, want := range map[string]int{"vscode": 0, "neovim": 2} {
		c := editor(t, args{"clientID": client})
		c.Launch(save(t, threeLines), nil, 2)
		c.Stopped("breakpoint")
		equal(t, client, c.Stack()[0].EndLine, want)
	}
}

func TestAStopBeforeAReadSaysSo(t *testing.T) {
	c, _ := launch(t, "a := 1;\nleer(b);\nc := 3;\n", args{"stopOnEntry": true})
	c.Stopped("entry")
	said := func() int { return strings.Count(c.Output("console"), "aún no se ha ejecutado") }
	equal(t, "at an assignment", said(), 0)
	c.Move("next", "step")
	equal(t, "at the read", said(), 1)
	c.Go("next")
	c.AwaitOutput("console", "espera un número", 1)
	c.Evaluate("repl", "2")
	c.Stopped("step")
	c.Move("stepBack", "step")
	equal(t, "at a read that has its answer", said(), 1)
}

func TestLanguageOfAnUnknownExtension(t *testing.T) {
	path := write(t, save(t, "")+".pas", "program p; var n: integer; begin write(7); end.")
	c := editor(t, nil)
	c.Refused("launch", args{"program": path, "languageId": "cobol"}, "minipascal")
	c.Launch(path, args{"languageId": "minipascal"})
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "7\n")
}

// Whatever lines are added and removed, each that stays is found, both ways, and no place leaves the text.
func TestLineMapFollowsRandomEdits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var before, after []string
		for i := range 1 + random.IntN(30) {
			line := fmt.Sprintf("año%d := %d;", i, i)
			switch random.IntN(5) {
			case 0:
				before = append(before, line)
			case 1:
				after = append(after, line)
			default:
				before, after = append(before, line), append(after, strings.Repeat(" ", random.IntN(3))+line)
			}
		}
		a, b := source.New("", strings.Join(before, "\n")), source.New("", strings.Join(after, "\r\n"))
		forward, back := mapLines(a, b)
		for i, line := range before {
			j := slices.IndexFunc(after, func(other string) bool { return strings.TrimSpace(other) == line })
			there, _ := forward.line(i)
			if home, _ := back.line(max(j, 0)); j >= 0 && (there != j || home != i) {
				t.Fatalf("line %d went to %d, not %d, and came back to %d:\n%s\n--\n%s", i, there, j, home, a.Text, b.Text)
			}
		}
		for offset := range len(a.Text) + 1 {
			if now, _ := forward.offset(offset); now < 0 || now > len(b.Text) {
				t.Fatalf("offset %d went to %d of %q", offset, now, b.Text)
			}
		}
	}
}
