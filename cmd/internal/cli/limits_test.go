package cli_test

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/ipe/internal/testkit/programs"
)

// TestLimits runs testdata/limits, where $IPE is the command as users have it. Those programs
// fill the memory, which takes many times as long, and as much room, under the race detector.
func TestLimits(t *testing.T) {
	ipe, err := programs.Build("ipe", t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "../../../testdata/limits",
		Setup: func(env *testscript.Env) error {
			env.Setenv("IPE", ipe)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "repeat": writeRepeated},
	})
}

// writeRepeated is "repeat FILE N BEFORE MIDDLE AFTER", which writes the first and the last text N times.
func writeRepeated(ts *testscript.TestScript, _ bool, args []string) {
	n, err := strconv.Atoi(args[1])
	ts.Check(err)
	text := strings.Repeat(args[2], n) + args[3] + strings.Repeat(args[4], n)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text), 0o644))
}
