// Gen writes docs/diagnostics.md from the explanations of the codes.
package main

import (
	"fmt"
	"io/fs"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/generate"
)

//go:generate go run .

func main() { generate.Main(files) }

func files(fs.FS) (generate.Files, error) {
	return generate.Files{"docs/diagnostics.md": page()}, nil
}

const pageTop = `# Diagnostics

<!-- Generated from internal/diag/explanations by: go generate ./... -->

Each message has a code, which never changes its meaning. Its letter gives the severity: E for an error, W for a
warning, I for information and H for a hint. Only errors make ¬ipe check¬ fail.

¬ipe explain CODE¬ prints an entry of this page, in Spanish or, with ¬--lang en¬, in English. The IPE examples are in
the default dialect, es2017, unless they name another; ¬--dialect¬ respells them.

| Code | Meaning |
|---|---|
`

func page() string {
	var out strings.Builder
	out.WriteString(strings.ReplaceAll(pageTop, "¬", "`"))
	for _, e := range diag.Explanations() {
		fmt.Fprintf(&out, "| [%s](#%s) | %s |\n", e.Code, strings.ToLower(e.Code), strings.ReplaceAll(e.Title.EN, "|", `\|`))
	}
	for _, e := range diag.Explanations() {
		fmt.Fprintf(&out, "\n## %s\n\n**%s.** %s\n", e.Code, e.Title.EN, e.Text.EN)
		for _, panel := range e.Panels() {
			fmt.Fprintf(&out, "\n%s\n", panel.Caption.EN)
			if panel.Body != "" {
				fmt.Fprintf(&out, "\n```\n%s\n```\n", panel.Body)
			}
		}
	}
	return out.String()
}
