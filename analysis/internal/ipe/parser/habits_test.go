package parser_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

func tried(file *source.File, d *dialect.Dialect, others *dialect.Set) *parser.Result {
	return parser.NewText(file, others).Try(d)
}

func recovered(file *source.File, d *dialect.Dialect, others *dialect.Set) *parser.Result {
	return parser.NewText(file, others).Recover(d, math.MaxInt)
}

func TestKindsOfAHabitDecideNothing(t *testing.T) {
	reading := func(seed int) string {
		d, text := soup(uint64(seed))
		r := recovered(source.New("", text), d, dialect.Builtin())
		var out strings.Builder
		fmt.Fprintf(&out, "%s %q %v\n", d.Name, text, r.Tokens)
		for _, fault := range r.Diagnostics {
			fmt.Fprintln(&out, fault.Span, fault.In(diag.English))
		}
		return out.String()
	}
	for seed := range 2000 {
		got := reading(seed)
		restore := parser.TryHabitsEverywhere()
		want := reading(seed)
		restore()
		if got != want {
			t.Fatalf("got\n%s\nbut with every habit tried\n%s", got, want)
		}
	}
}

// One habit makes an AND of the foreign word, and then another makes a ";" of that.
func TestForeignWordJoinsStatements(t *testing.T) {
	r := parse(t, recovered, "en2023", "a := 1 _y m := 2;")
	if len(r.Body.Stmts) != 2 || r.Misfit == 0 {
		t.Fatalf("got %d statements and a misfit of %d", len(r.Body.Stmts), r.Misfit)
	}
	value := r.Body.Stmts[0].(*tree.ExprStmt).X.(*tree.Assign).Value
	if _, isNumber := value.(*tree.Number); !isNumber {
		t.Errorf("the first value is %#v, want a number", value)
	}
}
