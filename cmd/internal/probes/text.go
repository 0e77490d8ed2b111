package probes

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/internal/diag"
)

var (
	heading  = diag.T("Sondas del dialecto {0}", "Probes of the dialect {0}")
	answered = diag.T(
		"El intérprete pregunta si ejecuta el programa: se le responde «{0}».",
		"The interpreter asks whether to run the program: it is answered `{0}`.")
	isDead = diag.T(
		"Falla hasta el programa más sencillo, así que no se prueba nada más. Revisa «--with» y «--dialect».",
		"Even the simplest program fails, so nothing else is tried. Check `--with` and `--dialect`.")
	requiredHeading = diag.T("Reglas obligatorias", "Required rules")
	extrasHeading   = diag.T("Extras, que no cuentan para el resultado", "Extras, which do not count for the outcome")
	score           = diag.T("{0}: {1} de {2}", "{0}: {1} of {2}")
	total           = diag.T(
		"Se cumplen {0} de {1} reglas obligatorias y {2} de {3} extras.",
		"{0} of {1} required rules hold, and {2} of {3} extras.")
	crashes = diag.T(
		"Ojo: el intérprete se cae ({1}) en sondas cuya regla se cumple: {0}. La primera es «{2}».",
		"Beware: the interpreter crashes ({1}) in probes whose rule holds: {0}. The first is `{2}`.")
	skipped = diag.T("Sondas que no se aplican a este dialecto: {0}.", "Probes that do not apply to this dialect: {0}.")

	programLabel  = diag.T("programa", "program")
	inputLabel    = diag.T("entrada", "input")
	expectedLabel = diag.T("se esperaba", "expected")
	actualLabel   = diag.T("resultado", "result")
	outputLabel   = diag.T("su salida", "its output")
	errorsLabel   = diag.T("sus errores", "its errors")
	nothing       = diag.T("(nada)", "(nothing)")
	anError       = diag.T("un error", "an error")

	remarks = map[Verdict]diag.Text{
		Accepted: diag.T("(lo acepta sin avisar)", "(it accepts it with no complaint)"),
		Timeout:  diag.T("(no termina a tiempo)", "(it does not end in time)"),
		Flood:    diag.T("(escribe sin parar)", "(it writes without end)"),
		Crash:    diag.T("(el intérprete se cae: {0})", "(the interpreter crashes: {0})"),
	}
)

// How much of a text is shown.
const (
	shownLines   = 10
	shownColumns = 160
)

// A page is the report for a person.
type page struct {
	bytes.Buffer
	report.Printer
}

// Text returns the report for a person: each topic with its score and its failures, the smallest first.
// Of the extras, only the smallest is shown in full. The origin says what chose the dialect.
func (r *Report) Text(origin diag.Text, printer report.Printer) []byte {
	w := &page{Printer: printer}
	fmt.Fprintf(w, "%s (%s).\n", heading.With(r.Dialect).In(w.Lang), origin.In(w.Lang))
	if r.Answer != "" {
		fmt.Fprintln(w, answered.With(r.Answer).In(w.Lang))
	}
	fmt.Fprintln(w)
	if r.Dead {
		fmt.Fprintln(w, w.Verdict(false, isDead.In(w.Lang)))
		w.failure(r.Results[0], true)
		return w.Bytes()
	}
	required, extras := r.ran(false), r.ran(true)
	w.section(requiredHeading, required)
	w.section(extrasHeading, extras)
	if count := len(r.Results) - len(required) - len(extras); count > 0 {
		fmt.Fprintln(w, skipped.With(count).In(w.Lang))
	}
	if crashed := only(r.Results, func(r Result) bool { return !r.Failed() && r.Run.Signal != "" }); len(crashed) > 0 {
		fmt.Fprintln(w, w.Verdict(false, crashes.With(len(crashed), crashed[0].Run.Signal, crashed[0].Name).In(w.Lang)))
	}
	summary := total.With(held(required), len(required), held(extras), len(extras))
	fmt.Fprintln(w, w.Verdict(r.Passed(), summary.In(w.Lang)))
	return w.Bytes()
}

// ran returns the results of the extras, or of the required rules, that were not skipped.
func (r *Report) ran(extra bool) []Result {
	return only(r.Results, func(r Result) bool { return r.Extra == extra && r.Verdict != Skipped })
}

func only(results []Result, keep func(Result) bool) []Result {
	return slices.DeleteFunc(slices.Clone(results), func(r Result) bool { return !keep(r) })
}

func held(results []Result) int { return len(results) - len(only(results, Result.Failed)) }

func (w *page) section(title diag.Text, results []Result) {
	fmt.Fprintln(w, title.In(w.Lang))
	for len(results) > 0 {
		topic := results[0].Topic
		ofTopic := only(results, func(r Result) bool { return r.Topic == topic })
		results = results[len(ofTopic):]
		failures := only(ofTopic, Result.Failed)
		line := score.With(topic.Name, held(ofTopic), len(ofTopic)).In(w.Lang)
		fmt.Fprintln(w, " ", w.Verdict(len(failures) == 0, line))
		slices.SortStableFunc(failures, func(a, b Result) int { return cmp.Compare(len(a.Program), len(b.Program)) })
		for i, r := range failures {
			fmt.Fprintln(w, "   ", w.Verdict(false, "× "+r.Name.In(w.Lang)))
			if i == 0 || !r.Extra {
				w.failure(r, len(r.Actual) < len(r.Expected))
			}
		}
	}
	fmt.Fprintln(w)
}

func (w *page) failure(r Result, withOutput bool) {
	w.field(programLabel, r.Program)
	w.field(inputLabel, r.Input)
	w.field(expectedLabel, r.expectation(w.Lang))
	w.field(actualLabel, r.outcome(w.Lang))
	if withOutput {
		w.field(outputLabel, r.Run.Stdout)
	}
	w.field(errorsLabel, r.Run.Stderr)
}

// field writes the start of a text beside a label, unless it is blank.
func (w *page) field(label diag.Text, text string) {
	lines := strings.Split(judge.WithoutScreenCodes(text, ""), "\n")
	lines = slices.DeleteFunc(lines, func(line string) bool { return strings.TrimSpace(line) == "" })
	if len(lines) > shownLines {
		lines = append(lines[:shownLines], "…")
	}
	shownLabel := label.In(w.Lang) + ":"
	for _, line := range lines {
		line = strings.ReplaceAll(strings.TrimRight(line, " \r"), "\t", " ")
		fmt.Fprintf(w, "        %-12s %s\n", shownLabel, strings.Map(diag.Printable, cut(line, shownColumns)))
		shownLabel = ""
	}
}

func cut(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}

// expectation words what the program should have given, on one line.
func (r Result) expectation(l diag.Lang) string {
	if r.MustRefuse {
		return anError.In(l)
	}
	return listOf(r.Expected, l)
}

// outcome words what it gave.
func (r Result) outcome(l diag.Lang) string {
	if remark, has := remarks[r.Verdict]; has {
		return listOf(r.Actual, l) + " " + remark.With(r.Run.Signal).In(l)
	}
	return listOf(r.Actual, l)
}

func listOf(values []string, l diag.Lang) string {
	if strings.Join(values, "") == "" {
		return nothing.In(l)
	}
	return cut(strings.NewReplacer("\n", "↵", "\t", "→").Replace(strings.Join(values, separator)), shownColumns)
}
