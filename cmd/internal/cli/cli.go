// Package cli is the ipe command. Each subcommand has a file, and a row in commands.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/cmd/internal/version"
	"example.com/ipe/internal/diag"
)

// commands are the subcommands, in the order of the help.
var commands = []func(*app) *cobra.Command{
	(*app).runCommand,
	(*app).checkCommand,
	(*app).testCommand,
	(*app).fmtCommand,
	(*app).explainCommand,
	(*app).convertCommand,
	(*app).traceCommand,
	(*app).diagramCommand,
	(*app).tokensCommand,
	(*app).treeCommand,
	(*app).codeCommand,
	(*app).grammarCommand,
}

// An exit is an error that has already been explained, with the status that it gives.
// Any other error is printed, and gives exitMisuse.
type exit int

const (
	exitFault       exit = 1 // a fault in the program
	exitMisuse      exit = 2 // a wrong call or an unreadable file
	exitInterrupted exit = 130
)

func (e exit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// An app is one run of the command.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	lang           diag.Lang
	dialect        string
	language       string // of files whose names do not tell
}

// Main runs the command and returns its exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	defer terminal.Prepare(stdout)()
	defer terminal.Prepare(stderr)()
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr}
	args = mendQuotes(args)
	err := a.chooseLang(args)
	if err == nil {
		root := a.rootCommand()
		root.SetArgs(append([]string{}, args...))
		err = root.Execute()
	}
	if status, explained := errors.AsType[exit](err); explained || err == nil {
		return int(status)
	}
	a.complain(err)
	return int(exitMisuse)
}

// say returns a text in the user's language.
func (a *app) say(es, en string, args ...any) string { return diag.T(es, en).With(args...).In(a.lang) }

func (a *app) complain(err error) { fmt.Fprintln(a.stderr, "ipe:", diag.Localize(err, a.lang)) }

// printer returns the printer for a stream.
func (a *app) printer(w io.Writer) report.Printer {
	return report.Printer{Lang: a.lang, Color: terminal.Colors(w)}
}

// chooseLang looks for --lang before the flags are parsed, since their help and their errors need it.
func (a *app) chooseLang(args []string) error {
	a.lang, _ = diag.ParseLang(os.Getenv("IPE_LANG"))
	for i, arg := range args {
		tag, given := strings.CutPrefix(arg, "--lang=")
		if arg == "--lang" && i+1 < len(args) {
			tag, given = args[i+1], true
		}
		if arg == "--" {
			break
		}
		if lang, known := diag.ParseLang(tag); given && known {
			a.lang = lang
		} else if given {
			return badChoice.With("--lang", diag.Excerpt(tag), "es, en")
		}
	}
	return nil
}

func (a *app) rootCommand() *cobra.Command {
	cobra.EnableCommandSorting, cobra.MousetrapHelpText = false, ""
	var limits runFlags
	// Cobra would need a template to word the version, and the linker then keeps 2 MB of unused methods.
	var wantsVersion bool
	root := &cobra.Command{
		Use: a.say("ipe [ARCHIVO]", "ipe [FILE]"),
		Long: a.say(
			"Ejecuta, revisa y dibuja programas en IPE.\n\n«ipe ARCHIVO» ejecuta un programa; «ipe», sin más, abre el modo interactivo.\nEn lugar de un archivo, «-» lee la entrada estándar.",
			"Runs, checks and draws IPE programs.\n\n`ipe FILE` runs a program; `ipe` alone opens interactive mode.\nIn place of a file, `-` reads standard input."),
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
		Args: func(cmd *cobra.Command, args []string) error {
			if wantsVersion {
				return nil
			}
			return a.fileOrNothing(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if wantsVersion {
				_, err := fmt.Fprintln(a.stdout, "ipe", version.String())
				return outputError(err)
			}
			if len(args) == 0 {
				return a.interact(cmd, limits)
			}
			return withFile(args, func(path string) error { return a.run(cmd, path, limits) })
		},
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	a.addRunFlags(root, &limits)
	flags := root.PersistentFlags()
	flags.StringVar(&a.dialect, "dialect", "", a.say(
		"usa el dialecto `NOMBRE` en vez de detectarlo",
		"use the dialect `NAME` instead of detecting it"))
	flags.StringVar(&a.language, "as", "", a.say(
		"lee en ese `LENGUAJE` los archivos de extensión desconocida",
		"read files with an unknown extension in that `LANGUAGE`"))
	flags.String("lang", "", a.say(
		"idioma de los mensajes: `es|en` (también IPE_LANG)",
		"language of the messages: `es|en` (also IPE_LANG)"))
	flags.BoolP("help", "h", false, a.say("muestra esta ayuda", "show this help"))
	root.Flags().BoolVar(&wantsVersion, "version", false, a.say("muestra la versión", "show the version"))
	for _, build := range commands {
		root.AddCommand(build(a))
	}
	a.translateHelp(root)
	return root
}
