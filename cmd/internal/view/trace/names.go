package trace

import (
	"cmp"
	"slices"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
)

// A Name is that of a variable, with that of its subprogram unless it is the main program's.
type Name struct{ Owner, Variable string }

// String returns "a", or "mcd.a".
func (n Name) String() string {
	if n.Owner == "" {
		return n.Variable
	}
	return n.Owner + "." + n.Variable
}

func (n Name) composed() Name { return Name{norm.NFC.String(n.Owner), norm.NFC.String(n.Variable)} }

// Variables returns the names that may head a column of a program's table.
func Variables(p run.Program) []Name {
	var names []Name
	doc := p.Document()
	add := func(owner string, symbols []lang.Symbol) {
		for _, s := range symbols {
			if s.Class == lang.Variable || s.Class == lang.Constant || s.Class == lang.Parameter {
				names = append(names, Name{owner, doc.Source().Slice(s.Name)})
			}
		}
	}
	symbols := doc.Symbols()
	add("", symbols)
	for _, s := range symbols {
		add(doc.Source().Slice(s.Name), s.Children)
	}
	return names
}

// order returns the indexes of the variables as their columns go. Unless the user has chosen,
// the main program's are first, and each subprogram's are together.
func (t *Table) order() []int {
	order, rank := make([]int, len(t.variables)), map[string]int{"": 0}
	for i, name := range t.variables {
		order[i] = i
		if _, seen := rank[name.Owner]; !seen {
			rank[name.Owner] = len(rank)
		}
	}
	if !t.picked {
		slices.SortStableFunc(order, func(a, b int) int {
			return cmp.Compare(rank[t.variables[a].Owner], rank[t.variables[b].Owner])
		})
	}
	return order
}
