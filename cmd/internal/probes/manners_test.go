package probes

import (
	"strings"
	"testing"

	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/internal/diag"
)

func TestAQuestionIsAnsweredEvenIfItsDefaultIsYes(t *testing.T) {
	if got := answerTo(external.Result{Stdout: "¿Ejecutar? (s/n) [~7~]"}, ""); got != "s" {
		t.Errorf("the answer is %q", got)
	}
}

func TestACrashAfterTheRightResultsIsMentioned(t *testing.T) {
	r := Report{Results: []Result{{Rule: catalog()[0].Rule, Verdict: Holds, Run: external.Result{Signal: "SIGSEGV"}}}}
	if text := string(r.Text(diag.Text{}, report.Printer{})); !strings.Contains(text, "se cae (SIGSEGV)") {
		t.Errorf("the report is\n%s", text)
	}
}
