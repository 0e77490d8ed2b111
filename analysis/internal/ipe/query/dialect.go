package query

import (
	"strings"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

func (e *editor) Spelling() *lang.Spelling {
	d := e.Dialect
	s := &lang.Spelling{
		LineComment: d.LineComment, BlockOpen: d.BlockOpen, BlockClose: d.BlockClose,
		MultilineStrings: d.MultilineStrings, Words: map[string][]string{},
		Constants: d.Constants, Plus: d.Plus,
	}
	for _, name := range e.dialects.Names() {
		s.Dialects = append(s.Dialects, name, name+dialect.PlusMark)
	}
	for k := token.FirstWord; k < token.Count; k++ {
		if d.Spell(k) != "" {
			s.Words[k.String()] = d.Spellings(k)
		}
	}
	for _, f := range d.Functions() {
		s.Functions = append(s.Functions, f.Names...)
		if f.Accented != "" {
			s.Functions = append(s.Functions, f.Accented)
		}
	}
	return s
}

// Pin rewrites whole a comment that holds only the old pin, since the new dialect may have other marks.
func (e *editor) Pin(name string) (diag.Fix, error) {
	d, err := e.dialects.Find(name)
	if err != nil {
		return diag.Fix{}, err
	}
	fix := detect.Pin(e.File, d)
	old := fix.Edits[0].Span
	i := firstAfter(e.Comments, old.Start)
	if old.Empty() || i == len(e.Comments) {
		return fix, nil
	}
	c := e.Comments[i]
	bare := strings.Join(strings.Fields(e.commentBody(c)), "")
	ownLine := c.Has(token.StartsLine) && e.TokenAt(int(c.End)).Has(token.StartsLine)
	if ownLine && strings.EqualFold(bare, "ipe:dialect="+e.File.Slice(old)) {
		fresh := detect.Pin(source.New("", ""), d).Edits[0].Text
		fix.Edits = []source.Edit{{Span: c.Span(), Text: strings.TrimSpace(fresh)}}
	}
	return fix, nil
}
