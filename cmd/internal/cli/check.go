package cli

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// A checker is one run of "ipe check".
type checker struct {
	*app
	format string
	fix    bool

	found     []analysis.Diagnostic // for JSON
	counts    [diag.Hint + 1]int
	fixable   int
	firstCode string
}

func (a *app) checkCommand() *cobra.Command {
	c := &checker{app: a, found: []analysis.Diagnostic{}}
	cmd := &cobra.Command{
		Use:   a.say("check ARCHIVO_O_CARPETA…", "check FILE_OR_FOLDER…"),
		Short: a.say("Busca errores sin ejecutar", "Look for mistakes without running"),
		Args:  someFiles,
		RunE: func(_ *cobra.Command, args []string) error {
			if err := oneOf("--format", c.format, "text", "json"); err != nil {
				return err
			}
			status := a.each(args, analysis.IsProgram, c.check)
			if c.format == "json" {
				return cmp.Or(c.printJSON(), status)
			}
			c.summarize(status == nil)
			return status
		},
	}
	cmd.Flags().StringVar(&c.format, "format", "text", a.say(
		"forma de la salida: `text|json`",
		"form of the output: `text|json`"))
	cmd.Flags().BoolVar(&c.fix, "fix", false, a.say(
		"aplica los arreglos seguros y guarda",
		"apply the safe fixes and save"))
	return cmd
}

func (c *checker) check(in *input) error {
	out := c.stdout
	if c.fix {
		if in.path == stdinPath {
			out = c.stderr // the mended program goes to standard output
		}
		before := in.doc.Source().Text
		if err := c.mend(in); err != nil {
			return err
		}
		if in.doc.Source().Text == before {
			defer c.explainUnapplied(in) // below the fixes that it is about
		}
	}
	all := in.doc.Diagnostics()
	if c.format == "json" {
		c.found = append(c.found, in.file.Diagnostics()...)
		return statusOf(all)
	}
	for _, d := range diag.Shown(all) {
		_, err := fmt.Fprintln(out, c.printer(out).Format(in.doc.Source(), d))
		if err := outputError(err); err != nil {
			return err
		}
		c.firstCode = cmp.Or(c.firstCode, d.Code)
	}
	for _, d := range all {
		c.counts[d.Severity]++
	}
	_, fixes := diag.SafeEdits(all)
	c.fixable += fixes
	return statusOf(all)
}

// explainUnapplied says why --fix has changed nothing, if it shows fixes that are left to the author.
func (c *checker) explainUnapplied(in *input) {
	isSafe := func(fix diag.Fix) bool { return fix.Safe }
	needsAChoice := func(d *diag.Diagnostic) bool { return len(d.Fixes) > 0 && !slices.ContainsFunc(d.Fixes, isSafe) }
	if slices.ContainsFunc(diag.Shown(in.doc.Diagnostics()), needsAChoice) {
		fmt.Fprintln(c.stderr, c.say(
			"{0}: no se ha aplicado ningún arreglo, porque los que se muestran tienes que decidirlos tú.",
			"{0}: no fix was applied, because those shown need a choice from you.",
			in.doc.Source().Name))
	}
}

var stdinAndJSON = diag.T(
	"Con «--fix -» el programa sale por la salida estándar, así que no admite «--format json».",
	"With `--fix -` the program goes to standard output, so it does not take `--format json`.")

// mend applies the safe fixes, saves the program, and analyses it again.
func (c *checker) mend(in *input) error {
	if in.path == stdinPath && c.format == "json" {
		return stdinAndJSON
	}
	if _, fixes := diag.SafeEdits(in.doc.Diagnostics()); fixes > 0 {
		if err := requireRoom(in.doc, toRewrite); err != nil {
			return err
		}
	}
	text, fixes := in.file.Fix()
	misused := func() bool {
		return statusOf(in.doc.Diagnostics()) == exitMisuse //nolint:errorlint // statusOf does not wrap
	}
	if fixes == 0 && (in.path != stdinPath || misused()) {
		return nil
	}
	if err := c.rewrite(in, text); err != nil {
		return err
	}
	name := in.doc.Source().Name
	if fixes > 0 {
		fmt.Fprintf(c.stderr, "%s: %s.\n", name, applied.With(fixes).In(c.lang))
	}
	in.file, in.doc = nil, nil // so that both are not held at once
	in.file = analysis.AnalyzeText(name, text, in.options)
	in.doc = lang.Of(in.file)
	return nil
}

func (c *checker) printJSON() error {
	var buf bytes.Buffer
	encoder := json.NewEncoder(&buf)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(c.found); err != nil {
		return err
	}
	return c.print(buf.Bytes())
}

var (
	applied = diag.Plural{
		One:  diag.T("1 arreglo aplicado", "1 fix applied"),
		Many: diag.T("{0} arreglos aplicados", "{0} fixes applied"),
	}
	canBeFixed = diag.Plural{
		One:  diag.T("«ipe check --fix» arregla 1.", "`ipe check --fix` mends 1."),
		Many: diag.T("«ipe check --fix» arregla {0}.", "`ipe check --fix` mends {0}."),
	}
	countsOf = [...]diag.Plural{
		diag.Error:   {One: diag.T("1 error", "1 error"), Many: diag.T("{0} errores", "{0} errors")},
		diag.Warning: {One: diag.T("1 aviso", "1 warning"), Many: diag.T("{0} avisos", "{0} warnings")},
		diag.Info:    {One: diag.T("1 nota", "1 note"), Many: diag.T("{0} notas", "{0} notes")},
		diag.Hint:    {One: diag.T("1 sugerencia", "1 hint"), Many: diag.T("{0} sugerencias", "{0} hints")},
	}
)

// summarize tells a person at a terminal how it went. Scripts get only the diagnostics.
func (c *checker) summarize(succeeded bool) {
	if !terminal.Is(c.stderr) {
		return
	}
	var parts []string
	for severity, n := range c.counts {
		if n > 0 {
			parts = append(parts, countsOf[severity].With(n).In(c.lang))
		}
	}
	switch {
	case len(parts) > 0:
		line := c.say(
			"{0}. «ipe explain {1}» lo explica con un ejemplo.",
			"{0}. `ipe explain {1}` explains with an example.",
			strings.Join(parts, ", "), c.firstCode)
		if c.fixable > 0 {
			line += " " + canBeFixed.With(c.fixable).In(c.lang)
		}
		fmt.Fprintln(c.stderr, line)
	case succeeded:
		fmt.Fprintln(c.stderr, c.say("No se ha encontrado ningún problema.", "No problem was found."))
	}
}
