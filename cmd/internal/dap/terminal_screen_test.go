//go:build unix

package dap

import (
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
	"example.com/ipe/internal/testkit/termtest"
)

const (
	twoQuestions = "escribir('a: ');\nleer(a);\nescribir('b: ');\nleer(b);\nescribir(a + b);"
	hint         = " En pausa: la lectura aún no se ha ejecutado. Pulsa F10."
	tallMenu     = "_borrar; _lugar(12, 1); escribir('uno'); _lugar(15, 1); escribir('dos'); leer(n); _lugar(15, 1);"
)

// shows waits until the whole screen has these rows.
func (p *pane) shows(rows ...string) {
	p.Helper()
	for want := strings.Join(rows, "\n"); ; {
		got := termtest.Render(p.shown, int(paneSize.Rows), int(paneSize.Cols))
		if got == want {
			return
		}
		if !p.more() {
			p.Fatalf("the screen is\n%s\nand not\n%s", got, want)
		}
	}
}

func TestTypingAtAStopBeforeARead(t *testing.T) {
	c, p := inPane(t, twoQuestions, nil, 2, 4)
	c.Stopped("breakpoint")
	p.shows("a: ▏" + hint)
	p.press("8\x1b[21~\x1b[H1")
	p.shows("a: 1▏8" + hint)
	p.press("\r")
	p.shows("a: 18", "▏"+hint)
	c.Move("next", "step")
	p.shows("a: 18", "▏")
	c.Move("continue", "breakpoint")
	p.press("1")
	p.shows("a: 18", "b: 1▏"+hint)
	c.Move("stepBack", "step")
	p.shows("a: 18", "b: 1▏")
	c.Move("continue", "breakpoint")
	c.Go("continue")
	p.press("2\r")
	c.Exited(0)
	p.shows("a: 18", "b: 12", "30", "▏")
}

func TestTheHintSpoilsNothing(t *testing.T) {
	margin := strings.Repeat(" ", 49)
	for name, c := range map[string]struct {
		draws         string
		paused, after []string
	}{
		"text to its right": {
			"escribir('|    |'); _lugar(1, 3);", []string{"| ▏" + hint + "   |"}, []string{"| ▏   |"},
		},
		"no room on its row": {
			"_lugar(1, 50);", []string{margin + "▏", hint}, []string{margin + "▏"},
		},
		"nor on the next": {
			"escribir('\\nx'); _lugar(1, 50);",
			[]string{margin + "▏ …se ha ejecutado. Pulsa F10.", "x"}, []string{margin + "▏", "x"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			client, p := inPane(t, c.draws+"\nleer(a);", nil, 2)
			client.Stopped("breakpoint")
			p.shows(c.paused...)
			client.Go("next")
			p.shows(c.after...)
		})
	}
}

func TestNothingTypedSurvivesARestart(t *testing.T) {
	for _, keys := range []string{"77", "77\r88\r9"} {
		c, p := inPane(t, twoQuestions, nil, 2)
		c.Stopped("breakpoint")
		p.press(keys)
		p.see("77", 1)
		c.Do("restart", nil)
		c.Stopped("breakpoint")
		p.see("\na: ", 1)
		c.Go("continue")
		p.press("1\r5")
		p.see("b: 5", 1)
		c.Do("restart", nil)
		c.Stopped("breakpoint")
		p.see("\na: ", 2)
		c.Go("continue")
		p.press("1\r2\r")
		c.Exited(0)
		p.wait()
		screen := termtest.Render(p.shown, int(paneSize.Rows), int(paneSize.Cols))
		contains(t, screen, "a: 1\nb:\na: 1\nb: 2\n3\n")
		equal(t, "a hint is left", strings.Contains(screen, "F10"), false)
	}
}

func TestTheTerminalIsNamedAfterTheFile(t *testing.T) {
	c := editor(t, args{"supportsRunInTerminalRequest": true})
	c.Launch(save(t, adder), nil)
	equal(t, "title", daptest.Decode[dap.RunInTerminalRequestArguments](c, terminalRequest(c).Arguments).Title, "prog.e")
}

func TestATerminalThatNeverStarts(t *testing.T) {
	t.Parallel()
	c := editor(t, args{"supportsRunInTerminalRequest": true})
	c.Launch(save(t, adder), args{"input": "1 2", "inputEvents": true})
	c.Respond(terminalRequest(c), "")
	c.AwaitOutput("important", "tarda en abrirse", 1)
	equal(t, "it has given up", strings.Contains(c.Output("important"), "No se ha podido"), false)
	contains(t, string(c.Event("ipe/console")), inDebugConsole)
	c.Exited(0)
	contains(t, c.Output("important"), "no ha respondido a tiempo")
	equal(t, "output", c.Output("stdout"), "a: 3")
}

func TestASmallTerminalIsReportedAtTheEnd(t *testing.T) {
	c, p := inPane(t, tallMenu, args{"input": "1", "inputEvents": true})
	c.Exited(0)
	shown, _ := p.wait()
	equal(t, "messages", strings.Count(shown, "necesita 15 filas y solo hay 12"), 1)
	equal(t, "an event for another editor", c.Seen("ipe/terminalSize"), false)
}

func TestVSCodeIsAskedForRoom(t *testing.T) {
	for rows, tooSmall := range map[uint16]bool{16: false, 14: true} {
		c := editor(t, args{"supportsRunInTerminalRequest": true, "clientID": "vscode"})
		c.Launch(save(t, tallMenu), args{"input": "1", "inputEvents": true})
		p := openPane(t, c)
		equal(t, "event", string(c.Event("ipe/terminalSize")), `{"rows":12,"wantedRows":16}`)
		if err := pty.Setsize(p.master, &pty.Winsize{Rows: rows, Cols: paneSize.Cols}); err != nil {
			t.Fatal(err)
		}
		if tooSmall {
			contains(t, string(c.Event("ipe/terminalTooSmall")), "necesita 15 filas y solo hay 14")
		}
		c.Exited(0)
		shown, _ := p.wait()
		equal(t, "another complaint", c.Seen("ipe/terminalTooSmall") || strings.Contains(shown, "pequeño"), false)
	}
}
