package cli

import (
	"cmp"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/view/chart"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

func (a *app) diagramCommand() *cobra.Command {
	out := &output{formats: []format{{"svg", []string{".svg"}}, {"mermaid", []string{".mmd", ".md"}}}}
	cmd := &cobra.Command{
		Use:   a.say("diagram ARCHIVO", "diagram FILE"),
		Short: a.say("Dibuja el diagrama de flujo", "Draw the flowchart"),
		Long: a.say(
			"Dibuja el diagrama de flujo de un programa.\n\n«ipe diagram suma.e -o suma.svg» guarda una imagen que se abre con el navegador.",
			"Draws the flowchart of a program.\n\n`ipe diagram sum.e -o sum.svg` saves a picture that a browser opens."),
		Args: oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			return withFile(args, func(path string) error { return a.diagram(path, out) })
		},
	}
	a.addOutputFlags(cmd, out)
	return cmd
}

func (a *app) diagram(path string, out *output) error {
	if err := out.settle(path); err != nil {
		return err
	}
	in, err := a.open(path)
	if err != nil {
		return err
	}
	if err := requireRoom(in.doc, toDraw); err != nil {
		return err
	}
	c, err := chart.Of(in.doc, a.lang)
	switch {
	case errors.Is(err, lang.ErrBrokenChart):
		return cmp.Or(a.requireClean(in), err)
	case err != nil:
		return err
	case out.format == "mermaid" && out.extension() == ".md":
		return a.write(out, slices.Concat([]byte("```mermaid\n"), c.Mermaid(), []byte("```\n")))
	case out.format == "mermaid":
		return a.write(out, c.Mermaid())
	}
	err = a.write(out, c.SVG())
	if a.onScreen(out) {
		a.complain(diag.T(
			"Esto es una imagen SVG. Para verla, guárdala con «-o diagrama.svg» y ábrela con el navegador.",
			"This is an SVG picture. To see it, save it with `-o chart.svg` and open it in a browser."))
	}
	return err
}
