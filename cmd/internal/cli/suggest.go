package cli

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/ipe/internal/diag"
)

// This file works out what a wrong call was meant to be.

var (
	noSuchThing  = diag.T("«{0}» no es un archivo ni una orden.", "`{0}` is neither a file nor a command.")
	didYouMean   = diag.T("¿Querías escribir «{0}»?", "Did you mean `{0}`?")
	theCommands  = diag.T("Las órdenes son estas: {0}.", "The commands are these: {0}.")
	flagOfOthers = diag.T(
		"«{0}» no admite «{1}», que es una opción de: {2}.",
		"`{0}` does not take `{1}`, which is an option of: {2}.")
	toParse = diag.T(
		"Para analizar un texto con la gramática, escribe «{0} --grammar {1} {2}».",
		"To parse a text with the grammar, type `{0} --grammar {1} {2}`.")
	needsText = diag.T(
		"Falta el archivo con el texto que hay que analizar: «{0} --grammar {1} ARCHIVO».",
		"The file with the text to parse is missing: `{0} --grammar {1} FILE`.")
	toPipeText = diag.T(
		"El texto va en un archivo. Para darlo en la propia orden, escribe «echo {2} | {0} --grammar {1} -».",
		"The text goes in a file. To give it in the command itself, type `echo {2} | {0} --grammar {1} -`.")
	onlyScheme = diag.T("Esto es el código Scheme de la propia gramática.", "This is the grammar's own Scheme code.")
	aFile      = diag.T("ARCHIVO", "FILE")
	aText      = diag.T(`"TEXTO"`, `"TEXT"`)
)

// otherNames are the words that a user may try for a command or a flag.
var otherNames = map[string][]string{
	"run":     {"ejecutar", "ejecuta", "correr", "execute", "exec"},
	"check":   {"revisar", "revisa", "comprobar", "verificar", "lint"},
	"test":    {"probar", "prueba", "pruebas"},
	"fmt":     {"format", "formatear"},
	"format":  {"formato"},
	"fix":     {"arreglar", "corregir"},
	"explain": {"explicar", "explica"},
	"convert": {"convertir"},
	"trace":   {"traza", "trazar"},
	"diagram": {"diagrama", "dibujar"},
	"tokens":  {"scan", "lex", "escanear"},
	"tree":    {"parse", "parser", "parsear", "analizar", "arbol", "árbol", "ast"},
	"code":    {"codigo", "código", "compile", "compilar"},
	"grammar": {"gramatica", "gramática", "sllgen", "ll1", "tabla", "table"},
	"help":    {"ayuda"},
}

// nearest returns the name that a word is another name for, a misspelling of or the start of, or "".
func nearest(word string, names []string) string {
	speller := &cobra.Command{} // cobra compares words only as the names of commands
	for _, name := range names {
		if slices.Contains(otherNames[name], strings.ToLower(word)) {
			return name
		}
		speller.AddCommand(&cobra.Command{Use: name, Run: func(*cobra.Command, []string) {}})
	}
	for slips := range 3 {
		speller.SuggestionsMinimumDistance = slips
		for _, name := range speller.SuggestionsFor(word) {
			if slips < len(name) { // or else any short word would do
				return name
			}
		}
	}
	return ""
}

// unknownCommand returns the error for a call whose first word was meant as a command, or nil.
func unknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || args[0] == "" || strings.ContainsAny(args[0], `./\-`+wildcards) {
		return nil
	}
	if exists(args[0]) || exists(strings.Join(args, " ")) {
		return nil
	}
	var names []string
	for _, sub := range root.Commands() {
		if !sub.Hidden {
			names = append(names, sub.Name())
		}
	}
	switch unknown, near := noSuchThing.With(diag.Excerpt(args[0])), nearest(args[0], names); {
	case near != "":
		return unknown.Then(didYouMean.With("ipe " + near))
	case len(args) > 1:
		return unknown.Then(theCommands.With(strings.Join(names, ", ")))
	}
	return nil
}

// unknownFlag returns the error for a flag, with its dashes, that a command does not have.
func unknownFlag(cmd *cobra.Command, flag string) error {
	name, isLong := strings.CutPrefix(flag, "--")
	short := strings.TrimPrefix(flag, "-")
	if !isLong && hasGrammar(cmd) && !strings.ContainsFunc(short, unicode.IsLetter) {
		return noSuchFlag.With(flag).Then(withItsGrammar(toPipeText, cmd, aText)) // a text such as -(x, 1)
	}
	var others, own []string
	for _, other := range cmd.Root().Commands() {
		other.Flags().VisitAll(func(f *pflag.Flag) {
			if isLong && f.Name == name || !isLong && f.Shorthand == short {
				others = append(others, other.CommandPath())
			}
		})
	}
	if len(others) > 0 {
		return misuse(cmd, flagOfOthers.With(cmd.CommandPath(), flag, strings.Join(others, ", ")))
	}
	cmd.Flags().VisitAll(func(f *pflag.Flag) { own = append(own, f.Name) })
	near := nearest(name, own)
	if isLong && near != "" {
		return noSuchFlag.With(flag).Then(didYouMean.With("--" + near))
	}
	return misuse(cmd, noSuchFlag.With(flag))
}

// grammarOrFile is oneFile for a command that parses no text, and may have been given a grammar and one.
func grammarOrFile(cmd *cobra.Command, args []string) error {
	if isGrammarAndText(args) {
		return toParse.With("ipe tree", diag.Argument(args[0]), diag.Argument(args[1]))
	}
	return oneFile(cmd, args)
}

func isGrammarAndText(args []string) bool {
	return len(args) == 2 && namesGrammar(args[0]) && !namesGrammar(args[1])
}

// withItsGrammar fills in a suggested command with the one that was called, its --grammar, and a text.
func withItsGrammar(t diag.Text, cmd *cobra.Command, text any) diag.Text {
	return t.With(cmd.CommandPath(), diag.Argument(cmd.Flag(grammarFlag).Value.String()), text)
}

// isTextItself reports whether an argument is no file, and is not named like one.
func isTextItself(arg string) bool {
	extension := strings.TrimPrefix(filepath.Ext(arg), ".")
	hasExtension := extension != "" && !strings.ContainsFunc(extension, func(c rune) bool { return !unicode.IsLetter(c) })
	if arg == "" || arg == stdinPath || hasExtension {
		return false
	}
	matches, _ := resolve(arg)
	return !slices.ContainsFunc(matches, exists)
}
