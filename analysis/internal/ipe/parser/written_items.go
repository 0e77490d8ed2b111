package parser

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file works out which single writes show the same as a write of another language.

// An item is one thing to write.
type item struct {
	text      string // its source
	isLiteral bool   // a string between two plain quotes
	isText    bool   // its value is surely a string
	isJoined  bool   // a "+" came before it, and no comma
	endsLine  bool   // C++'s "endl"
	option    string // Python's "end" or "sep"
}

// inside returns what a literal has between its quotes, and "" for any other item.
func (it item) inside() string {
	if !it.isLiteral {
		return ""
	}
	return it.text[1 : len(it.text)-1]
}

// holding returns a literal with the same quotes and another text.
func (it item) holding(inside string) item {
	it.text = it.text[:1] + inside + it.text[:1]
	return it
}

func (p *parser) itemOf(x tree.Expr) item {
	x = tree.Unparen(x)
	if call, isCall := x.(*tree.Call); isCall && call.Key == "str" && len(call.Args) == 1 {
		x = call.Args[0]
	}
	it := item{text: p.file.Slice(x.Range())}
	switch x := x.(type) {
	case *tree.String:
		it.isText = true
		it.isLiteral = len(it.text) > 1 && strings.ContainsAny(it.text[:1], `'"`) && !strings.HasPrefix(it.text, "'''")
	case *tree.Name:
		it.isText = p.survey().uses[p.out.Variables[x.Variable].Key]&(asText|asNumber) == asText
	}
	return it
}

// An output is what a write shows, piece by piece.
type output struct {
	pieces      []item // none if it cannot be told
	placeholder string // the first of its format, if it has one
	breaksLine  bool   // it has a line break that no string of the text showed
	inexact     bool   // the pieces may look a little different
}

// addText puts some text at the end of the last literal, or else in a new one.
func (o *output) addText(text string) {
	switch last := len(o.pieces) - 1; {
	case text == "":
	case last >= 0 && o.pieces[last].isLiteral && !strings.ContainsAny(text, `'"`):
		o.pieces[last] = o.pieces[last].holding(o.pieces[last].inside() + text)
	default:
		o.pieces = append(o.pieces, item{text: "'" + text + "'", isLiteral: true, isText: true})
	}
}

// compose returns what a writer shows for some items.
func (p *parser) compose(items []item, w writer) output {
	var values []item
	for _, it := range items {
		switch it.option {
		case "end":
			w.after = it.inside()
		case "sep":
			w.between = it.inside()
		default:
			values = append(values, it)
		}
	}
	isFormat := len(values) > 0 && (w.formats || len(values) > 1) && placeholder().MatchString(values[0].inside())
	if isFormat {
		out := fillFormat(values[0], values[1:], w)
		if len(out.pieces) > 0 {
			out.addText(w.after)
		}
		return out
	}
	out := output{breaksLine: w.after == lineBreak}
	for i, it := range values {
		if i > 0 && !it.isJoined {
			out.addText(w.between)
		}
		if it.endsLine && i == len(values)-1 {
			out.addText(lineBreak)
		} else {
			out.pieces = append(out.pieces, it)
		}
		out.breaksLine = out.breaksLine || it.endsLine
	}
	out.addText(w.after)
	return out
}

// placeholder matches where a format, as in C or Python, would take a value, and C's way to write a "%".
var placeholder = lazyregexp.New(`%%|%-?[\d.]*l{0,2}[dfgiscu]|\{\d*\}`)

// fillFormat puts values in the places of a format.
func fillFormat(format item, values []item, w writer) output {
	var out output
	text, done, next := format.inside(), 0, 0
	addLiteral := func(end int) {
		if end > done {
			out.pieces = append(out.pieces, format.holding(strings.ReplaceAll(text[done:end], "%%", "%")))
		}
	}
	for _, at := range placeholder().FindAllStringIndex(text, -1) {
		mark := text[at[0]:at[1]]
		if mark == "%%" {
			continue
		}
		out.placeholder = cmp.Or(out.placeholder, mark)
		isInTurn := mark[0] == '%' || mark == "{}" || mark == "{"+strconv.Itoa(next)+"}"
		if next == len(values) || !isInTurn {
			return output{placeholder: out.placeholder}
		}
		hasWidth := mark[0] == '%' && strings.ContainsAny(mark, ".0123456789")
		mayBeWord := !w.formats && at[1] < len(text) && text[at[1]] >= 'a' // as in "5%de"
		out.inexact = out.inexact || hasWidth || mayBeWord
		addLiteral(at[0])
		out.pieces = append(out.pieces, values[next])
		done, next = at[1], next+1
	}
	if next < len(values) {
		return output{placeholder: out.placeholder}
	}
	addLiteral(len(text))
	return out
}

// writeFix returns the fix that shows an output with the dialect's writes, in the place of a span.
func (p *parser) writeFix(span source.Span, keyword string, out output) diag.Fix {
	if p.dialect.WriteNewline {
		out = inWholeLines(out)
	}
	var statements []string
	for _, piece := range out.pieces {
		statements = append(statements, callOf(keyword, piece.text))
	}
	fix := p.rewrite(span, statements...)
	if len(statements) > 1 && fix.Edits[0].Text != diag.Excerpt(fix.Edits[0].Text) {
		fix.Title = diag.FixSplit.With(keyword) // too long to be shown
	}
	return fix.SafeIf(!out.inexact)
}

// inWholeLines adapts an output to a dialect in which each write ends its line.
func inWholeLines(out output) output {
	if len(out.pieces) == 0 {
		return out
	}
	pieces, last := slices.Clone(out.pieces), len(out.pieces)-1
	rest, hadBreak := strings.CutSuffix(pieces[last].inside(), lineBreak)
	if hadBreak && rest == "" && last > 0 {
		pieces = pieces[:last]
	} else if hadBreak && !strings.HasSuffix(rest, `\`) {
		pieces[last] = pieces[last].holding(rest)
	}
	var texts []string
	for _, piece := range pieces {
		if piece.isText {
			texts = append(texts, piece.text)
		}
	}
	if len(texts) == len(pieces) {
		pieces = []item{{text: strings.Join(texts, " "+token.Concat.String()+" ")}}
	}
	return output{pieces: pieces, inexact: out.inexact || len(pieces) > 1}
}
