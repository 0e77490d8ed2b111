package analysis_test

import (
	"os"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Dropping or repeating any one token of an example gives one error at most, near that token or, for an
// "end", at its "begin".
func TestOneSlipInAnotherLanguageIsOneError(t *testing.T) {
	for _, name := range []string{"ordena.mpas", "palindromo.mpas", "romanos.pref"} {
		data, err := os.ReadFile("../examples/" + name)
		if err != nil {
			t.Fatal(err)
		}
		doc := lang.Of(analysis.Analyze(name, data, analysis.Options{}))
		file := doc.Source()
		for token := range doc.Lexemes() {
			word := file.Slice(token.Span)
			for _, slip := range []string{" ", word + " " + word} {
				text := source.Apply(file.Text, []source.Edit{{Span: token.Span, Text: slip}})
				errs := analysis.AnalyzeText(name, text, analysis.Options{}).Diagnostics()
				line := file.Line(token.Start) + 1
				if block := doc.Partners(token.Start); word == "end" && len(errs) > 0 && errs[0].Code == "E204" {
					line = file.Line(block[0].Start) + 1
				}
				misplaced := len(errs) == 1 && (errs[0].Line < line-1 || errs[0].Line > line+1)
				if len(errs) > 1 || misplaced {
					t.Errorf("%s:%d, with %q for %q: %v", name, line, slip, word, errs)
				}
			}
		}
	}
}
