// Package query answers what an editor asks about a grammar.
//
// The model of the two lists says which names exist. Where a symbol or a cursor stands is told by the brackets that
// are open before it (place.go), so it is known in an entry that is half typed, and in the Scheme code around the lists.
package query

import (
	"sort"
	"sync"

	"example.com/ipe/analysis/internal/sllgen/ll1"
	"example.com/ipe/analysis/internal/sllgen/scan"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// An Editor is the lang.Editor of a grammar.
type Editor struct {
	lang.NoEditor
	file    *source.File
	spec    *spec.Spec
	scanner *scan.Scanner
	grammar *ll1.Grammar  // nil if nothing could be read
	index   func() *index // built at the first query, so the command line never pays for it
}

// New returns the editor of an analysed text.
func New(file *source.File, s *spec.Spec, scanner *scan.Scanner, grammar *ll1.Grammar) *Editor {
	e := &Editor{file: file, spec: s, scanner: scanner, grammar: grammar}
	e.index = sync.OnceValue(e.buildIndex)
	return e
}

// mentionAt returns the mention that a cursor is on, or just after. Its name is nil if there is none.
func (e *Editor) mentionAt(offset int) mention {
	all := e.index().mentions
	i := sort.Search(len(all), func(i int) bool { return all[i].End >= offset })
	if i < len(all) && all[i].Touches(offset) {
		return all[i]
	}
	return mention{}
}

// Definition returns the head of a nonterminal's first production, a class in its first rule, or a production's name.
func (e *Editor) Definition(offset int) (source.Span, bool) {
	n := e.mentionAt(offset).name
	if n == nil || !n.isDefined() {
		return source.Span{}, false
	}
	return n.first, true
}

// References returns the mentions of a name in the two lists, and those of its datatype in the code.
func (e *Editor) References(offset int) (list []lang.Mention) {
	n := e.mentionAt(offset).name
	for _, m := range e.index().mentions {
		if m.name == n && m.role != doubtful {
			defines := m.role == introduces && m.Span == n.first
			list = append(list, lang.Mention{Span: m.Span, Writes: m.role == introduces, Defines: defines})
		}
	}
	return list
}
