package dialect

import (
	"slices"

	"example.com/ipe/internal/token"
)

// PlusMark ends the name of a twin.
const PlusMark = "+"

// Twin returns the dialect with subprograms, lists and text added. That of a twin is itself.
func (d *Dialect) Twin() *Dialect { return d.twin }

// Plain returns the dialect whose twin d is, or else d. It has the additions too if its base had them.
func (d *Dialect) Plain() *Dialect { return d.plain }

// makeTwin gives a dialect its twin. A word of the twin that the dialect's table spells must be free,
// while one that it inherits gives way to the dialect's own use of that spelling.
func (t table) makeTwin(d *Dialect) error {
	twin := *d
	twin.Name, twin.Plus = d.Name+PlusMark, true
	for k := token.FirstWord; k < token.Count; k++ {
		if !k.IsAddition() {
			continue
		}
		twin.words[k] = d.additions[k]
		if _, respelt := t.Words[k.String()]; !respelt {
			twin.words[k] = t.freeSpellings(d, k)
		}
	}
	if err := twin.index(); err != nil {
		return err
	}
	if d.Plus {
		d.words, d.kinds, d.Symbolic = twin.words, twin.kinds, twin.Symbolic
	}
	d.plain, d.twin, twin.plain, twin.twin = d, &twin, d, &twin
	return nil
}

// freeSpellings returns the inherited spellings of an addition that the dialect uses for nothing else.
// If it uses them all, the word is still to be had, by its key or else with a number.
func (t table) freeSpellings(d *Dialect, k token.Kind) []string {
	isTaken := func(spelling string) bool {
		for other := token.FirstWord; other < token.Count; other++ {
			_, respelt := t.Words[other.String()]
			if d.Spells(other, spelling) || respelt && slices.Contains(d.additions[other], spelling) {
				return true
			}
		}
		return false
	}
	inherited := d.additions[k]
	free := slices.DeleteFunc(slices.Clone(inherited), isTaken)
	if len(free) > 0 || len(inherited) == 0 {
		return free
	}
	spare := k.String()
	for isTaken(spare) {
		spare += "2"
	}
	return []string{spare}
}

// borrowedAdditions returns the additions for a table with no base: those of the first
// of some dialects that spells IF as it does, or else those of the very first.
func (t table) borrowedAdditions(from []*Dialect) (additions [token.Count][]string) {
	spellings, _ := spellingsOf(t.Words[token.If.String()])
	for _, d := range slices.Backward(from) {
		if d == from[0] && additions[token.Function] == nil || len(spellings) > 0 && d.Spells(token.If, spellings[0]) {
			additions = d.additions
		}
	}
	return additions
}
