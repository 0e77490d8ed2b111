package parser_test

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/ipe/flow"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

var soups = flag.Uint64("soups", 4000, "how many random runs of tokens are parsed")

var scraps = append(strings.Fields(`a a b a:=1; a:=1; 1 2,5 0x 'a' ' ''' " \ ( ) ( ) ; ; ; := = <- != ++ -- + ! ? : , { } || [ ¿ ‘
	fin si sino no que hace valr fin_ finsi elif definir _x abs( @ # // /* */ << >> (* *) #borrar #y %
	x es mayor igual veces como entero int funcion fin_funcion inicio break print println cout cin input scanf & '%d'
	a, a,b:= (a, 1, 2) 1..3: < > 2( i++ endl gotoxy(`), "i en rango(", "(i:=0;i<a;i++)", "a b:=", "a>1",
	"\n", "\n", "\n", "\n", "\n    ", "\n\t\t")

// soup returns a dialect and a short run of its words and of what trips a parser.
func soup(seed uint64) (*dialect.Dialect, string) {
	random := rand.New(rand.NewPCG(seed, 3))
	d := dialect.Builtin().All[seed%8]
	var text strings.Builder
	for range 1 + random.IntN(14) {
		if random.IntN(5) < 2 {
			text.WriteString(d.Spell(token.FirstWord + token.Kind(random.IntN(int(token.Count-token.FirstWord)))))
		} else {
			text.WriteString(scraps[random.IntN(len(scraps))])
		}
		text.WriteString("   "[:min(random.IntN(8), 1)])
	}
	return d, text.String()
}

// Recovery never hides a fault, and any text gives a tree whose nodes are in order and inside their parents.
func TestAnyTextGivesASoundTree(t *testing.T) {
	for seed := range *soups {
		d, text := soup(seed)
		file := source.New("", text)
		r := tried(file, d, dialect.Builtin())
		if r.Misfit > 0 {
			r = recovered(file, d, dialect.Builtin())
			if !diag.HasError(r.Diagnostics) {
				t.Errorf("%s %q: recovery found no error", d.Name, text)
			}
		}
		flow.Analyze(r.Program, flow.Options{Broken: r.Broken})
		var check func(parent tree.Node)
		check = func(parent tree.Node) {
			end := parent.Range().Start
			tree.Children(parent, func(n tree.Node) {
				s := n.Range()
				_, skipped := parent.(*tree.BadStmt)
				fits := end <= s.Start && s.Start <= s.End && s.End <= parent.Range().End
				if !skipped && !fits {
					t.Errorf("%s %q: %T%v does not fit after %d in %T%v", d.Name, text, n, s, end, parent,
						parent.Range())
				}
				end = s.End
				check(n)
			})
		}
		check(&r.Body)
	}
}
