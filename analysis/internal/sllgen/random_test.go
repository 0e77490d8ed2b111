package sllgen_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

const (
	alphabet     = "abc"
	nonterminals = "STU"
	longestText  = 5
)

// A part is a letter of the alphabet, a nonterminal, or a repetition.
type part struct {
	name      byte
	body      []part
	separator string
}

type rules map[byte][][]part

func randomParts(r *rand.Rand, least, depth int) (parts []part) {
	for range least + r.IntN(3) {
		switch n := r.IntN(10); {
		case n < 6:
			parts = append(parts, part{name: alphabet[r.IntN(len(alphabet))]})
		case n < 8 || depth == 2:
			parts = append(parts, part{name: nonterminals[r.IntN(len(nonterminals))]})
		default:
			parts = append(parts, part{body: randomParts(r, 1, depth+1), separator: []string{"", "c"}[n%2]})
		}
	}
	return parts
}

func spell(parts []part) string {
	var words []string
	for _, p := range parts {
		switch {
		case p.separator != "":
			words = append(words, fmt.Sprintf("(separated-list %s %q)", spell(p.body), p.separator))
		case p.body != nil:
			words = append(words, "(arbno "+spell(p.body)+")")
		case p.name >= 'a':
			words = append(words, `"`+string(p.name)+`"`)
		default:
			words = append(words, string(p.name))
		}
	}
	return strings.Join(words, " ")
}

func randomGrammar(r *rand.Rand) (rules, string) {
	g, text := rules{}, ""
	for _, head := range []byte(nonterminals) {
		for i := range 1 + r.IntN(2) {
			body := randomParts(r, r.IntN(2), 0)
			g[head] = append(g[head], body)
			text += fmt.Sprintf("(%c (%s) p%c%d)\n", head, spell(body), head, i)
		}
	}
	return g, text
}

type language map[string]bool

func joined(a, b language) language {
	both := language{}
	for x := range a {
		for y := range b {
			if len(x+y) <= longestText {
				both[x+y] = true
			}
		}
	}
	return both
}

// derive returns the short texts of the start by brute force, knowing nothing of FIRST or FOLLOW.
func (g rules) derive() language {
	known := map[byte]language{'S': {}, 'T': {}, 'U': {}}
	var of func(parts []part) language
	of = func(parts []part) language {
		texts := language{"": true}
		for _, p := range parts {
			next := known[p.name]
			if p.name >= 'a' {
				next = language{string(p.name): true}
			} else if p.body != nil {
				next = of(p.body)
				further := joined(language{p.separator: true}, next)
				for range longestText {
					maps.Copy(next, joined(next, further))
				}
				next[""] = true
			}
			texts = joined(texts, next)
		}
		return texts
	}
	for grown := true; grown; {
		grown = false
		for head, bodies := range g {
			before := len(known[head])
			for _, body := range bodies {
				maps.Copy(known[head], of(body))
			}
			grown = grown || len(known[head]) > before
		}
	}
	return known['S']
}

func textsUpTo(length int) []string {
	texts := []string{""}
	for i := 0; len(texts[i]) < length; i++ {
		for _, letter := range alphabet {
			texts = append(texts, texts[i]+string(letter))
		}
	}
	return texts
}

func TestAParserAcceptsWhatItsGrammarDerives(t *testing.T) {
	r, parsers, accepted := rand.New(rand.NewPCG(18, 1)), 0, 0
	for parsers < 60 || accepted < 150 {
		g, productions := randomGrammar(r)
		parse, _ := grammarOf(productions).Parser()
		if parse == nil {
			continue
		}
		parsers++
		derived := g.derive()
		accepted += len(derived)
		for _, text := range textsUpTo(longestText) {
			if _, fault := parse(source.New("", text), nil); (fault == nil) != derived[text] {
				t.Fatalf("%s%q: derived is %v, and the parser says %v", productions, text, derived[text], fault)
			}
		}
	}
}

