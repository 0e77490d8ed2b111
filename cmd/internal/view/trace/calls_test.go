package trace

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/testkit/progen"
)

func plus(text string) progen.Sample { return progen.Sample{Text: text, Dialect: "es2017+"} }

// told returns each row's statement, with the variables that it changes and its test.
func told(s *Sheet) (rows []string) {
	for _, row := range s.Rows {
		var parts []string
		for i, cell := range row.Cells {
			switch column := s.Columns[i]; {
			case column.Kind == Statement || column.Kind == Condition && cell.Text != "":
				parts = append(parts, cell.Text)
			case cell.Changed:
				parts = append(parts, column.Title+": "+cell.clipped(36))
			}
		}
		rows = append(rows, strings.Join(parts, " | "))
	}
	return rows
}

func checkLastRows(t *testing.T, s *Sheet, want ...string) {
	t.Helper()
	got := told(s)
	if diff := cmp.Diff(want, got[max(0, len(got)-len(want)):]); diff != "" {
		t.Error(diff)
	}
}

const (
	swap = "procedimiento cambiar(ref a, ref b) t := a; a := b; b := t; fin_procedimiento;"
	long = "v := lista(1000, 0);"
	// A long list that has changed as a whole.
	allOfIt = "v: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, …*"
)

func TestTheElementThatChangedIsMarked(t *testing.T) {
	for text, want := range map[string]string{
		"v := [1, 2]; v[2]++;":                         "v[2]++; | v: [1, 3*]",
		"v := [1, 2]; v[2] := 2;":                      "v[2] := 2;",
		"v := []; agregar(v, 'a');":                    "agregar(v, 'a'); | v: ['a'*]",
		"v := [1, 2]; quitar(v, 1);":                   "quitar(v, 1); | v: [2]*",
		"m := lista(2, [0, 0]); m[2, 1] := 5;":         "m[2, 1] := 5; | m: [[0, 0], [5*, 0]]",
		"m := lista(2, [0, 0]); m[1] := [1, 2];":       "m[1] := [1, 2]; | m: [[1, 2]*, [0, 0]]",
		"m := lista(50, lista(50, 0)); m[40][3] := 5;": "m[40][3] := 5; | m: m[40][3] = 5*",
		long + "v[2] := 1;":                            "v[2] := 1; | v: [0, 1*, 0, 0, 0, 0, 0, 0, 0, 0, 0, …",
		long + "v[30] := 1;":                           "v[30] := 1; | v: v[30] = 1*",
		long + "v[900] := 1;":                          "v[900] := 1; | v: v[900] = 1*",
		long + "v[900] := 0;":                          "v[900] := 0;",
		long + "agregar(v, 1);":                        "agregar(v, 1); | v: v[1001] = 1*",
		long + "quitar(v, 900);":                       "quitar(v, 900); | " + allOfIt,
		long + "w := v; w[900] := 1; v := w;":          "v := w; | " + allOfIt,
		swap + "v := [1, 2, 3]; cambiar(v[1], v[3]);":  "← cambiar | v: [3*, 2, 1*]",
		swap + long + "cambiar(v[800], v[900]);":       "← cambiar",
		swap + long + "x := 1; cambiar(x, v[900]);":    "← cambiar | v: v[900] = 1* | x: 0*",
		"funcion f(ref l) l[9]++; devolver 1; fin_funcion; m := lista(99, lista(99, 0)); f(m[70]);": "← 1 | m: m[70][9] = 1*",
		`procedimiento p(ref l, n) si (n > 0) entonces p(l, n - 1); l[900 + n] := n; fin_si; fin_procedimiento;` +
			long + "p(v, 2);": "← p | v: v[901] = 1*, v[902] = 2*",
	} {
		t.Run(text, func(t *testing.T) { checkLastRows(t, sheetOf(t, plus(text)), want) })
	}
}

