package cli

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"example.com/ipe/internal/diag"
)

var (
	noSuchCode  = diag.T("No existe el código «{0}».", "There is no code `{0}`.")
	nearestCode = diag.T("¿Querías escribir «{0}»?", "Did you mean `{0}`?")
	seeCodes    = diag.T("«ipe explain» da la lista de todos.", "`ipe explain` lists them all.")
	oneCode     = diag.T(
		"Sobra «{0}». Pide un solo código cada vez.",
		"`{0}` is one too many. Ask for one code at a time.")
)

// proseWidth is the width that explanations are wrapped to.
const proseWidth = 78

func (a *app) explainCommand() *cobra.Command {
	return &cobra.Command{
		Use: a.say("explain [CÓDIGO]", "explain [CODE]"),
		Short: a.say(
			"Explica con ejemplos un error o un aviso, como E201",
			"Explain an error or a warning, such as E201, with examples"),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch len(args) {
			case 0:
				return a.listCodes()
			case 1:
				return a.explain(strings.TrimSpace(args[0]))
			}
			return misuse(cmd, oneCode.With(diag.Excerpt(args[1])))
		},
	}
}

func (a *app) listCodes() error {
	var out strings.Builder
	for _, e := range diag.Explanations() {
		fmt.Fprintf(&out, "%s  %s\n", e.Code, e.Title.In(a.lang))
	}
	return a.print([]byte(out.String()))
}

func (a *app) explain(code string) error {
	e, known := diag.Explain(code)
	if !known {
		complaint := noSuchCode.With(diag.Excerpt(code))
		if near := diag.NearestCode(code); near != "" {
			complaint = complaint.Then(nearestCode.With(near))
		}
		return complaint.Then(seeCodes)
	}
	if a.dialect != "" {
		options, err := a.options(".")
		if err != nil {
			return err
		}
		e = respell(e, options)
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%s: %s\n\n%s\n", e.Code, e.Title.In(a.lang), wrap(e.Text.In(a.lang)))
	for _, panel := range e.Panels() {
		fmt.Fprintf(&out, "\n%s\n", wrap(panel.Caption.In(a.lang)))
		if panel.Body != "" {
			fmt.Fprintf(&out, "\n    %s\n", strings.ReplaceAll(panel.Body, "\n", "\n    "))
		}
	}
	return a.print([]byte(out.String()))
}

// wrap breaks a paragraph into lines, but never inside quoted code.
func wrap(paragraph string) string {
	const glue = "\x00"
	glued := quotedCode().ReplaceAllStringFunc(paragraph, func(code string) string {
		return strings.ReplaceAll(code, " ", glue)
	})
	var out strings.Builder
	column := 0
	for word := range strings.FieldsSeq(glued) {
		width := utf8.RuneCountInString(word)
		switch {
		case column == 0:
		case column+1+width > proseWidth:
			out.WriteByte('\n')
			column = 0
		default:
			out.WriteByte(' ')
			column++
		}
		out.WriteString(word)
		column += width
	}
	return strings.ReplaceAll(out.String(), glue, " ")
}
