package view_test

import (
	"testing"

	"example.com/ipe/cmd/internal/view"
)

func TestAListIsCutBetweenNames(t *testing.T) {
	names := []string{"ana.e", "íñigo.e", "{0}.e"}
	for columns, want := range map[int]string{
		21: "ana.e, íñigo.e, {0}.e",
		20: "ana.e, íñigo.e y 1 más",
		13: "ana.e y 2 más",
		2:  "ana.e y 2 más",
	} {
		if got := view.List(names, columns).ES; got != want {
			t.Errorf("in %d columns: got %q, want %q", columns, got, want)
		}
	}
}
