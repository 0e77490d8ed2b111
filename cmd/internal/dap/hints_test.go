package dap

import (
	"strings"
	"testing"
)

func TestConsoleSaysThatEqualCompares(t *testing.T) {
	const hint = "«=» compara. Para dar un valor, escribe «:=».\n"
	c, _ := launch(t, "n := 4; v := [1];\nescribir(n, v);", nil, 2)
	c.Stopped("breakpoint")
	c.Evaluate("watch", "n = 5")
	c.Evaluate("hover", "n = 5")
	for _, text := range []string{"n == 5", "n < 5", "n + 1 = 5", "5 = n", "(n = 5)", "n = 5 _o n = 4", "n := 4"} {
		c.Evaluate("repl", text)
	}
	equal(t, "no hint", strings.Count(c.Output("console"), hint), 0)
	for i, text := range []string{"n = 5", "v[1] = 50", "n = n + 1"} {
		equal(t, text, c.Evaluate("repl", text), c.Evaluate("watch", text))
		equal(t, "hints after "+text, strings.Count(c.Output("console"), hint), i+1)
	}
}
