package onepass

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// tokensBefore returns the tokens that start before an offset.
func (d *Document) tokensBefore(offset int) []Token {
	return d.Tokens[:sort.Search(len(d.Tokens), func(i int) bool { return int(d.Tokens[i].start) >= offset })]
}

// wordAt returns the token that a cursor is on, or just after, if it is one of the language's words.
func (d *Document) wordAt(offset int) (Token, bool) {
	for _, before := range [][]Token{d.tokensBefore(offset + 1), d.tokensBefore(offset)} {
		if len(before) == 0 {
			continue
		}
		t := before[len(before)-1]
		if t.Span().Touches(offset) && t.word != 0 && len(d.Help(d.Word(t))) > 0 {
			return t, true
		}
	}
	return Token{}, false
}

// mentionsFrom returns the mentions that end at an offset or after it.
func (d *Document) mentionsFrom(offset int) []mention {
	return d.mentions[sort.Search(len(d.mentions), func(i int) bool { return int(d.mentions[i].end) >= offset }):]
}

func (d *Document) mentionAt(offset int) (mention, *Definition) {
	if from := d.mentionsFrom(offset); len(from) > 0 && from[0].span().Touches(offset) {
		return from[0], &d.Definitions[from[0].definition]
	}
	return mention{}, nil
}

func (d *Document) pageOf(def *Definition) lang.Page {
	page := lang.Page{lang.Code(d.ID, lang.Same(def.Shown))}
	if def.About != (diag.Text{}) {
		page = append(page, lang.Prose(def.About))
	}
	return page
}

// Hover explains a name or a word.
func (d *Document) Hover(offset int) (source.Span, lang.Page) {
	if m, def := d.mentionAt(offset); def != nil {
		return m.span(), d.pageOf(def)
	}
	if t, ok := d.wordAt(offset); ok {
		return t.Span(), d.Help(d.Word(t))
	}
	return source.Span{}, nil
}

// Definition returns the declaration of a variable, or the place of a label.
func (d *Document) Definition(offset int) (source.Span, bool) {
	if _, def := d.mentionAt(offset); def != nil && !def.Builtin {
		return def.Name, true
	}
	return source.Span{}, false
}

// References returns the mentions of a variable or a label.
func (d *Document) References(offset int) (list []lang.Mention) {
	at, def := d.mentionAt(offset)
	for _, m := range d.mentions {
		if def != nil && m.definition == at.definition {
			list = append(list, lang.Mention{Span: m.span(), Writes: m.writes, Defines: m.span() == def.Name})
		}
	}
	return list
}

// Partners returns the two words of a block.
func (d *Document) Partners(offset int) []source.Span {
	for _, pair := range d.Pairs {
		if pair[0].Touches(offset) || pair[1].Touches(offset) {
			return pair[:]
		}
	}
	return nil
}

var (
	oddName = diag.T(
		"«{0}» no vale como nombre. Usa letras y cifras, y empieza por una letra.",
		"`{0}` is not a valid name. Use letters and digits, and start with a letter.",
	)
	takenName = diag.T(
		"Ya existe «{0}», en la línea {1}. Elige otro nombre.",
		"There is already a `{0}`, on line {1}. Choose another name.",
	)
)

// Renamable returns the variable or the label at an offset.
func (d *Document) Renamable(offset int) (source.Span, error) {
	m, def := d.mentionAt(offset)
	t, isWord := d.wordAt(offset)
	switch {
	case def != nil && def.Builtin:
		return source.Span{}, lang.ErrFixedWord.With(def.Text)
	case def != nil:
		return m.span(), nil
	case isWord:
		return source.Span{}, lang.ErrFixedWord.With(d.Word(t))
	}
	return source.Span{}, lang.ErrNothingToRename
}

// Rename renames a variable or a label.
func (d *Document) Rename(offset int, name string) (edits []source.Edit, err error) {
	if _, err := d.Renamable(offset); err != nil {
		return nil, err
	}
	m, def := d.mentionAt(offset)
	name = Normal(strings.TrimSpace(name))
	switch other, taken := d.Lookup(name, def.Class == lang.Label); {
	case name == "":
		return nil, lang.ErrNoName
	case !d.IsName(name):
		return nil, oddName.With(diag.Excerpt(name))
	case d.IsWord(name):
		return nil, diag.ReservedName.New(name)
	case taken && other != int(m.definition):
		return nil, takenName.With(diag.Excerpt(name), d.File.Line(d.Definitions[other].Start)+1)
	}
	for _, m := range d.References(offset) {
		edits = append(edits, source.Edit{Span: m.Span, Text: name})
	}
	return edits, nil
}

// Symbols returns the variables and the labels.
func (d *Document) Symbols() (symbols []lang.Symbol) {
	for _, def := range d.Definitions {
		if !def.Builtin {
			symbols = append(symbols, def.Symbol)
		}
	}
	return symbols
}

// Folds returns the blocks, without their last lines, and the comments of several lines.
func (d *Document) Folds() (folds []lang.Fold) {
	for _, pair := range d.Pairs {
		folds = append(folds, lang.Fold{First: d.File.Line(pair[0].Start), Last: d.File.Line(pair[1].Start) - 1})
	}
	for _, c := range d.Comments {
		folds = append(folds, lang.Fold{First: d.File.Line(c.Start), Last: d.File.Line(c.End), Comment: true})
	}
	folds = slices.DeleteFunc(folds, func(f lang.Fold) bool { return f.Last <= f.First })
	slices.SortFunc(folds, func(a, b lang.Fold) int { return cmp.Or(a.First-b.First, b.Last-a.Last) })
	return slices.CompactFunc(folds, func(a, b lang.Fold) bool { return a.First == b.First })
}

