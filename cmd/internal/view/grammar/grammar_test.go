package grammar_test

import (
	"fmt"
	"maps"
	"strconv"
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"example.com/ipe/cmd/internal/view/grammar"
	"example.com/ipe/cmd/internal/view/trace"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// tablesOf returns tables in which each nonterminal has a production for each of three tokens.
// It also returns the number in each cell, by its nonterminal and token.
func tablesOf(nonterminals, tokens int) (*lang.Tables, map[[2]string]string) {
	tables, cells := &lang.Tables{}, map[[2]string]string{}
	for i := range tokens {
		tables.Tokens = append(tables.Tokens, fmt.Sprintf(`"%s%d"`, strings.Repeat("漢", i%5), i))
	}
	for i := range nonterminals {
		n := lang.Nonterminal{Name: fmt.Sprint("expresión-", i), Nullable: i%2 == 0}
		for third := range 3 {
			token := third*(tokens/3) + i%(tokens/3)
			n.First = append(n.First, token)
			n.Cells = append(n.Cells, lang.Cell{Token: token, Productions: []int{len(tables.Productions)}})
			rule := n.Name + " →" + strings.Repeat(" x", i%60)
			tables.Productions = append(tables.Productions, lang.Production{Rule: rule})
			cells[[2]string{n.Name, tables.Tokens[token]}] = strconv.Itoa(len(tables.Productions))
		}
		for token := range min(tokens, i%40) {
			n.Follow = append(n.Follow, token)
		}
		tables.Nonterminals = append(tables.Nonterminals, n)
	}
	return tables, cells
}

func textOf(t *testing.T, tables *lang.Tables, columns int) string {
	var out strings.Builder
	if err := grammar.New(tables, diag.English).WriteText(&out, trace.Screen{Columns: columns}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// readGrid returns the cells of all the bands of a table.
func readGrid(text string) map[[2]string]string {
	_, grid, _ := strings.Cut(text, "LL(1) table")
	cells := map[[2]string]string{}
	var header []string
	for line := range strings.Lines(strings.ReplaceAll(grid, " ", "")) {
		row := strings.Split(strings.TrimSpace(line), "│")
		if row[0] == "Nonterminal" {
			header = row
			continue
		}
		for i, cell := range row[1:] {
			if cell != "" {
				cells[[2]string{row[0], header[i+1]}] = cell
			}
		}
	}
	return cells
}

func TestBandsFitTheScreenAndKeepEveryCell(t *testing.T) {
	tables, want := tablesOf(60, 100)
	for _, columns := range []int{60, 80, 120} {
		text := textOf(t, tables, columns)
		for line := range strings.Lines(text) {
			if uniseg.StringWidth(line) > columns {
				t.Fatalf("a line passes %d columns: %s", columns, line)
			}
		}
		if got := readGrid(text); !maps.Equal(got, want) {
			t.Errorf("in %d columns the cells are\n%v\nwant\n%v", columns, got, want)
		}
	}
}

func TestHugeTableIsAList(t *testing.T) {
	tables, _ := tablesOf(600, 6000)
	text, page := textOf(t, tables, 80), string(grammar.New(tables, diag.English).Book("g.sll").HTML())
	for _, out := range []string{text, page} {
		if !strings.Contains(out, "too large to draw") || !strings.Contains(out, "→1800") || len(out) > 1<<20 {
			t.Errorf("%d bytes, which end in %s", len(out), out[len(out)-200:])
		}
	}
}
