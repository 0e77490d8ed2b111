package results

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
)

var (
	caseTitle   = diag.T("Caso «{0}»", "Case `{0}`")
	withNoInput = diag.T("Sin entrada", "With no input")
	recorded    = diag.T("Se ha guardado «{0}».", "Saved `{0}`.")
	withNoCases = diag.T("Sin casos: {0}.", "With no cases: {0}.")

	score = diag.Plural{
		One:  diag.T("{1} de 1 caso bien", "{1} of 1 case passes"),
		Many: diag.T("{1} de {0} casos bien", "{1} of {0} cases pass"),
	}
	alsoFail = diag.Plural{
		One:  diag.T("También falla: {1}.", "This fails too: {1}."),
		Many: diag.T("También fallan: {1}.", "These fail too: {1}."),
	}
	unreached = diag.Plural{
		One:  diag.T("Ningún caso pasa por la línea {1}.", "No case reaches line {1}."),
		Many: diag.T("Ningún caso pasa por las líneas {1}.", "No case reaches lines {1}."),
	}
	total = diag.Plural{
		One:  diag.T("En total, {1}; 1 de {2} programas los pasa todos.", "In all, {1}; 1 of {2} programs passes all its own."),
		Many: diag.T("En total, {1}; {0} de {2} programas los pasan todos.", "In all, {1}; {0} of {2} programs pass all theirs."),
	}

	inputLabel    = diag.T("entrada", "input")
	expectedLabel = diag.T("se esperaba", "expected")
	actualLabel   = diag.T("ha escrito", "written")
	errorsLabel   = diag.T("sus errores", "its errors")
	nothing       = diag.T("(nada)", "(nothing)")
	emptyLine     = diag.T("(una línea vacía)", "(an empty line)")

	wroteIt     = diag.T("lo escribe esta instrucción", "this statement writes it")
	wroteLast   = diag.T("esto es lo último que escribe", "this is the last that it writes")
	stoppedHere = diag.T("estaba aquí", "it was here")
)

// How much of a failure is shown.
const (
	fullFailures = 3  // of each program; the rest are only named
	shownLines   = 5  // of an input or an output
	shownColumns = 80 // of a line
)

// A page is the results for a person.
type page struct {
	bytes.Buffer
	report.Printer
}

// Text returns the results for a person: each program with its failures and the lines that no case reached.
func Text(programs []*judge.Program, printer report.Printer) []byte {
	w := &page{Printer: printer}
	var without []string
	passed, cases, flawless := 0, 0, 0
	for _, p := range programs {
		if len(p.Results) == 0 {
			if p.Err == nil {
				without = append(without, p.Path)
			}
			continue
		}
		w.program(p)
		passed, cases = passed+p.Passed(), cases+len(p.Results)
		if p.Passed() == len(p.Results) {
			flawless++
		}
	}
	if cases > 0 && len(without) > 0 {
		w.line("", withNoCases.With(view.List(without, 3*shownColumns)))
	}
	if judged := countJudged(programs); judged > 1 {
		w.line("", total.With(flawless, score.With(cases, passed), judged))
	}
	return w.Bytes()
}

func countJudged(programs []*judge.Program) (n int) {
	for _, p := range programs {
		n += min(1, len(p.Results))
	}
	return n
}

func titleOf(r judge.Result) diag.Text {
	if r.Name == "" {
		return withNoInput
	}
	return caseTitle.With(r.Name)
}

func (w *page) line(indent string, text diag.Text) {
	fmt.Fprintln(w, indent+view.OneLine(text.In(w.Lang)))
}

func (w *page) program(p *judge.Program) {
	verdict := w.Verdict(p.Passed() == len(p.Results), score.With(len(p.Results), p.Passed()).In(w.Lang))
	fmt.Fprintf(w, "%s: %s\n", view.OneLine(p.Path), verdict)
	var failures []judge.Result
	for _, r := range p.Results {
		if r.Recorded {
			w.line("  ", recorded.With(r.OutPath))
		}
		if r.Cause != judge.None {
			failures = append(failures, r)
		}
	}
	shown := min(len(failures), fullFailures)
	if len(failures) > 0 && (failures[0].Cause == judge.Syntax || p.Err != nil) {
		shown = 1 // all the others fail in the same way
	}
	for _, r := range failures[:shown] {
		w.failure(p, r)
	}
	if rest := failures[shown:]; len(rest) > 0 {
		w.line("  ", alsoFail.With(len(rest), view.List(namesOf(rest), 3*shownColumns)))
	}
	if len(p.Unreached) > 0 {
		w.line("  ", unreached.With(len(p.Unreached), view.List(ranges(p.Unreached, p.Reached), 3*shownColumns)))
	}
	if len(failures) > 0 {
		fmt.Fprintln(w)
	}
}

