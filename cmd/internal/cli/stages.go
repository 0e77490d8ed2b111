package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"iter"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file has the commands that show each stage of a program's translation, or of a text's with a grammar.

var sexpNeedsGrammar = diag.T(
	"«--format sexp» es para el árbol que da una gramática, y necesita «--grammar».",
	"`--format sexp` is for the tree that a grammar gives, and needs `--grammar`.")

func (a *app) tokensCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.say("tokens ARCHIVO", "tokens FILE"),
		Short: a.say("Muestra los componentes léxicos", "Show the tokens"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if hasGrammar(cmd) {
				return a.withGrammar(cmd, args[0], &output{formats: treeFormats}, a.scan)
			}
			return a.showStage(cmd, args, lang.Document.Lexemes, writeToken)
		},
	}
	a.addGrammarFlag(cmd)
	return cmd
}

var treeFormats = []format{{name: "text"}, {name: "sexp"}}

func (a *app) treeCommand() *cobra.Command {
	out := &output{formats: treeFormats}
	cmd := &cobra.Command{
		Use:   a.say("tree ARCHIVO", "tree FILE"),
		Short: a.say("Muestra el árbol sintáctico", "Show the syntax tree"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if hasGrammar(cmd) {
				return a.withGrammar(cmd, args[0], out, func(g lang.Grammar, text *source.File) error {
					return a.parse(g, text, out)
				})
			}
			if out.format == "sexp" {
				return misuse(cmd, sexpNeedsGrammar)
			}
			if err := out.settle(""); err != nil {
				return err
			}
			return a.showStage(cmd, args, lang.Document.Tree, writeNode)
		},
	}
	a.addGrammarFlag(cmd)
	cmd.Flags().StringVar(&out.format, "format", "", a.say(
		"formato: `text|sexp`; sexp, en una línea, necesita --grammar",
		"format: `text|sexp`; sexp, on one line, needs --grammar"))
	return cmd
}

// An itemWriter writes the line of a token or a node.
type itemWriter func(w io.Writer, file *source.File, item lang.Item) error

func writeToken(w io.Writer, file *source.File, token lang.Item) error {
	const widestLabel = 80
	label, text := view.Brief(token.Label, widestLabel), view.OneLine(file.Slice(token.Span))
	_, err := fmt.Fprintf(w, "%-8s %-14s %s\n", place(file, token.Start), label, text)
	return err
}

// mostIndents keeps a deep tree's size linear. A deeper node has its level written instead.
const mostIndents = 40

func writeNode(w io.Writer, file *source.File, node lang.Item) error {
	label := view.OneLine(node.Label)
	if node.Depth > mostIndents {
		label = fmt.Sprintf("[%d] %s", node.Depth, label)
	}
	_, err := fmt.Fprintf(w, "%-8s %*s%s\n", place(file, node.Start), 2*min(node.Depth, mostIndents), "", label)
	return err
}

// list prints some items of a file, until the output fails.
func (a *app) list(file *source.File, items iter.Seq[lang.Item], write itemWriter) error {
	w := bufio.NewWriter(a.stdout)
	for item := range items {
		if write(w, file, item) != nil {
			break
		}
	}
	return outputError(w.Flush())
}

// showStage shows a stage even of a broken program, and then its errors.
func (a *app) showStage(
	cmd *cobra.Command, args []string, stage func(lang.Document) iter.Seq[lang.Item], write itemWriter,
) error {
	return withFile(args, func(path string) error {
		in, err := a.open(path)
		if err != nil {
			return err
		}
		err = cmp.Or(a.list(in.doc.Source(), stage(in.doc), write), a.requireClean(in))
		if in.isGrammar() {
			a.complain(onlyScheme.Then(toParse.With(cmd.CommandPath(), diag.Argument(path), aFile)))
		}
		return err
	})
}

// scan shows the tokens that a grammar finds in a text, up to its first error.
func (a *app) scan(g lang.Grammar, text *source.File) error {
	scanner, errs := g.Scanner()
	if len(errs) > 0 {
		return a.showErrors(g.Source(), errs)
	}
	tokens := func(yield func(lang.Item) bool) {
		for token, fault := range scanner(text) {
			if fault != nil {
				errs = append(errs, fault)
			} else if !yield(token) {
				return
			}
		}
	}
	err := a.list(text, tokens, writeToken)
	return cmp.Or(err, a.showErrors(text, errs))
}

// parse shows the tree that a grammar gives a text, or else its first error.
func (a *app) parse(g lang.Grammar, text *source.File, out *output) error {
	parser, errs := g.Parser()
	if len(errs) > 0 {
		return a.showErrors(g.Source(), errs)
	}
	tree, fault := parser(text, nil)
	if fault != nil {
		return a.showErrors(text, []*diag.Diagnostic{fault})
	}
	if out.format == "text" {
		return a.list(text, tree.Nodes(a.lang), writeNode)
	}
	w, shown := bufio.NewWriter(a.stdout), a.verbatim(out)
	for piece := range tree.Sexp() {
		if _, err := w.WriteString(shown(piece)); err != nil {
			break
		}
	}
	fmt.Fprintln(w)
	return outputError(w.Flush())
}

func (a *app) codeCommand() *cobra.Command {
	return &cobra.Command{
		Use:   a.say("code ARCHIVO", "code FILE"),
		Short: a.say("Muestra el código compilado", "Show the compiled code"),
		Args:  oneFile,
		RunE:  func(_ *cobra.Command, args []string) error { return withFile(args, a.listCode) },
	}
}

func (a *app) listCode(path string) error {
	program, err := a.compile(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(a.stdout)
	for line := range program.Code().Listing {
		fmt.Fprintln(w, line)
	}
	return outputError(w.Flush())
}

func place(file *source.File, offset int) string {
	at := file.Position(offset, source.Chars)
	return fmt.Sprintf("%d:%d", at.Line+1, at.Column+1)
}
