package cli

import (
	"cmp"
	"io"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/view/grammar"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

var datatypesAndFormat = diag.T(
	"«--datatypes» escribe código de Scheme, así que no admite «--format».",
	"`--datatypes` writes Scheme code, so it does not take `--format`.")

func (a *app) grammarCommand() *cobra.Command {
	out, datatypes := &output{formats: tableFormats}, false
	cmd := &cobra.Command{
		Use:   a.say("grammar GRAMÁTICA", "grammar GRAMMAR"),
		Short: a.say("Muestra los conjuntos y la tabla LL(1) de una gramática", "Show a grammar's sets and LL(1) table"),
		Long: a.say(
			"Muestra las producciones de una gramática de SLLGEN, sus conjuntos PRIMERO y\n"+
				"SIGUIENTE y su tabla LL(1). La gramática es un archivo .sll, .rkt, .scm o .ss.\n\n"+
				"«ipe check g.sll» explica sus conflictos.\n"+
				"«ipe tree --grammar g.sll texto.txt» analiza un texto con ella.",
			"Shows the productions of an SLLGEN grammar, its FIRST and FOLLOW sets and its\n"+
				"LL(1) table. The grammar is a .sll, .rkt, .scm or .ss file.\n\n"+
				"`ipe check g.sll` explains its conflicts.\n"+
				"`ipe tree --grammar g.sll text.txt` parses a text with it."),
		Args: grammarOrFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			show := a.showTables
			if datatypes {
				if out.format != "" {
					return misuse(cmd, datatypesAndFormat)
				}
				show, out.format = a.showDatatypes, "text"
			}
			path, err := onlyMatch(args[0], namesGrammar)
			if err := cmp.Or(err, a.refuseProgramFlags(cmd), a.settleBeside(out, path)); err != nil {
				return err
			}
			g, err := a.openGrammar(path)
			if err != nil {
				return err
			}
			return show(g, out)
		},
	}
	cmd.Flags().BoolVar(&datatypes, "datatypes", false, a.say(
		"muestra solo los define-datatype del árbol",
		"show only the tree's define-datatype forms"))
	a.addOutputFlags(cmd, out)
	return cmd
}

// showTables draws the tables even if they have conflicts, which it then explains.
func (a *app) showTables(g lang.Grammar, out *output) error {
	tables, errs := g.Tables()
	if tables == nil {
		return a.showErrors(g.Source(), errs)
	}
	var err error
	drawing := grammar.New(tables, a.lang)
	if out.format == "text" {
		err = a.stream(out, func(w io.Writer) error { return drawing.WriteText(w, a.screen(out)) })
	} else {
		err = a.write(out, markUp(drawing.Book(g.Source().Name), out.format))
	}
	return cmp.Or(err, a.showErrors(g.Source(), errs))
}

func (a *app) showDatatypes(g lang.Grammar, out *output) error {
	types, errs := g.Datatypes()
	if len(errs) > 0 {
		return a.showErrors(g.Source(), errs)
	}
	return a.stream(out, func(w io.Writer) error { return grammar.WriteDatatypes(w, types, a.verbatim(out)) })
}
