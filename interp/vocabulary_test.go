package interp_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/interp"
)

// The examples that hover and the reference page show must be clean, and write what they say.
func TestEveryExampleOfTheVocabularyRuns(t *testing.T) {
	data, err := os.ReadFile("../testdata/vocabulary.txt")
	if err != nil {
		t.Fatal(err)
	}
	_, examples, _ := strings.Cut(strings.TrimSpace(string(data)), "\n")
	for line := range strings.SplitSeq(examples, "\n") {
		var code, input, want, dialects string
		if _, err := fmt.Sscanf(line, "%q %q %q %s", &code, &input, &want, &dialects); err != nil {
			t.Fatalf("%q: %v", line, err)
		}
		for dialect := range strings.SplitSeq(dialects, ",") {
			file := analysis.AnalyzeText("example.e", code, analysis.Options{Dialect: dialect})
			program, err := interp.Compile(file)
			if err != nil || len(file.Diagnostics()) > 0 {
				t.Errorf("%s: %v in\n%s", dialect, file.Diagnostics(), code)
				continue
			}
			var out strings.Builder
			err = program.Run(t.Context(), interp.Options{Input: strings.NewReader(input + "\n"), Output: &out})
			// Some dialects also send the cursor home when they clear the screen.
			if got := strings.TrimSuffix(out.String(), "\x1b[0;0H"); err != nil || got != want {
				t.Errorf("%s: got %q, %v; want %q from\n%s", dialect, got, err, want, code)
			}
		}
	}
}
