package interp_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/ipe/analysis"
)

// A fenced block, and then one of plain text.
var programAndOutput = regexp.MustCompile("```\n([^`]+)```\n\n```text\n([^`]+)\n```")

func TestTheManualsProgramsWriteWhatItSays(t *testing.T) {
	for _, page := range []string{"plus.md", "guia.md"} {
		data, err := os.ReadFile("../docs/" + page)
		if err != nil {
			t.Fatal(err)
		}
		examples := programAndOutput.FindAllStringSubmatch(strings.ReplaceAll(string(data), "\r", ""), -1)
		if len(examples) == 0 {
			t.Errorf("%s has no program with its output", page)
		}
		for _, example := range examples {
			text, want := example[1], example[2]
			if found := analysis.AnalyzeText("a.e", text, analysis.Options{}).Diagnostics(); len(found) > 0 {
				t.Errorf("%s:\n%shas %v", page, text, found)
			}
			if got, fault := outcome(t, "", text, ""); got != want || fault != nil {
				t.Errorf("%s:\n%sgot %q, %v; want %q", page, text, got, fault, want)
			}
		}
	}
}
