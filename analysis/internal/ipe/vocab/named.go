package vocab

import "iter"

// Named yields each entry that the dialect has: once with no name, and once with each of its own.
func (s *Speller) Named() iter.Seq2[*Entry, string] {
	return func(yield func(*Entry, string) bool) {
		for _, section := range Sections() {
			for _, e := range section.Entries {
				for _, name := range append([]string{""}, e.Names...) {
					if s.Has(e) && !yield(e, name) {
						return
					}
				}
			}
		}
	}
}
