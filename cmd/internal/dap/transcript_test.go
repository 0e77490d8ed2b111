package dap

import (
	"testing"

	"example.com/ipe/internal/testkit/daptest"
)

// told is a transcript without its program.
type told struct{ Outcome, Input, Output, Seed string }

func transcriptOf(c *daptest.Client) told {
	body := c.Event("ipe/transcript")
	c.Next() // the exit
	return daptest.Decode[told](c, body)
}

func TestTranscriptHasNoRejectedAnswer(t *testing.T) {
	for typed, want := range map[string]string{
		"12\n30":             "12\n30\n",
		"doce\n12\n3x 4\n30": "12\n30\n",
		"12 treinta 7\n30":   "12\n30\n",
		"12 30":              "12 30\n",
	} {
		c, _ := launch(t, adder, args{"transcriptEvents": true, "noDebug": true, "seed": -7})
		c.AwaitOutput("console", "espera un número", 1)
		c.Evaluate("repl", typed)
		equal(t, typed, transcriptOf(c), told{"complete", want, "a: 42", "-7"})
	}
}

func TestTranscriptHasNothingTwiceAfterGoingBack(t *testing.T) {
	c, _ := launch(t, adder, args{"transcriptEvents": true, "input": "1\n2\nunread\n", "seed": 1}, 4)
	c.Stopped("breakpoint")
	c.Move("reverseContinue", "entry")
	c.Move("continue", "breakpoint")
	c.Evaluate("repl", "escribir('not the program')")
	c.Go("continue")
	equal(t, "transcript", transcriptOf(c), told{"complete", "1\n2\n", "a: 3", "1"})
}

func TestTranscriptSaysWhyARunIsNoCase(t *testing.T) {
	c, _ := launch(t, adder, args{"transcriptEvents": true, "input": "1 2", "seed": 1}, 4)
	c.Stopped("breakpoint")
	c.Evaluate("repl", "a := 5")
	c.Go("continue")
	equal(t, "after a change", transcriptOf(c), told{Outcome: "altered", Seed: "1"})

	c.Do("restart", nil)
	c.Stopped("breakpoint")
	c.Go("continue")
	equal(t, "after a restart", transcriptOf(c), told{"complete", "1 2\n", "a: 3", "1"})

	c.Do("restart", nil)
	c.Stopped("breakpoint")
	c.Do("goto", args{"targetId": 4})
	c.Stopped("goto")
	c.Go("continue")
	equal(t, "after a jump", transcriptOf(c).Outcome, "altered")

	c.Do("restart", nil)
	c.Stopped("breakpoint")
	c.Do("terminate", nil)
	equal(t, "after a stop", transcriptOf(c).Outcome, "stopped")

	c, _ = launch(t, failing, args{"transcriptEvents": true, "noDebug": true})
	equal(t, "after an error", transcriptOf(c).Outcome, "failed")

	const long = "s := 'ab'; para i desde 1 hasta 19 hacer s := s || s; fin_para; escribir(s); escribir(1);"
	c, _ = launch(t, long, args{"transcriptEvents": true})
	equal(t, "after a long output", transcriptOf(c).Outcome, "tooLong")
}

func TestTranscriptNamesItsProgram(t *testing.T) {
	c, path := launch(t, "escribir(1);", args{"transcriptEvents": true})
	equal(t, "program", daptest.Decode[transcriptBody](c, c.Event("ipe/transcript")).Program, path)
}