// Selection returns the token at an offset, and the nodes around it.
func (d *Document) Selection(offset int) (spans []source.Span) {
	inner := source.At(offset)
	grow := func(s source.Span) {
		if s != inner && s.Touches(inner.Start) && s.Touches(inner.End) {
			spans, inner = append(spans, s), s
		}
	}
	if before := d.tokensBefore(offset + 1); len(before) > 0 {
		grow(before[len(before)-1].Span())
	}
	for _, n := range d.nodes {
		grow(source.Span{Start: int(n.start), End: int(n.end)})
	}
	return spans
}

// Colors classifies all but the signs, which the editor's own syntax file knows as well.
func (d *Document) Colors(span source.Span) (colors []lang.Color) {
	overlaps := func(s source.Span) bool { return s.End > span.Start && s.Start < span.End && !s.Empty() }
	for _, t := range d.tokensBefore(span.End)[max(0, len(d.tokensBefore(min(span.Start, span.End)))-1):] {
		if t.Kind == Illegal || t.Kind == Sign || !overlaps(t.Span()) {
			continue
		}
		builtin := t.Kind == Function || t.Kind == Literal
		color := lang.Color{Span: t.Span(), Class: kinds[t.Kind].class, Builtin: builtin}
		if m, def := d.mentionAt(int(t.end)); def != nil && m.start == t.start {
			color.Class, color.Builtin, color.Writes = def.Class, def.Builtin, m.writes
		}
		colors = append(colors, color)
	}
	first := sort.Search(len(d.Comments), func(i int) bool { return d.Comments[i].End > span.Start })
	for i := first; i < len(d.Comments) && overlaps(d.Comments[i]); i++ {
		colors = append(colors, lang.Color{Span: d.Comments[i], Class: lang.Comment})
	}
	slices.SortFunc(colors, func(a, b lang.Color) int { return a.Start - b.Start })
	return colors
}

// Watches gives the first mention of each variable on each line.
func (d *Document) Watches(span source.Span) (watches []lang.Watch) {
	lastLine := map[int32]int{}
	for _, m := range d.mentionsFrom(span.Start + 1) {
		if int(m.start) >= span.End {
			break
		}
		def, line := &d.Definitions[m.definition], d.File.Line(int(m.start))+1
		if def.Class != lang.Label && lastLine[m.definition] != line {
			lastLine[m.definition], watches = line, append(watches, lang.Watch{Span: m.span(), Name: def.Text})
		}
	}
	return watches
}

// Evaluable gives the variable at an offset.
func (d *Document) Evaluable(offset int) (source.Span, bool) {
	at, def := d.mentionAt(offset)
	if def == nil || def.Class == lang.Label {
		return source.Span{}, false
	}
	return at.span(), true
}

// mostNames is how many variables or labels are offered at once.
const mostNames = 100

// Complete offers what the language expects, with what starts as the typed word does first.
func (d *Document) Complete(offset int) lang.Completions {
	text := d.File.Text
	start := len(strings.TrimRightFunc(text[:offset], d.inName))
	c := lang.Completions{
		Span: source.Span{Start: start, End: offset},
		Rest: len(text) - len(strings.TrimLeftFunc(text[offset:], d.inName)),
	}
	before := d.tokensBefore(start)
	if first, _ := utf8.DecodeRuneInString(text[start:offset]); isDigit(first) || d.inProse(before, offset) {
		return c
	}
	typed := strings.ToLower(text[start:offset])
	matches := func(label string) bool { return strings.HasPrefix(strings.ToLower(label), typed) }
	sameLine := len(before) > 0 && d.File.Line(int(before[len(before)-1].start)) == d.File.Line(start)
	expected := d.Expect(d, before, sameLine)
	for _, matching := range []bool{true, false} {
		for i := range d.Definitions {
			def := &d.Definitions[i]
			wanted := expected.Variables
			if def.Class == lang.Label {
				wanted = expected.Labels
			}
			if !wanted || matches(def.Text) != matching {
				continue
			}
			c.Partial = len(c.Items) >= mostNames
			if c.Partial {
				break
			}
			c.Items = append(c.Items, lang.Completion{
				Label: def.Text, Class: def.Class, Detail: def.Detail, Page: d.pageOf(def),
			})
		}
		for _, w := range expected.Words {
			if matches(w) == matching {
				class := kinds[d.words[d.index[w]].kind].class
				c.Items = append(c.Items, lang.Completion{
					Label: w, Class: class, Page: d.Help(w), Snippet: lang.Same(d.Snippets[w]),
				})
			}
		}
	}
	return c
}

// inProse reports whether an offset is in a comment, or in the last of some tokens if that is a text.
func (d *Document) inProse(before []Token, offset int) bool {
	if len(before) > 0 {
		last := before[len(before)-1]
		isText := last.Kind == String || last.Kind == Char
		if isText && offset <= int(last.end) {
			return true
		}
	}
	return slices.ContainsFunc(d.Comments, func(c source.Span) bool { return c.Start < offset && offset <= c.End })
}
