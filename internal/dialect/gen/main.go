// Gen writes the table of docs/dialects.md from the built-in dialects.
package main

import (
	"fmt"
	"io/fs"
	"strings"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/generate"
	"example.com/ipe/internal/token"
)

//go:generate go run .

func main() { generate.Main(files) }

func files(module fs.FS) (generate.Files, error) {
	const path, begin, end = "docs/dialects.md", "<!-- begin table -->\n", "<!-- end table -->"
	page, err := fs.ReadFile(module, path)
	if err != nil {
		return nil, err
	}
	before, rest, _ := strings.Cut(string(page), begin)
	_, after, found := strings.Cut(rest, end)
	if !found {
		return nil, fmt.Errorf("%s lacks the marks round its table", path)
	}
	return generate.Files{path: before + begin + table() + end + after}, nil
}

func table() string {
	var out strings.Builder
	row := func(key string, cell func(*dialect.Dialect) any) {
		out.WriteString("| " + key + " |")
		for _, d := range dialect.Builtin().All {
			fmt.Fprintf(&out, " %v |", cell(d))
		}
		out.WriteString("\n")
	}
	code := func(words ...string) string { return "`" + strings.Join(words, "` `") + "`" }
	row("", func(d *dialect.Dialect) any { return d.Name })
	row("---", func(*dialect.Dialect) any { return "---" })
	row("line_comment", func(d *dialect.Dialect) any { return code(d.LineComment) })
	row("block_comment", func(d *dialect.Dialect) any { return code(d.BlockOpen, d.BlockClose) })
	for k := token.FirstWord; k < token.Count; k++ {
		row(k.String(), func(d *dialect.Dialect) any { return code(d.Twin().Spellings(k)...) })
	}
	row("digits", func(d *dialect.Dialect) any { return d.Digits })
	row("numeric_logic", func(d *dialect.Dialect) any { return d.NumericLogic })
	row("tolerance", func(d *dialect.Dialect) any { return d.Tolerance })
	row("for_keeps_last", func(d *dialect.Dialect) any { return d.ForKeepsLast })
	row("multiline_strings", func(d *dialect.Dialect) any { return d.MultilineStrings })
	row("clear_homes", func(d *dialect.Dialect) any { return d.ClearHomes })
	row("constants", func(d *dialect.Dialect) any { return strings.Join(d.Constants, " ") })
	return out.String()
}
