package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"sort"
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/cmd/internal/view/trace"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

var (
	noSuchVariable = diag.T("El programa no tiene ninguna variable «{0}».", "The program has no variable `{0}`.")
	itsVariables   = diag.T("Tiene estas: {0}.", "It has these: {0}.")
)

type traceFlags struct {
	runFlags
	output
	variables []string
	maxRows   uint64
}

func (a *app) traceCommand() *cobra.Command {
	flags := &traceFlags{output: output{formats: tableFormats}}
	cmd := &cobra.Command{
		Use:   a.say("trace ARCHIVO", "trace FILE"),
		Short: a.say("Hace la prueba de escritorio", "Make the trace table"),
		Long: a.say(
			"Ejecuta un programa y muestra su prueba de escritorio: una fila por paso y una columna por variable.\n"+
				"Un «*» marca el valor que cambia en cada paso.\n\n"+
				"Con «--grammar» analiza un texto, y muestra la pila, la entrada y la acción de cada paso.",
			"Runs a program and shows its trace table: a row for each step and a column for each variable.\n"+
				"A `*` marks the value that each step changes.\n\n"+
				"With `--grammar` it parses a text, and shows the stack, the input and the action of each step."),
		RunE: func(cmd *cobra.Command, args []string) error {
			if hasGrammar(cmd) {
				return a.withGrammar(cmd, args[0], &flags.output, func(g lang.Grammar, text *source.File) error {
					return a.traceParse(g, text, flags)
				})
			}
			return withFile(args, func(path string) error { return a.trace(cmd, path, flags) })
		},
	}
	cmd.Flags().StringSliceVar(&flags.variables, "vars", nil, a.say(
		"muestra solo las variables `a,b`",
		"show only the variables `a,b`"))
	cmd.Flags().Uint64Var(&flags.maxRows, "max-rows", trace.DefaultRows,
		a.say(
			"para tras `N` filas ({0} si no se indica; 0 es sin límite)",
			"stop after `N` rows ({0} if not given; 0 is no limit)",
			trace.DefaultRows))
	a.addGrammarFlag(cmd)
	a.addOutputFlags(cmd, &flags.output)
	a.addRunFlags(cmd, &flags.runFlags)
	return cmd
}

func (a *app) trace(cmd *cobra.Command, path string, flags *traceFlags) error {
	if err := flags.settle(path); err != nil {
		return err
	}
	program, err := a.compile(path)
	if err != nil {
		return err
	}
	if err := requireRoom(program.Document(), toTrace); err != nil {
		return err
	}
	variables, err := pickVariables(program, flags.variables)
	if err != nil {
		return err
	}
	table := trace.New(program.Document(), variables)
	ctx, console, done := a.openConsole()
	defer done()
	session := a.startTrace(program, a.env(cmd, flags.runFlags, console), console.Stderr)
	end := table.Fill(ctx, session, flags.maxRows)
	_ = session.Close() // its output is not written anywhere that can fail
	console.Close()
	err = a.writeTrace(table.Sheet(a.lang), &flags.output, program.Document().Source(), table.Fault)
	if err == nil && end.Reason == run.Interrupted {
		return exitInterrupted
	}
	return err
}

// traceParse writes the moves of a grammar's parser on a text.
func (a *app) traceParse(g lang.Grammar, text *source.File, flags *traceFlags) error {
	parser, errs := g.Parser()
	if len(errs) > 0 {
		return a.showErrors(g.Source(), errs)
	}
	scanner, _ := g.Scanner() // its errors are among the parser's
	sheet, fault := trace.Parse{Text: text, Scanner: scanner, Parser: parser}.Sheet(flags.maxRows, a.lang)
	return a.writeTrace(sheet, &flags.output, text, fault)
}

// writeTrace writes a table, which may end with a fault in a file.
func (a *app) writeTrace(sheet *trace.Sheet, out *output, file *source.File, fault *diag.Diagnostic) error {
	if err := a.write(out, a.render(sheet, out)); err != nil {
		return err
	}
	// Whoever does not see the end of the table must still learn how it ended.
	unseen := !a.onScreen(out) || out.format != "text"
	if sheet.Note != "" && unseen {
		a.complain(errors.New(sheet.Note))
	}
	if fault == nil {
		return nil
	}
	if unseen {
		a.show(a.stderr, file, fault)
	}
	return exitFault
}

