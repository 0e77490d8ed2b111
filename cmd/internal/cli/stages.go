package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file has the commands that show each stage of a program's translation.

func (a *app) tokensCommand() *cobra.Command {
	short := a.say("Muestra los componentes léxicos", "Show the tokens")
	return a.stageCommand("tokens", short, func(w io.Writer, doc lang.Document) {
		for _, item := range doc.Lexemes() {
			text := view.OneLine(doc.Source().Slice(item.Span))
			fmt.Fprintf(w, "%-8s %-14s %s\n", place(doc.Source(), item.Start), item.Label, text)
		}
	})
}

func (a *app) treeCommand() *cobra.Command {
	short := a.say("Muestra el árbol sintáctico", "Show the syntax tree")
	return a.stageCommand("tree", short, func(w io.Writer, doc lang.Document) {
		for _, item := range doc.Tree() {
			fmt.Fprintf(w, "%-8s %*s%s\n", place(doc.Source(), item.Start), 2*item.Depth, "", view.OneLine(item.Label))
		}
	})
}

// stageCommand builds a command that shows a stage even of a broken program, and then its errors.
func (a *app) stageCommand(name, short string, show func(io.Writer, lang.Document)) *cobra.Command {
	return &cobra.Command{
		Use: name + a.say(" ARCHIVO", " FILE"), Short: short, Args: oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			return withFile(args, func(path string) error {
				in, err := a.open(path)
				if err != nil {
					return err
				}
				w := bufio.NewWriter(a.stdout)
				show(w, in.doc)
				return cmp.Or(outputError(w.Flush()), a.requireClean(in))
			})
		},
	}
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
