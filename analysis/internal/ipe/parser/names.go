package parser

import (
	"cmp"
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
		if p.variables[word.Key] == 0 {
			p.out.Variables = append(lexer.Room(p.lex, p.out.Variables, 1), tree.Variable{
				Key: word.Key, Spelling: word.Text,
			})
			p.variables[word.Key] = int32(len(p.out.Variables))
		}
		word.Variable = p.variables[word.Key]
	}
	name := p.nodes.names.new(tree.Name{
		Span: p.tok.Span(), Variable: word.Variable - 1, Index: int32(len(p.out.Names)), Use: use,
	})
	p.out.Names = append(lexer.Room(p.lex, p.out.Names, 1), name)
	p.take()
	return name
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
	if flaw != nil && p.badNames[name.Variable] == nil && !p.lost {
		p.badNames[name.Variable] = flaw.At(name.Span, p.shown(name.Span))
		p.slip(p.badNames[name.Variable])
	}
	return name
}

// target takes the name that a statement sets. It returns nil if there is none.
func (p *parser) target(after source.Span) *tree.Name {
	if p.tok.Kind == token.Name && p.belongsToClause() || p.mendReserved() {
		return p.name(tree.Writes)
	}
	span := p.tok.Span()
	if !startsExpr(p.tok.Kind) || p.tok.Has(token.StartsLine) {
		span = p.last()
	}
	p.fail(diag.MissingName.At(span, p.shown(after)))
	p.loseTarget()
	return nil
}

// belongsToClause reports whether the next name is part of this clause, and not the start of the next line's.
func (p *parser) belongsToClause() bool {
	startsAnother := p.tok.Has(token.StartsLine) && p.startsStatement(0)
	return !startsAnother || p.lost || p.lex.Tokens[p.index-1].Kind == token.Const
}

// loseTarget notes that a statement here sets a variable whose name is missing.
func (p *parser) loseTarget() { p.out.LostTarget = cmp.Or(p.out.LostTarget, int(p.tok.End)) }

// mendReserved turns the next token into a name if it is a reserved word that stands where only a variable could.
func (p *parser) mendReserved() bool {
	if p.tok.Word == 0 || p.tok.Kind == token.Name {
		return false
	}
	k, next := p.tok.Kind, p.peek(1).Kind
	known := p.badNames[p.variables[p.lex.Words[p.tok.Word].Key]-1] != nil && k != token.Not
	likeName := known || p.followsOnlyName(next)
	isAssigned := next.IsAssignment() && !p.tok.Has(token.StartsLine)
	leadsLine := p.tok.Has(token.StartsLine) && k.StartsClause()
	if isAssigned || likeName && !leadsLine {
		p.become(token.Name)
		return true
	}
	return false
}

// followsOnlyName reports whether a token may follow a variable, but not the reserved word that comes next.
func (p *parser) followsOnlyName(next token.Kind) bool {
	k := p.tok.Kind
	switch next {
	case token.RParen, token.Comma, token.From, token.Power:
		return true
	case token.Semicolon:
		return !k.IsCloser() || p.ownLine
	case token.Then, token.Do, token.Until, token.To:
		return k != token.Then && k != token.Do && k != token.From
	}
	negatesValue := k == token.Not && startsExpr(next)
	return next.Precedence() > 0 && !negatesValue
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
		isFree := !isKeyword && !isConstant && p.variables[key] == 0
		isASCII := utf8.RuneCountInString(name) == len(name)
		if isFree && lexer.NameFlaw(name) == nil && isASCII {
			return name
		}
	}
	return ""
}
