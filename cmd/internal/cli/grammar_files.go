package cli

import (
	"cmp"
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file opens a grammar, and the text that --grammar reads with it.

var (
	notAGrammar = diag.T(
		"«{0}» es un programa, no una gramática. Una gramática de SLLGEN va en un archivo .sll, .rkt, .scm o .ss.",
		"`{0}` is a program, not a grammar. An SLLGEN grammar goes in a .sll, .rkt, .scm or .ss file.")
	grammarFirst = diag.T(
		"La gramática va justo después de «--grammar», y luego el texto: «{0} --grammar {1} {2}».",
		"The grammar goes right after `--grammar`, and then the text: `{0} --grammar {1} {2}`.")
	stdinTwice = diag.T(
		"La gramática y el texto no pueden venir los dos de la entrada estándar. Guarda uno en un archivo.",
		"The grammar and the text cannot both come from standard input. Save one in a file.")
	onlyForPrograms = diag.T(
		"«--{0}» es para los programas, y no vale con una gramática.",
		"`--{0}` is for programs, and does not go with a grammar.")
	overInput = diag.T(
		"«{0}» es uno de los archivos que se leen. Elige otro nombre para «-o».",
		"`{0}` is one of the files being read. Choose another name for `-o`.")
	textNotText = diag.T(
		"«{0}» no es un archivo de texto. Guárdalo como texto sin formato.",
		"`{0}` is not a text file. Save it as plain text.")
	onlyReturns = diag.T(
		"Las líneas de «{0}» acaban solo en CR, que para la gramática no es #\\newline. Guárdalo con LF o CRLF.",
		"The lines of `{0}` end in CR alone, which to the grammar is not #\\newline. Save it with LF or CRLF.")
	noSuchText   = diag.T("No existe el archivo «{0}».", "There is no file `{0}`.")
	textTooLarge = diag.T("«{0}» pasa del límite de {1} MiB.", "`{0}` is over the limit of {1} MiB.")
)

const grammarFlag = "grammar"

func (a *app) addGrammarFlag(cmd *cobra.Command) {
	cmd.Flags().String(grammarFlag, "", a.say(
		"lee el archivo con esa `GRAMÁTICA` de SLLGEN",
		"read the file with that SLLGEN `GRAMMAR`"))
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		switch {
		case !hasGrammar(cmd) && isGrammarAndText(args):
			return grammarFirst.With(cmd.CommandPath(), diag.Argument(args[0]), diag.Argument(args[1]))
		case hasGrammar(cmd) && len(args) == 0:
			return withItsGrammar(needsText, cmd, "")
		}
		return oneFile(cmd, args)
	}
}

func hasGrammar(cmd *cobra.Command) bool { return cmd.Flags().Changed(grammarFlag) }

// namesGrammar reports whether a file is read as a grammar for its name alone.
func namesGrammar(path string) bool {
	name := judge.WithoutTxt(path)
	return cmp.Or(lang.ByFile(name), lang.ByBorrowedExtension(name)) == lang.SLLGEN
}

// refuseProgramFlags refuses the flags that would do nothing with a grammar.
func (a *app) refuseProgramFlags(cmd *cobra.Command) error {
	for _, flag := range []string{"vars", "seed", "max-steps", "dialect"} {
		if cmd.Flags().Changed(flag) {
			return misuse(cmd, onlyForPrograms.With(flag))
		}
	}
	if a.language != "" && a.language != lang.SLLGEN.ID {
		return misuse(cmd, onlyForPrograms.With("as "+diag.Excerpt(a.language)))
	}
	return nil
}

// settleBeside is settle for an output that must not replace any of some inputs.
func (a *app) settleBeside(out *output, inputs ...string) error {
	to, err := os.Stat(out.path)
	isTarget := func(path string) bool {
		from, _ := os.Stat(path)
		if f, ok := a.stdin.(*os.File); ok && path == stdinPath {
			from, _ = f.Stat()
		}
		return os.SameFile(from, to)
	}
	if err == nil && to.Mode().IsRegular() && slices.ContainsFunc(inputs, isTarget) {
		return overInput.With(out.path)
	}
	return out.settle("")
}

// openGrammar reads a file as a grammar, unless its name says that it is a program. No ipe.toml bears on it.
func (a *app) openGrammar(path string) (lang.Grammar, error) {
	in, err := a.read(path)
	if err != nil {
		return nil, err
	}
	in.analyze(analysis.Options{Language: lang.SLLGEN.ID, Lang: a.lang.String()})
	if g, ok := in.doc.(lang.Grammar); ok {
		return g, nil
	}
	if faults := in.doc.Diagnostics(); errors.Is(statusOf(faults), exitMisuse) {
		return nil, a.showErrors(in.doc.Source(), faults)
	}
	return nil, notAGrammar.With(path)
}

// openText reads a file that is in none of our languages.
func (a *app) openText(path string) (*source.File, error) {
	in, err := a.read(path)
	if err != nil {
		return nil, err
	}
	text, _, err := in.decode()
	switch {
	case errors.Is(err, source.ErrTooLarge):
		return nil, textTooLarge.With(in.name, source.MaxSize>>20)
	case err != nil:
		return nil, textNotText.With(in.name)
	}
	if strings.Contains(text, "\r") && !strings.Contains(text, "\n") {
		a.complain(onlyReturns.With(in.name)) // or else a comment would silently take all the rest
	}
	return source.New(in.name, text), nil
}

// A reading is what a command does with a grammar and a text.
type reading func(g lang.Grammar, text *source.File) error

// withGrammar does the work of a command that was given --grammar and one text.
func (a *app) withGrammar(cmd *cobra.Command, arg string, out *output, do reading) error {
	grammarArg := cmd.Flag(grammarFlag).Value.String()
	switch {
	case grammarArg == "":
		return misuse(cmd, needsValue.With(grammarFlag))
	case grammarArg == stdinPath && arg == stdinPath:
		return stdinTwice
	case isTextItself(arg):
		return noSuchText.With(diag.Excerpt(arg)).Then(withItsGrammar(toPipeText, cmd, diag.Argument(arg)))
	}
	path, grammarErr := onlyMatch(grammarArg, namesGrammar)
	textPath, textErr := onlyMatch(arg, func(path string) bool { return !namesGrammar(path) })
	if err := cmp.Or(grammarErr, textErr, a.refuseProgramFlags(cmd), a.settleBeside(out, path, textPath)); err != nil {
		return err
	}
	g, err := a.openGrammar(path)
	namesAreSwapped := namesGrammar(textPath) && !namesGrammar(path) && exists(path)
	if namesAreSwapped && (err != nil || diag.HasError(g.Diagnostics())) {
		return grammarFirst.With(cmd.CommandPath(), diag.Argument(textPath), diag.Argument(path))
	}
	if err != nil {
		return err
	}
	text, err := a.openText(textPath)
	if err != nil {
		return err
	}
	return do(g, text)
}
