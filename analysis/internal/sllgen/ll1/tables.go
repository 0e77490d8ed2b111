package ll1

import (
	"maps"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/lang"
)

// Tables returns the sets and the table of a grammar whose only errors, if any, are conflicts.
func (g *Grammar) Tables() *lang.Tables {
	tables := &lang.Tables{}
	for i, t := range g.tokens {
		if i != g.unknown {
			tables.Tokens = append(tables.Tokens, t.String())
		}
	}
	for _, p := range g.productions {
		shown := lang.Production{Rule: g.rule(p)}
		if p.head.repetition == nil {
			shown.Name = p.owner.Name.Text
		}
		tables.Productions = append(tables.Productions, shown)
	}
	for _, n := range g.nonterminals {
		row := lang.Nonterminal{
			Name: n.name, Nullable: n.nullable(),
			First: g.columns(n.first), Follow: g.columns(n.follow), Cells: g.cells(n),
		}
		if n.repetition != nil {
			row.Repetition = written(n.repetition)
		}
		tables.Nonterminals = append(tables.Nonterminals, row)
	}
	return tables
}

// Size returns how many tokens the sets and the table hold between them.
func (g *Grammar) Size() (size int) {
	for _, n := range g.nonterminals {
		size += n.first.count() + n.follow.count()
	}
	for _, p := range g.productions {
		size += p.first.count()
		if p.nullable() {
			size += p.head.follow.count()
		}
	}
	return size
}

// column returns a token's index in the tables, which have no unknown token.
func (g *Grammar) column(token int) int { return min(token, g.unknown) }

func (g *Grammar) columns(tokens set) (list []int) {
	for t := range tokens.all() {
		list = append(list, g.column(t))
	}
	return list
}

func (g *Grammar) cells(n *nonterminal) (cells []lang.Cell) {
	choices := map[int][]int{}
	for _, p := range n.productions {
		for t := range g.lookahead(p) {
			choices[t] = append(choices[t], p.index)
		}
	}
	for _, t := range slices.Sorted(maps.Keys(choices)) {
		cells = append(cells, lang.Cell{Token: g.column(t), Productions: choices[t]})
	}
	return cells
}

// Sets returns a nonterminal's FIRST and FOLLOW, as the tables write them.
func (g *Grammar) Sets(name string) (first, follow []string) {
	n := g.named[name]
	if n == nil {
		return nil, nil
	}
	first = g.names(n.first)
	if n.nullable() {
		first = append(first, lang.Empty)
	}
	return first, g.names(n.follow)
}

func (g *Grammar) names(tokens set) (names []string) {
	for t := range tokens.all() {
		if t != g.unknown {
			names = append(names, g.tokens[t].String())
		}
	}
	return names
}

func (g *Grammar) name(s symbol) string {
	if s.nonterminal != nil {
		return s.nonterminal.name
	}
	return g.tokens[s.token].String()
}

func (g *Grammar) rule(p *production) string {
	words := []string{p.head.name, "→"}
	for _, s := range p.body {
		words = append(words, g.name(s))
	}
	if len(p.body) == 0 {
		words = append(words, lang.Empty)
	}
	return strings.Join(words, " ")
}

// written returns an item on one line, with no comments.
func written(item *spec.Item) string {
	words := []string{"arbno"}
	switch item.Kind {
	case spec.Literal:
		return scheme.StringText(item.Text)
	case spec.Nonterminal, spec.Class, spec.Undefined:
		return item.Text
	case spec.SeparatedList:
		words[0] = "separated-list"
	case spec.Arbno:
	}
	for i := range item.Body {
		words = append(words, written(&item.Body[i]))
	}
	if item.Separator != nil {
		words = append(words, written(item.Separator))
	}
	return "(" + strings.Join(words, " ") + ")"
}
