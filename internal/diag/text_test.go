package diag_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
)

func TestOnlyOneIsSingular(t *testing.T) {
	for n, want := range []string{"0 vueltas de bucle", "1 vuelta de bucle", "2 vueltas de bucle"} {
		if got := diag.LoopTurns.With(n).ES; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestOneDiagnosticThatIsNotShown(t *testing.T) {
	shown := diag.Shown(slices.Repeat([]*diag.Diagnostic{diag.EmptyGrammar.New()}, diag.MaxShown+1))
	if got := shown[diag.MaxShown].In(diag.Spanish); !strings.HasPrefix(got, "Queda 1 más sin mostrar. Corrige") {
		t.Errorf("got %q", got)
	}
}
