package dialect_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

var update = flag.Bool("update", false, "rewrite the table in docs/dialects.md")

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
		row(k.String(), func(d *dialect.Dialect) any { return code(d.Spellings(k)...) })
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

// The page's table must be fresh, and its example must work.
func TestPage(t *testing.T) {
	const path = "../../docs/dialects.md"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want := regexp.MustCompile(`(?s)<!-- begin table -->.*<!-- end table -->`).
		ReplaceAllLiteral(page, []byte("<!-- begin table -->\n"+table()+"<!-- end table -->"))
	if *update {
		err = os.WriteFile(path, want, 0o644)
	}
	if got, _ := os.ReadFile(path); err != nil || string(got) != string(want) {
		t.Errorf("%s is stale (%v); run this test with -update", path, err)
	}
	if _, err := dialect.ParseConfig(regexp.MustCompile("(?s)```toml\n(.*?)```").FindSubmatch(page)[1]); err != nil {
		t.Errorf("the example: %v", err)
	}
}
