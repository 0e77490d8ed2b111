package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

var writeOrCheck = diag.T(
	"«-w» cambia los archivos y «--check» solo los mira. Elige una de las dos.",
	"`-w` changes the files and `--check` only looks at them. Choose one of the two.")

var grammarLeft = diag.T("«{0}» es una gramática, y se queda como está.", "`{0}` is a grammar, and stays as it is.")

func (a *app) fmtCommand() *cobra.Command {
	var write, check bool
	cmd := &cobra.Command{
		Use:   a.say("fmt RUTA…", "fmt PATH…"),
		Short: a.say("Ordena la sangría y los espacios de un programa", "Tidy a program's indentation and spacing"),
		Args:  someFiles,
		RunE: func(cmd *cobra.Command, args []string) error {
			emit := a.printProgram
			switch {
			case write && check:
				return misuse(cmd, writeOrCheck)
			case write:
				emit = a.rewrite
			case check:
				emit = a.listIfChanged
			}
			return a.each(args, isRunnable, func(in *input) error {
				if in.isGrammar() {
					a.complain(grammarLeft.With(in.name).Then(lang.ErrNoFormat))
					return emit(in, in.doc.Source().Text)
				}
				if err := a.requireClean(in); err != nil {
					return err
				}
				if err := requireRoom(in.doc, toRewrite); err != nil && in.file.Dialect() != "" {
					return err
				}
				return emit(in, in.file.Format())
			})
		},
	}
	cmd.Flags().BoolVarP(&write, "write", "w", false, a.say(
		"guarda el resultado en el mismo archivo",
		"save the result over the file"))
	cmd.Flags().BoolVar(&check, "check", false, a.say(
		"solo dice qué archivos cambiarían",
		"only list the files that would change"))
	return cmd
}

// listIfChanged names a program whose text is not the given one, and then gives exitFault.
func (a *app) listIfChanged(in *input, text string) error {
	file := in.doc.Source()
	if text == file.Text {
		return nil
	}
	if err := a.print([]byte(strings.Map(diag.Printable, file.Name) + "\n")); err != nil {
		return err
	}
	return exitFault
}