func (a *app) render(sheet *trace.Sheet, out *output) []byte {
	if out.format == "text" {
		return sheet.Text(a.screen(out))
	}
	return markUp(sheet, out.format)
}

// pickVariables returns the names given with --vars as the program spells them.
// Letter case matters only where it tells two apart.
// "a" is that variable wherever there is one, and "mcd.a" only in mcd.
func pickVariables(program run.Program, wanted []string) (picked []trace.Name, err error) {
	if len(wanted) == 0 {
		return nil, nil
	}
	known := trace.Variables(program)
	// PowerShell hands over a,b as "a b".
	for name := range strings.FieldsSeq(strings.Join(wanted, " ")) {
		found := variablesNamed(known, func(k string) bool { return k == name })
		if len(found) == 0 {
			found = variablesNamed(known, func(k string) bool { return dialect.Fold(k) == dialect.Fold(name) })
		}
		switch missing := noSuchVariable.With(diag.Excerpt(name)); {
		case len(known) == 0:
			return nil, missing
		case len(found) == 0:
			return nil, missing.Then(itsVariables.With(view.Clip(listNames(known), 400)))
		}
		picked = append(picked, found...)
	}
	return picked, nil
}

// variablesNamed returns the first variable that matches in the main program, and in each subprogram.
func variablesNamed(known []trace.Name, matches func(string) bool) (found []trace.Name) {
	owners := map[string]bool{}
	for _, name := range known {
		if !owners[name.Owner] && (matches(name.Variable) || matches(name.String())) {
			found, owners[name.Owner] = append(found, name), true
		}
	}
	return found
}

func listNames(names []trace.Name) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = name.String()
	}
	return strings.Join(texts, ", ")
}

// startTrace starts a program whose output goes only to the table, unless a person must answer it.
func (a *app) startTrace(program run.Program, env run.Env, screen io.Writer) run.Session {
	env.Output, env.Screen = io.Discard, run.TextOnly
	if !terminal.Is(a.stdin) {
		return program.Start(env)
	}
	d, read := &dialogue{sites: program.Code().Sites, file: program.Document().Source(), screen: screen}, env.Input
	env.Output = d
	env.Retry = func(advice diag.Text) { fmt.Fprint(d, advice.In(a.lang), " ") }
	env.Input = func(ctx context.Context, want run.Want) (string, error) {
		d.ask()
		return read(ctx, want)
	}
	d.Session = program.Start(env)
	d.Resume(context.Background(), run.Entry)
	return d
}

// A dialogue is a traced session that a person types to. It shows what the program writes
// only when the program goes on to read, so one that reads nothing shows just its table.
type dialogue struct {
	run.Session
	file    *source.File
	screen  io.Writer
	unshown []byte
	sites   []run.Site
	asked   bool
}

// mostUnshown is how much of what came before a question is shown with it.
const mostUnshown = 8 << 10

func (d *dialogue) Write(p []byte) (int, error) {
	d.unshown = append(d.unshown, p...)
	d.unshown = d.unshown[max(0, len(d.unshown)-mostUnshown):]
	return len(p), nil
}

// statement returns the one that is running.
func (d *dialogue) statement() string {
	next := sort.Search(len(d.sites), func(i int) bool { return d.sites[i].PC > d.PC() })
	return diag.Excerpt(d.file.Slice(d.sites[max(next-1, 0)].Span))
}

// ask shows the program's own question or, if it has left none open on the line, the statement that is waiting.
func (d *dialogue) ask() {
	text := strings.ToValidUTF8(string(d.unshown), "")
	if text == "" || strings.HasSuffix(text, "\n") {
		text += strings.TrimSuffix(d.statement(), ";") + " > "
	}
	fmt.Fprint(d.screen, text)
	d.unshown, d.asked = nil, true
}

// Close leaves a line between the questions and the table.
func (d *dialogue) Close() error {
	if d.asked {
		fmt.Fprintln(d.screen)
	}
	return d.Session.Close()
}
