package diag_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
)

func TestExplanationsAreWhole(t *testing.T) {
	for _, e := range diag.Explanations() {
		texts := []diag.Text{e.Title, e.Text}
		for _, example := range []diag.Example{e.Wrong, e.Right} {
			if (example.Code == "") == (example.Recipe == nil) {
				t.Errorf("%s: an example needs either code or a recipe", e.Code)
			}
			if example.Recipe != nil {
				texts = append(texts, example.About)
			}
		}
		for _, text := range texts {
			if text.ES == "" || text.EN == "" || strings.Contains(text.ES, "`") || strings.Contains(text.EN, "«") {
				t.Errorf("%s: a language is missing, or has the other's quotes: %q", e.Code, text.ES+" / "+text.EN)
			}
		}
	}
}

func TestLookup(t *testing.T) {
	if e, ok := diag.Explain("w301"); !ok || e.Code != "W301" {
		t.Errorf("w301 gives %q, %v", e.Code, ok)
	}
	if _, ok := diag.Explain("E000"); ok {
		t.Error("E000 has an explanation")
	}
	for typed, want := range map[string]string{
		"201": "E201", "W201": "E201", "e1": "E001", "i1": "I001", "E1O1": "E101", "E201:": "E201", "e200": "E201",
		"": "", "foo": "", "E99999999999999999999": "",
	} {
		if got := diag.NearestCode(typed); got != want {
			t.Errorf("the nearest to %q is %q, want %q", typed, got, want)
		}
	}
}
