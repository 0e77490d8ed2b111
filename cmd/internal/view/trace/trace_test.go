package trace

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rivo/uniseg"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/testkit/progen"
	"example.com/ipe/interp"
)

func start(t *testing.T, p progen.Sample) (run.Program, run.Session) {
	t.Helper()
	compiled, err := interp.Compile(analysis.AnalyzeText("a.e", p.Text, analysis.Options{Dialect: p.Dialect}))
	if err != nil {
		t.Fatal(err)
	}
	program := run.Of(compiled)
	return program, program.Start(run.Env{Input: run.Lines(strings.NewReader(p.Input)), History: run.MaxHistory})
}

func sheetOf(t *testing.T, p progen.Sample) *Sheet {
	t.Helper()
	program, session := start(t, p)
	table := New(program.Document(), nil)
	table.Fill(t.Context(), session, DefaultRows)
	return table.Sheet(diag.Spanish)
}

// echo returns the table of a program that reads a line and writes it. The last cell is what it wrote.
func echo(t *testing.T, line string) *Sheet {
	t.Helper()
	return sheetOf(t, progen.Sample{Text: "leer_cadena(s); escribir(s);", Input: line + "\n"})
}

func TestTheDebuggersTableIsTheCommands(t *testing.T) {
	for seed := range uint64(40) {
		p := progen.AnyDialect(seed)
		want := sheetOf(t, p)
		if want.Note != "" {
			continue
		}
		program, session := start(t, p)
		session.Resume(t.Context(), run.Continue)
		table, err := Recent(t.Context(), program.Document(), session, DefaultRows)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(string(want.CSV()), string(table.Sheet(diag.Spanish).CSV())); diff != "" {
			t.Fatalf("seed %d: %s", seed, diff)
		}
	}
}

func TestTextLinesUp(t *testing.T) {
	for _, line := range []string{"ñandú", "n\u0303andu\u0301", "漢字", "👩‍💻 😀", "a\tb\x1b[2J\u202E", strings.Repeat("漢", 100)} {
		var bars []int
		for row := range strings.Lines(string(echo(t, line).Text(Screen{}))) {
			at := uniseg.StringWidth(row[:strings.LastIndexAny(row, "│┼")])
			bars = append(bars, at)
			if at != bars[0] || strings.ContainsAny(row, "\t\x1b\u202E") {
				t.Errorf("%q is out of line: %q", line, row)
			}
		}
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	for line, want := range map[string]string{
		"=1+1": "'=1+1", "+A1": "'+A1", "-A1": "'-A1", "@SUM(1)": "'@SUM(1)", "\t=1": "' =1", "＝1": "'＝1", "-1+cmd|x": "'-1+cmd|x",
		"1/2": "'1/2", "10:30": "'10:30", `a";=1`: `a";=1`, "-2.5": "-2,5", "1e+21": "1e+21", "12,5": "12,5",
	} {
		r := csv.NewReader(bytes.NewReader(echo(t, line).CSV()))
		r.Comma = ';'
		records, err := r.ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		if got := records[2][slices.Index(records[0], "Salida")]; got != want {
			t.Errorf("%q became %q, want %q", line, got, want)
		}
	}
}

func TestMarkdownHoldsNoMarkup(t *testing.T) {
	for line, want := range map[string]string{
		"hola": "hola", "-1.5": "-1.5", "*a* <b>": "`*a* <b>`", "a|b": "`a\\|b`", `a\|b`: "`a\\\u2060\\|b`", "[a](b) :smile: @c": "`[a](b) :smile: @c`",
		"a``b`": "``` a``b` ```", " a ": "`  a  `", " ": "` `",
	} {
		if got := string(echo(t, line).Markdown()); !strings.HasSuffix(got, " | "+want+" |\n") {
			t.Errorf("%q did not become %q:\n%s", line, want, got)
		}
	}
}

func TestHTMLHoldsNoMarkup(t *testing.T) {
	const line = `</td><script>alert("&amp;")</script>`
	page := string(echo(t, line).HTML())
	cells := regexp.MustCompile(`<td[^<>]*>([^<>]*)</td>`).FindAllStringSubmatch(page, -1)
	if got := html.UnescapeString(cells[len(cells)-1][1]); got != line || strings.Contains(page, "<script") {
		t.Errorf("the last cell is %q in\n%s", got, page)
	}
}

func TestATableWithNoLimitStillFitsInMemory(t *testing.T) {
	// The variables come late, and each adds a cell to all the rows before it.
	text := "para i desde 1 hasta 30000 hacer fin_para;"
	for i := range 300 {
		text += fmt.Sprintf("v%d := 0;", i)
	}
	program, session := start(t, progen.Sample{Text: text})
	table := New(program.Document(), nil)
	table.Fill(t.Context(), session, 0)
	if !strings.Contains(table.Cut.ES, "128 MiB") {
		t.Errorf("it was cut with %q", table.Cut.ES)
	}
}