func TestAnErrorListsExactlyWhatCouldCome(t *testing.T) {
	r := rand.New(rand.NewPCG(18, 2))
	for errors := 0; errors < 1000; {
		_, productions := randomGrammar(r)
		parse, _ := grammarOf(productions).Parser()
		if parse == nil {
			continue
		}
		// matched counts the tokens of a text that the parser takes, with its end.
		matched := func(text string) (n int, fault *diag.Diagnostic) {
			_, fault = parse(source.New("", text), func(m lang.Move) bool {
				if !m.Stuck && !strings.Contains(m.Action.EN, "→") {
					n++
				}
				return true
			})
			return n, fault
		}
		for _, text := range textsUpTo(3) {
			n, fault := matched(text)
			if fault == nil || fault.Code != "E831" {
				continue
			}
			errors++
			for letter, shown := range map[string]string{"a": `"a"`, "b": `"b"`, "c": `"c"`, "": "the end of"} {
				further, _ := matched(text[:n] + letter)
				if strings.Contains(fault.Error(), shown) != (further > n) {
					t.Fatalf("%s%q: wrong about %s: %v", productions, text, shown, fault)
				}
			}
		}
	}
}

var exampleOfConflict = regexp.MustCompile("On an input that starts `([^`]*)`|On the input `([^`]*)`|On an empty input")

// choosesOnLast follows every choice of a table, and reports whether some way meets a conflict at the last token.
func choosesOnLast(tables *lang.Tables, input []string) bool {
	type state struct {
		stack string
		at    int
	}
	seen := map[state]bool{}
	for pending := []state{{"S $", 0}}; len(pending) > 0; pending = pending[1:] {
		now := pending[0]
		if seen[now] || strings.Count(now.stack, " ") > 14 || now.at == len(input) {
			continue
		}
		seen[now] = true
		top, rest, _ := strings.Cut(now.stack, " ")
		if top == input[now.at] {
			pending = append(pending, state{rest, now.at + 1})
		}
		row := slices.IndexFunc(tables.Nonterminals, func(n lang.Nonterminal) bool { return n.Name == top })
		if row < 0 {
			continue
		}
		for _, cell := range tables.Nonterminals[row].Cells {
			if tables.Tokens[cell.Token] != input[now.at] {
				continue
			}
			if len(cell.Productions) > 1 && now.at == len(input)-1 {
				return true
			}
			for _, p := range cell.Productions {
				_, body, _ := strings.Cut(tables.Productions[p].Rule, "→ ")
				pending = append(pending, state{strings.TrimPrefix(body+" "+rest, "ε "), now.at})
			}
		}
	}
	return false
}

func TestEachConflictIsReportedWithAnInputThatReachesIt(t *testing.T) {
	r := rand.New(rand.NewPCG(18, 3))
	for examples := 0; examples < 500; {
		_, productions := randomGrammar(r)
		tables, faults := grammarOf(productions).Tables()
		crowded := slices.ContainsFunc(tables.Nonterminals, func(n lang.Nonterminal) bool {
			return slices.ContainsFunc(n.Cells, func(c lang.Cell) bool { return len(c.Productions) > 1 })
		})
		if crowded != (len(faults) > 0) {
			t.Fatalf("%sa cell has two productions: %v; the errors are %v", productions, crowded, faults)
		}
		for _, fault := range faults {
			found := exampleOfConflict.FindStringSubmatch(fault.Error())
			if found == nil {
				continue
			}
			examples++
			var input []string
			for word := range strings.FieldsSeq(found[1] + found[2]) {
				input = append(input, `"`+word+`"`)
			}
			if found[1] == "" {
				input = append(input, lang.EndOfText)
			}
			if !choosesOnLast(tables, input) {
				t.Fatalf("%sthe example meets no conflict: %v", productions, fault)
			}
		}
	}
}
