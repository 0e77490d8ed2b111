package cli

import (
	"github.com/spf13/cobra"

	"example.com/ipe/internal/diag"
)

var needsTarget = diag.T(
	"Falta «--to» con el dialecto al que se pasa.",
	"`--to` is missing, with the dialect to convert to.")

func (a *app) convertCommand() *cobra.Command {
	var to string
	var write bool
	cmd := &cobra.Command{
		Use:   a.say("convert --to DIALECTO ARCHIVO", "convert --to DIALECT FILE"),
		Short: a.say("Pasa un programa a otro dialecto", "Respell a program in another dialect"),
		Args:  oneFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			if to == "" {
				return misuse(cmd, needsTarget)
			}
			return withFile(args, func(path string) error { return a.convert(path, to, write) })
		},
	}
	cmd.Flags().StringVar(&to, "to", "", a.say("el `DIALECTO` al que se pasa", "the `DIALECT` to convert to"))
	cmd.Flags().BoolVarP(&write, "write", "w", false, a.say(
		"guarda el resultado en el mismo archivo",
		"save the result over the file"))
	return cmd
}

func (a *app) convert(path, to string, write bool) error {
	in, err := a.open(path)
	if err != nil {
		return err
	}
	if err := a.requireClean(in); err != nil {
		return err
	}
	if err := requireRoom(in.doc, toRewrite); err != nil {
		return err
	}
	text, notes, err := in.doc.Convert(to)
	if err != nil {
		return err
	}
	for _, note := range notes {
		a.complain(note)
	}
	if write {
		return a.rewrite(in, text)
	}
	return a.printProgram(in, text)
}
