package cli

import (
	"context"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/probes"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
)

// This file is "ipe test --probes".

var (
	probesNeedWith = diag.T(
		"«--probes» necesita «--with» con la orden de tu intérprete, como en «--with \"./interprete {}\"».",
		"`--probes` needs `--with` and your interpreter's command, as in `--with \"./interpreter {}\"`.")
	probesTakeNoFile = diag.T(
		"«--probes» trae sus propios programas, así que sobra «{0}». Si es parte de «--with», pon la orden entre comillas.",
		"`--probes` brings its own programs, so it takes no `{0}`. If that is part of `--with`, put the command in quotes.")
	probesTakeNoFlag = diag.T("«--probes» no admite «--{0}».", "`--probes` does not take `--{0}`.")

	byFlag    = diag.T("elegido con «--dialect»", "chosen with `--dialect`")
	byConfig  = diag.T("el de «{0}»", "that of `{0}`")
	byDefault = diag.T("el predeterminado; elige otro con «--dialect»", "the default; choose another with `--dialect`")
)

func checkProbeCall(cmd *cobra.Command, args []string) error {
	if !cmd.Flags().Changed("with") {
		return misuse(cmd, probesNeedWith)
	}
	if len(args) > 0 {
		return misuse(cmd, probesTakeNoFile.With(diag.Excerpt(args[0])))
	}
	for _, flag := range []string{"cases", "case", "record", "match", "seed", "max-steps", "as"} {
		if cmd.Flags().Changed(flag) {
			return misuse(cmd, probesTakeNoFlag.With(flag))
		}
	}
	return nil
}

func (t *tester) probe(cmd *cobra.Command, args []string) error {
	if err := checkProbeCall(cmd, args); err != nil {
		return err
	}
	target, err := t.probedDialect()
	if err != nil {
		return err
	}
	var found *probes.Report
	err = t.withProgress(func(ctx context.Context, progress func(done, total int)) error {
		interpreter, remove, err := probes.Through(t.judging.With, target.Dialect, target.config, t.judging.Time)
		if err != nil {
			return err
		}
		defer remove()
		found, err = probes.Run(ctx, target.Dialect, interpreter, progress)
		return err
	})
	if err != nil {
		return err
	}
	data, err := t.renderProbes(found, target.origin)
	if err == nil {
		err = t.write(&t.output, data)
	}
	if err == nil && !found.Passed() {
		return exitFault
	}
	return err
}

func (t *tester) renderProbes(found *probes.Report, origin diag.Text) ([]byte, error) {
	switch t.format {
	case "json":
		return found.JSON(t.lang)
	case "csv":
		return found.CSV(t.lang), nil
	}
	return found.Text(origin, report.Printer{Lang: t.lang, Color: t.path == "" && terminal.Colors(t.stdout)}), nil
}

// A chosenDialect is a dialect with what chose it, and the text of the ipe.toml that may define it.
type chosenDialect struct {
	*dialect.Dialect
	origin diag.Text
	config string
}

// probedDialect returns that of --dialect, or that of the current folder, or the default.
func (t *tester) probedDialect() (chosen chosenDialect, err error) {
	set, path := dialect.Builtin(), load.FindConfig(".")
	if path != "" {
		set, chosen.config, err = readDialects(path)
	}
	switch {
	case err != nil:
	case t.dialect != "":
		chosen.origin = byFlag
		chosen.Dialect, err = set.Find(t.dialect)
	case set.Default != nil:
		chosen.Dialect, chosen.origin = set.Default, byConfig.With(path)
	default:
		chosen.Dialect, chosen.origin = set.All[0], byDefault
	}
	return chosen, err
}

func readDialects(path string) (set *dialect.Set, text string, err error) {
	data, err := load.Read(path)
	if err != nil {
		return nil, "", err
	}
	set, err = dialect.ParseConfig(data)
	if err != nil {
		return nil, "", diag.BadConfig.New(path, err)
	}
	text, _, err = new(source.Decoder).Decode(data)
	return set, text, err
}
