package extract

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// FreeName returns a name that means nothing yet in the program: a stem, with a number if it needs one.
func (p *Plan) FreeName(stem string) string {
	taken, twin := map[string]bool{}, p.Dialect.Twin()
	for _, t := range p.Tokens {
		if t.Word != 0 {
			taken[dialect.Fold(p.File.Slice(t.Span()))] = true
		}
	}
	name := stem
	for n := 2; ; n++ {
		if _, isWord := twin.Lookup(name); !isWord && !taken[name] {
			return name
		}
		name = stem + strconv.Itoa(n)
	}
}

// word spells a keyword of the twin, in capitals if the program's first statement word has them.
func (p *Plan) word(k token.Kind) string {
	spelling := p.Dialect.Twin().Spell(k)
	first := slices.IndexFunc(p.Tokens, func(t token.Token) bool { return t.Kind.IsWord() && t.Kind.StartsClause() })
	if first < 0 {
		return spelling
	}
	return spell.Like(p.File.Slice(p.Tokens[first].Span()), spelling)
}

// signature returns a name with the parameters in brackets. A mark goes before those by reference.
func (p *Plan) signature(name, mark string) string {
	params := make([]string, len(p.params))
	for i, param := range p.params {
		params[i] = p.Variables[param.variable].Spelling
		if param.byRef {
			params[i] = mark + params[i]
		}
	}
	return name + "(" + strings.Join(params, ", ") + ")"
}

// call returns what takes the selection's place, cut where the name starts.
func (p *Plan) call(name string) (lead, call string) {
	before, _ := utf8.DecodeLastRuneInString(p.File.Text[:p.replaced.Start])
	if dialect.IsNameRune(before) || before == '.' {
		lead = " "
	}
	if p.result != nil {
		lead += p.File.Slice(p.result.Span) + " := "
	}
	call = p.signature(name, "")
	if p.value == nil {
		call += ";"
	}
	return lead, call
}

// definition returns the new subprogram, cut around the text that has moved.
func (p *Plan) definition(name string) (head, body, foot string) {
	opener, closer := token.Procedure, token.EndProcedure
	if p.IsFunction() {
		opener, closer = token.Function, token.EndFunction
	}
	eol, unit := p.File.EOL(), unitOf(p.Program)
	head = p.word(opener) + " " + p.signature(name, p.word(token.Ref)+" ") + eol + unit
	switch {
	case p.value != nil:
		head += p.word(token.Return) + " "
		foot = ";"
	case p.result != nil:
		foot = eol + unit + p.word(token.Return) + " " + p.File.Slice(p.result.Span) + ";"
	}
	return head, p.indented(unit), foot + eol + p.word(closer) + ";"
}

// indented returns the moved text with its later lines as far from a margin as they were from its first line's.
// The lines of a string are part of its value, so they stay as they are.
func (p *Plan) indented(margin string) string {
	text, old := p.File.Text[:p.moved.End], p.File.Indent(p.moved.Start)
	var out strings.Builder
	for at := p.moved.Start; at < len(text); {
		next := source.NextLine(text, at)
		line := text[at:next]
		inString := int(p.TokenAt(at).Start) < at
		if at > p.moved.Start && !inString && strings.TrimSpace(line) != "" {
			line = margin + line[sharedPrefix(old, line):]
		}
		out.WriteString(line)
		at = next
	}
	return out.String()
}

// sharedPrefix returns how many bytes of whole characters a line shares with some indentation.
func sharedPrefix(indentation, line string) int {
	for i, r := range indentation {
		if !strings.HasPrefix(line[i:], string(r)) {
			return i
		}
	}
	return len(indentation)
}

// unitOf returns how far the program's first indented body is from its header, or else the usual level.
func unitOf(p *tree.Program) string {
	unit := ""
	tree.Inspect(&p.Body, func(n tree.Node) bool {
		if _, isCompound := n.(tree.Compound); isCompound && unit == "" {
			unit = stepInto(p, n)
		}
		_, isExpr := n.(tree.Expr)
		return unit == "" && !isExpr
	})
	if unit == "" {
		return indent.Unit(lang.Style{})
	}
	return unit
}

func stepInto(p *tree.Program, n tree.Node) string {
	blocks := tree.Blocks(n)
	if len(blocks) == 0 || len(blocks[0].Stmts) == 0 {
		return ""
	}
	step, isInside := strings.CutPrefix(p.File.Indent(blocks[0].Stmts[0].Range().Start), p.File.Indent(n.Range().Start))
	if !isInside || strings.Trim(step, " \t") != "" {
		return ""
	}
	return step
}
