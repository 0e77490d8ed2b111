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

// Like returns the twin if another dialect has the additions, and otherwise d.
func (d *Dialect) Like(other *Dialect) *Dialect {
	if other.Plus {
		return d.twin
	}
	return d
}

// Refusing returns a dialect with the name of d that reads the additions, so that each can be refused as a whole.
// No program runs in it.
func (d *Dialect) Refusing() *Dialect {
	reader := *d.twin
	reader.Name, reader.refuses = d.Name, true
	return &reader
}

// Refuses reports whether d came from Refusing.
func (d *Dialect) Refuses() bool { return d.refuses }

// TakesSeveral reports whether a read or a write may have several items.
func (d *Dialect) TakesSeveral() bool { return d.Plus && !d.refuses }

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
		if !t.spells(k) {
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

func (t table) spells(k token.Kind) bool {
	_, given := t.Words[k.String()]
	return given
}

// freeSpellings returns the inherited spellings of an addition that the dialect uses for nothing else.
// If it uses them all, the word is still to be had, by its key or else with a number.
func (t table) freeSpellings(d *Dialect, k token.Kind) []string {
	isTaken := func(spelling string) bool {
		for other := token.FirstWord; other < token.Count; other++ {
			if d.Spells(other, spelling) || t.spells(other) && slices.Contains(d.additions[other], spelling) {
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
	if len(from) == 0 {
		return additions
	}
	spellings, _ := spellingsOf(t.Words[token.If.String()])
	isAlike := func(d *Dialect) bool { return len(spellings) > 0 && d.Spells(token.If, spellings[0]) }
	return from[max(slices.IndexFunc(from, isAlike), 0)].additions
}
