package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/ipe/internal/diag"
)

// This file gives the help and the errors of a wrong call, which cobra has only in English.

var (
	badChoice = diag.T(
		"«{0}» no admite «{1}». Usa uno de estos: {2}.",
		"`{0}` does not take `{1}`. Use one of these: {2}.")
	seeHelp      = diag.T("«{0} --help» explica cómo se usa.", "`{0} --help` explains its use.")
	noSuchFlag   = diag.T("No existe la opción «{0}».", "There is no option `{0}`.")
	needsValue   = diag.T("A la opción «--{0}» le falta su valor.", "The option `--{0}` lacks its value.")
	badValue     = diag.T("«{1}» no vale para la opción «--{0}».", "`{1}` is not valid for the option `--{0}`.")
	needsFile    = diag.T("Falta el archivo.", "The file is missing.")
	tooManyFiles = diag.T(
		"Sobra «{0}». Si un nombre lleva espacios, ponlo entre comillas.",
		"`{0}` is one too many. If a name has spaces, put it in quotes.")
)

func misuse(cmd *cobra.Command, what diag.Text) error {
	return what.Then(seeHelp.With(cmd.CommandPath()))
}

// oneFile, someFiles and fileOrNothing check a command's arguments.
func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) > 1 {
		return misuse(cmd, tooManyFiles.With(args[1]))
	}
	return someFiles(cmd, args)
}

func someFiles(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return misuse(cmd, needsFile)
	}
	return nil
}

func (a *app) fileOrNothing(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return cmp.Or(unknownCommand(cmd, args), grammarOrFile(cmd, args))
}

// oneOf checks the value of a flag that has a few.
func oneOf(flag, value string, choices ...string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return badChoice.With(flag, diag.Excerpt(value), strings.Join(choices, ", "))
}

func flagError(cmd *cobra.Command, err error) error {
	unknown := unknownCommand(cmd.Root(), cmd.Flags().Args())
	if !cmd.HasParent() && unknown != nil {
		return unknown
	}
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		dashes := "--"
		if e.GetSpecifiedShortnames() != "" {
			dashes = "-"
		}
		return unknownFlag(cmd, dashes+e.GetSpecifiedName())
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return misuse(cmd, needsValue.With(e.GetFlag().Name))
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return misuse(cmd, badValue.With(e.GetFlag().Name, diag.Excerpt(e.GetValue())))
	}
	if e, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return misuse(cmd, noSuchFlag.With(e.GetSpecifiedFlag()))
	}
	return err
}

func (a *app) translateHelp(root *cobra.Command) {
	root.SetFlagErrorFunc(flagError)
	root.SetHelpFunc(func(cmd *cobra.Command, _ []string) { fmt.Fprint(a.stdout, a.help(cmd)) })
	root.SetHelpCommand(&cobra.Command{
		Use:   a.say("help [ORDEN]", "help [COMMAND]"),
		Short: a.say("Explica una orden", "Explain a command"),
		RunE: func(_ *cobra.Command, args []string) error {
			cmd, _, err := root.Find(args)
			if err != nil {
				return err
			}
			return cmd.Help()
		},
	})
}

func (a *app) help(cmd *cobra.Command) string {
	var out strings.Builder
	useLine := strings.TrimSuffix(cmd.UseLine(), " [flags]")
	fmt.Fprintf(&out, "%s\n\n%s\n  %s\n", cmp.Or(cmd.Long, cmd.Short+"."), a.say("Uso:", "Usage:"), useLine)
	if cmd.HasSubCommands() {
		fmt.Fprintf(&out, "  %s\n\n%s\n", a.say("ipe ORDEN …", "ipe COMMAND …"), a.say("Órdenes:", "Commands:"))
		for _, sub := range cmd.Commands() {
			if !sub.Hidden {
				fmt.Fprintf(&out, "  %-9s %s\n", sub.Name(), sub.Short)
			}
		}
	}
	fmt.Fprintf(&out, "\n%s\n", a.say("Opciones:", "Options:"))
	describe := func(f *pflag.Flag) {
		value, usage := pflag.UnquoteUsage(f)
		name := "    --" + f.Name
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", --" + f.Name
		}
		fmt.Fprintf(&out, "  %-24s %s\n", name+" "+value, usage)
	}
	cmd.LocalFlags().VisitAll(describe)
	cmd.InheritedFlags().VisitAll(describe)
	return out.String()
}
