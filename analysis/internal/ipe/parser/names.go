package parser

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// mention takes the next token as a mention of a variable, however it is spelt.
func (p *parser) mention(use tree.Use) *tree.Name {
	word := &p.lex.Words[p.tok.Word]
	if word.Variable == 0 {
		word.Variable = p.meetVariable(word)
	}
	name := p.nodes.names.new(tree.Name{
		Span: p.tok.Span(), Variable: word.Variable - 1, Index: int32(len(p.out.Names)), Use: use,
	})
	p.out.Names = append(lexer.Room(p.lex, p.out.Names, 1), name)
	p.take()
	return name
}

// meetVariable returns Word.Variable for a spelling that has not been mentioned yet.
func (p *parser) meetVariable(word *lexer.Word) int32 {
	isFolded := word.Text == word.Key && !word.Joined
	v := p.unfolded[word.Key]
	if v == 0 && !isFolded {
		v = p.variable(word.Key)
	}
	if v == 0 {
		p.out.Variables = append(lexer.Room(p.lex, p.out.Variables, 1), tree.Variable{
			Key: word.Key, Spelling: word.Text,
		})
		v = int32(len(p.out.Variables))
	}
	if !isFolded {
		p.unfolded[word.Key] = v
	}
	return v
}

// variable returns the index, plus one, of the variable with a folded name, or 0.
func (p *parser) variable(key string) int32 {
	if word := p.lex.Spelt(key); word.Key == key && word.Variable != 0 {
		return word.Variable
	}
	return p.unfolded[key]
}

// name takes a name. One that breaks a rule is an error where it first appears.
func (p *parser) name(use tree.Use) *tree.Name {
	word := &p.lex.Words[p.tok.Word]
	flaw := word.Flaw
	if word.Kind != token.Name {
		flaw = diag.ReservedName
	}
	word.Assigned = word.Assigned || use&tree.Writes != 0
	name := p.mention(use)
	if flaw != nil && p.badNames[name.Variable] == nil && !p.skipping() {
		p.badNames[name.Variable] = flaw.At(name.Span, p.shown(name.Span))
		p.slip(p.badNames[name.Variable])
	}
	return name
}

// target takes the name that a statement sets. It returns nil if there is none.
func (p *parser) target(after source.Span) *tree.Name {
	p.mendAt(atTarget)
	if p.tok.Kind == token.Name && p.belongsToClause() {
		return p.name(tree.Writes)
	}
	p.noTarget(after)
	return nil
}

// adviseOnNames warns about letters beyond ASCII, and gives each bad name a fix that renames it everywhere.
func (p *parser) adviseOnNames() {
	advice := maps.Clone(p.badNames)
	for i, v := range p.out.Variables {
		if advice[int32(i)] == nil && utf8.RuneCountInString(v.Spelling) != len(v.Spelling) {
			advice[int32(i)] = nil
		}
	}
	if len(advice) == 0 {
		return
	}
	mentions := map[int32][]*tree.Name{}
	for _, name := range p.out.Names {
		if _, wanted := advice[name.Variable]; wanted {
			mentions[name.Variable] = append(mentions[name.Variable], name)
		}
	}
	for _, v := range slices.Sorted(maps.Keys(advice)) {
		d, spelling := advice[v], p.out.Variables[v].Spelling
		if d == nil {
			i := slices.IndexFunc(mentions[v], func(n *tree.Name) bool { return n.Use&tree.Unsure == 0 })
			if i < 0 {
				continue
			}
			d = diag.NonASCIIName.At(mentions[v][i].Span, diag.Excerpt(spelling))
			p.report(d)
		}
		if better := p.betterName(spelling); better != "" {
			fix := diag.Fix{Title: diag.FixRename.With(diag.Excerpt(better))}
			for _, name := range mentions[v] {
				fix.Edits = append(fix.Edits, source.Edit{Span: name.Span, Text: better})
			}
			d.Offer(fix)
		}
	}
}

var withoutEnye = strings.NewReplacer("ñ", "ni", "Ñ", "NI", "n\u0303", "ni", "N\u0303", "NI")

// betterName returns a good name like a bad one that nothing else has, or "".
func (p *parser) betterName(bad string) string {
	stem := strings.Join(strings.FieldsFunc(spell.Unaccent(withoutEnye.Replace(bad)), func(r rune) bool {
		return r == '_' || !dialect.IsNameRune(r)
	}), "_")
	for _, name := range []string{stem, "mi_" + stem, stem + "2"} {
		key := dialect.Fold(name)
		_, isKeyword := p.dialect.Lookup(key)
		_, isConstant := p.dialect.Constant(key)
		isFree := !isKeyword && !isConstant && p.variable(key) == 0
		isASCII := utf8.RuneCountInString(name) == len(name)
		if isFree && lexer.NameFlaw(name) == nil && isASCII {
			return name
		}
	}
	return ""
}

// subprogramName takes the name of a header or a call. One that breaks a rule is an error where it first appears.
func (p *parser) subprogramName() (key string, span source.Span) {
	word := p.lex.Words[p.tok.Word]
	switch {
	case word.Flaw == nil || p.skipping():
	case p.badCalls[word.Key] != nil && p.defines(word.Key):
		p.worsen(mended)
	default:
		p.badCalls[word.Key] = word.Flaw.At(p.tok.Span(), diag.Excerpt(word.Text))
		p.slip(p.badCalls[word.Key])
	}
	return word.Key, p.take()
}

// adviseOnSubprogramNames is adviseOnNames for the names of subprograms.
func (p *parser) adviseOnSubprogramNames() {
	var calls map[string][]source.Span
	for _, s := range p.out.Subprograms {
		d, spelling := p.badCalls[s.Key], p.file.Slice(s.Name)
		if d == nil && utf8.RuneCountInString(spelling) == len(spelling) {
			continue
		}
		if d == nil {
			d = diag.NonASCIIName.At(s.Name, diag.Excerpt(spelling))
			p.report(d)
		}
		if calls == nil {
			calls = map[string][]source.Span{}
			for _, call := range p.out.Calls {
				calls[call.Key] = append(calls[call.Key], call.Func)
			}
		}
		better := p.betterName(spelling)
		key := dialect.Fold(better)
		replacesOther := p.dialect.Function(key) != nil && p.dialect.Function(key) != p.dialect.Function(s.Key)
		if better == "" || calls[key] != nil || p.defines(key) || replacesOther || len(d.Fixes) > 0 {
			continue
		}
		fix := diag.Fix{Title: diag.FixRename.With(diag.Excerpt(better))}
		for _, span := range joined(append(calls[s.Key], s.Name)) {
			fix.Edits = append(fix.Edits, source.Edit{Span: span, Text: better})
		}
		delete(calls, s.Key)
		d.Offer(fix)
	}
}
