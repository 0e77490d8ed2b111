package cli_test

import (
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
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}