func TestAnInterruptedTestKeepsItsOwnValues(t *testing.T) {
	s := sheetOf(t, plus(`
funcion f(n)
	si (n > 0 _y n + f(n - 1) > 2) entonces devolver 0; fin_si;
	devolver n;
fin_funcion;
x := f(2);`))
	const test = "si (n > 0 _y n + f(n - 1) > 2) | "
	checkLastRows(t, s,
		"→ f(2) | f.n: 2*", "→ f(1) | f.n: 1*", "→ f(0) | f.n: 0*",
		test+"0 > 0 _y n + f(n - 1) > 2 → falso", "devolver n;", "← 0",
		test+"1 > 0 _y 1 + 0 > 2 → falso", "devolver n;", "← 1",
		test+"2 > 0 _y 2 + 1 > 2 → verdadero", "devolver 0;", "← 0",
		"x := f(2); | x: 0*")
}

func recentSheet(t *testing.T, program run.Program, session run.Session, rows int) *Sheet {
	t.Helper()
	table, err := Recent(t.Context(), program.Document(), session, rows)
	if err != nil {
		t.Fatal(err)
	}
	return table.Sheet(diag.Spanish)
}

func TestTheLiveTableKnowsACallFromBeforeItsFirstRow(t *testing.T) {
	const slow = "funcion lenta(ref l, n) l[2] := n; para i desde 1 hasta 500 hacer fin_para; devolver 1; fin_funcion;" +
		"v := [1, 2, 3]; x := 7;"
	for text, want := range map[string][]string{
		"x := lenta(v, x);":                 {"← 1 | v: [1, 7*, 3]", "x := lenta(v, x); | x: 1*"},
		"si (lenta(v, x)) entonces fin_si;": {"← 1 | v: [1, 7*, 3]", "si (lenta(v, x)) | lenta([1, 2, 3], 7) → verdadero"},
	} {
		program, session := start(t, plus(slow+text))
		session.Resume(t.Context(), run.Continue)
		checkLastRows(t, recentSheet(t, program, session, 10), want...)
	}
}

// TestTheLiveTableFollowsEveryMotion holds it against the whole table, of which it is always a beginning.
func TestTheLiveTableFollowsEveryMotion(t *testing.T) {
	motions := []run.Motion{run.StepOver, run.Step, run.Step, run.Undo, run.Step, run.StepOut, run.StepBack}
	for seed := range uint64(12) {
		p := progen.AnyTwin(seed)
		whole := sheetOf(t, p)
		if whole.Note != "" {
			continue
		}
		want := told(whole)
		program, session := start(t, p)
		session.Resume(t.Context(), run.Entry)
		for i := range 28 {
			session.Resume(t.Context(), motions[i%len(motions)])
			if got := told(recentSheet(t, program, session, DefaultRows)); len(got) > 0 {
				if diff := cmp.Diff(want[:len(got)], got); diff != "" {
					t.Fatalf("seed %d, motion %d: %s\n%s", seed, i, diff, p.Text)
				}
			}
		}
		session.Resume(t.Context(), run.Continue)
		if diff := cmp.Diff(string(whole.CSV()), string(recentSheet(t, program, session, DefaultRows).CSV())); diff != "" {
			t.Fatalf("seed %d: %s\n%s", seed, diff, p.Text)
		}
	}
}

func TestAStepCostsTheSameInALongListAndADeepCall(t *testing.T) {
	allocated := func(size int) uint64 {
		_, session := start(t, plus(fmt.Sprintf(swap+`
procedimiento bajar(ref v, n)
	si (n > 0) entonces bajar(v, n - 1); devolver; fin_si;
	mientras (longitud(v) > 0) hacer v[90]++; cambiar(v[90], v[95]); fin_mientras;
fin_procedimiento;
v := lista(%d, 0);
bajar(v, %[1]d / 10);`, size)))
		for range size/5 + 10 {
			session.Observe(t.Context())
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		for range 200 {
			if row, _ := session.Observe(t.Context()); row.Depth <= size/10 {
				t.Fatalf("%d: it is only at depth %d", size, row.Depth)
			}
		}
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if small, large := allocated(100), allocated(50_000); large > 2*small {
		t.Errorf("%d bytes became %d", small, large)
	}
}
