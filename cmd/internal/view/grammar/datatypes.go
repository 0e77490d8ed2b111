package grammar

import (
	"bufio"
	"fmt"
	"io"

	"example.com/ipe/internal/lang"
)

// WriteDatatypes writes define-datatype forms as DrRacket indents them, with a line for each variant and field.
// Each name goes through shown first.
func WriteDatatypes(w io.Writer, types []lang.Datatype, shown func(string) string) error {
	out := bufio.NewWriter(w)
	for i, t := range types {
		if i > 0 {
			fmt.Fprint(out, "\n")
		}
		fmt.Fprintf(out, "(define-datatype %s %s", shown(t.Name), shown(t.Predicate))
		for _, variant := range t.Variants {
			fmt.Fprintf(out, "\n  (%s", shown(variant.Name))
			for _, field := range variant.Fields {
				fmt.Fprintf(out, "\n   (%s %s)", shown(field.Name), shown(field.Predicate))
			}
			fmt.Fprint(out, ")")
		}
		fmt.Fprint(out, ")\n")
	}
	return out.Flush()
}