func namesOf(results []judge.Result) []string {
	names := make([]string, len(results))
	for i, r := range results {
		names[i] = r.Name
	}
	return names
}

// ranges words some lines, and joins those that have no reached one between them: "3" and "7-12".
func ranges(lines, reached []int) []string {
	var parts []string
	for len(lines) > 0 {
		for len(reached) > 0 && reached[0] < lines[0] {
			reached = reached[1:]
		}
		n := 1
		for n < len(lines) && (len(reached) == 0 || lines[n] < reached[0]) {
			n++
		}
		part := strconv.Itoa(lines[0])
		if n > 1 {
			part += "-" + strconv.Itoa(lines[n-1])
		}
		parts, lines = append(parts, part), lines[n:]
	}
	return parts
}

func (w *page) failure(p *judge.Program, r judge.Result) {
	fmt.Fprintln(w)
	if r.Fault != nil && r.Cause != judge.NoExpected {
		w.line("  ", diag.T("{0}:", "{0}:").With(titleOf(r)))
	} else {
		w.line("  ", diag.T("{0}: {1}", "{0}: {1}").With(titleOf(r), r.Message))
	}
	if r.Cause != judge.Syntax && r.Cause != judge.Unreadable && r.Name != "" {
		w.block(inputLabel, firstLines(r.Input))
	}
	note := stoppedHere
	if d := r.Difference; d != nil {
		w.difference(d)
		note = wroteIt
		if d.ActualEnded {
			note = wroteLast
		}
	} else if written := judge.WithoutScreenCodes(r.Actual, ""); strings.TrimSpace(written) != "" {
		w.block(actualLabel, firstLines(written))
	}
	if strings.TrimSpace(r.Errors) != "" {
		w.block(errorsLabel, firstLines(judge.WithoutScreenCodes(r.Errors, "")))
	}
	switch {
	case r.Fault != nil && r.Cause != judge.NoExpected:
		w.indented(w.Format(p.Source(), r.Fault))
	case r.Place.End > 0:
		w.indented(w.Point(p.Source(), r.Place, note))
	}
}

func (w *page) indented(text string) {
	for line := range strings.Lines(text) {
		w.WriteString("    " + line)
	}
}

func firstLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		if len(lines) == shownLines {
			return append(lines, "…")
		}
		lines = append(lines, view.Clip(view.OneLine(strings.TrimSuffix(line, "\n")), shownColumns))
	}
	return lines
}

// block writes some lines beside a label. The labels take the same room, so that their lines can be compared.
func (w *page) block(label diag.Text, lines []string) {
	if len(lines) == 0 {
		lines = []string{nothing.In(w.Lang)}
	}
	title := label.In(w.Lang) + ":"
	for _, line := range lines {
		fmt.Fprintln(w, strings.TrimRight(fmt.Sprintf("    %-*s %s", labelColumns, title, line), " "))
		title = ""
	}
}

const labelColumns = len("se esperaba:")

// difference writes the two lines, from a little before where they part, and a mark under that place.
func (w *page) difference(d *judge.Difference) {
	const context = 40
	skipped := max(0, d.Column-1-context)
	show := func(line string, ended bool) string {
		switch {
		case ended:
			return nothing.In(w.Lang)
		case line == "":
			return emptyLine.In(w.Lang)
		}
		trimmed := strings.TrimRight(line, " ") // only an exact match keeps such spaces
		return view.Clip(tail(trimmed+strings.Repeat("·", len(line)-len(trimmed)), skipped), shownColumns)
	}
	w.block(expectedLabel, []string{show(d.Expected, d.ExpectedEnded)})
	w.block(actualLabel, []string{show(d.Actual, d.ActualEnded)})
	if d.Column > 0 && d.Expected != "" && d.Actual != "" {
		same := string([]rune(d.Actual)[:d.Column-1])
		fmt.Fprintf(w, "    %*s %*s^\n", labelColumns, "", uniseg.StringWidth(tail(same, skipped)), "")
	}
}

// tail returns a line without its first characters. It shows a tab, which could not be told from a space.
func tail(line string, skipped int) string {
	if skipped > 0 {
		line = "…" + string([]rune(line)[skipped:])
	}
	return view.OneLine(strings.ReplaceAll(line, "\t", "→"))
}
