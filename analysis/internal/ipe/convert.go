package ipe

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/flow"
	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

var (
	lacksWord = diag.T(
		"El dialecto {0} no tiene «{1}» (línea {2}). Cambia esa parte antes de convertir.",
		"The {0} dialect has no `{1}` (line {2}). Change that part before converting.",
	)
	notTheSame = diag.T(
		"En el dialecto {0} este programa no se leería igual, así que no se ha convertido.",
		"In the {0} dialect this program would not read the same, so it was not converted.",
	)
	unpinned = diag.T(
		"Por su contenido, el resultado se leerá como {0}. Para evitarlo, escribe «ipe: dialect={1}» en un comentario al principio.",
		"By its content, the result will be read as {0}. To prevent that, write `ipe: dialect={1}` in a comment at the top.",
	)
)

// differences are the ways in which a program may behave otherwise in another dialect, with the words that they touch.
var differences = []struct {
	of    func(*dialect.Dialect) any
	words []token.Kind
	note  diag.Text
}{
	{func(d *dialect.Dialect) any { return d.Digits }, []token.Kind{token.Write, token.WriteString},
		diag.T("En {0} los números se escriben con {1} cifras.", "In {0} numbers are written with {1} digits.")},
	{func(d *dialect.Dialect) any { return d.Tolerance }, []token.Kind{token.Equal, token.NotEqual, token.Label},
		diag.T(
			"En {0}, «=», «<>» y los casos comparan los números con una tolerancia de {1}.",
			"In {0}, `=`, `<>` and cases compare numbers with a tolerance of {1}.",
		)},
	{either(func(d *dialect.Dialect) bool { return d.WriteNewline },
		diag.T("salta de línea", "ends the line"), diag.T("sigue en la misma línea", "stays on its line")),
		[]token.Kind{token.Write, token.WriteString},
		diag.T("En {0}, después de escribir se {1}.", "In {0} a write {1}.")},
	{either(func(d *dialect.Dialect) bool { return d.NumericLogic },
		diag.T("1 o 0", "1 or 0"), diag.T("un valor lógico, no un número", "a logical value, not a number")),
		[]token.Kind{
			token.Equal, token.NotEqual, token.Less, token.LessEqual, token.Greater, token.GreaterEqual,
			token.And, token.Or, token.Not, token.True, token.False,
		},
		diag.T("En {0} una condición da {1}.", "In {0} a condition gives {1}.")},
	{either(func(d *dialect.Dialect) bool { return d.ForKeepsLast },
		diag.T("en el último valor que tomó", "at the last value that it took"),
		diag.T("un paso más allá", "one step beyond")),
		[]token.Kind{token.For},
		diag.T("En {0}, al acabar un bucle su contador queda {1}.", "In {0} a loop leaves its counter {1}.")},
	{either(func(d *dialect.Dialect) bool { return d.ClearHomes },
		diag.T("lleva el cursor a la esquina", "moves the cursor to the corner"),
		diag.T("no mueve el cursor", "does not move the cursor")),
		[]token.Kind{token.Clear},
		diag.T("En {0}, borrar la pantalla {1}.", "In {0} clearing the screen {1}.")},
}

// either puts a dialect's answer to a question into words.
func either(holds func(*dialect.Dialect) bool, yes, no diag.Text) func(*dialect.Dialect) any {
	return func(d *dialect.Dialect) any {
		if holds(d) {
			return yes
		}
		return no
	}
}

// A conversion respells a program that has no syntax error.
type conversion struct {
	*tree.Program
	to    *dialect.Dialect
	edits []source.Edit
	notes []diag.Text

	flow         *flow.Info
	doubtfulJoin source.Span // the first "||" that may need a twin
}

func (d *document) Convert(name string) (string, []diag.Text, error) {
	to, err := d.dialects.Find(name)
	if err != nil {
		return "", nil, err
	}
	c := &conversion{Program: d.program, flow: d.flow, to: to}
	for _, step := range []func() error{c.additions, c.words, c.names, c.builtins, c.comments} {
		if err := step(); err != nil {
			return "", nil, err
		}
	}
	text := source.Apply(c.File.Text, c.edits)
	if pin := detect.FindPin(text); !pin.Empty() {
		text = source.Apply(text, []source.Edit{{Span: pin, Text: to.Name}})
	}
	result := source.New(c.File.Name, text)
	sameKind := func(a, b token.Token) bool { return a.Kind == b.Kind || a.Kind == token.WriteString }
	again := parser.NewText(result, d.dialects).Try(to)
	if again.Misfit > 0 || !slices.EqualFunc(c.Tokens, again.Tokens, sameKind) {
		return "", nil, notTheSame.With(to.Name)
	}
	for _, diff := range differences {
		used := slices.ContainsFunc(c.Tokens, func(t token.Token) bool { return slices.Contains(diff.words, t.Kind) })
		if used && diff.of(c.Dialect) != diff.of(to) {
			c.notes = append(c.notes, diff.note.With(to.Name, diff.of(to)))
		}
	}
	if read := detect.Parse(result, d.dialects, "", "").Dialect; !c.runsAlikeIn(read) {
		c.notes = append(c.notes, unpinned.With(read.Name, to.Name))
	}
	return text, c.notes, nil
}

// runsAlikeIn reports whether the result does in some dialect what it does in the one that was asked for.
func (c *conversion) runsAlikeIn(read *dialect.Dialect) bool {
	if read.Twin() != c.to {
		return read == c.to
	}
	_, _, hasAddition := c.firstAddition()
	return read == c.to || !c.Dialect.Plus || !hasAddition && c.doubtfulJoin.Empty()
}

func (c *conversion) edit(s source.Span, text string) {
	c.edits = append(c.edits, source.Edit{Span: s, Text: text})
}

func (c *conversion) lacks(s source.Span) error {
	return lacksWord.With(c.to.Name, diag.Excerpt(c.File.Slice(s)), c.File.Line(s.Start)+1)
}

func (c *conversion) words() error {
	for i, t := range c.Tokens {
		span, text := t.Span(), c.File.Slice(t.Span())
		switch {
		case t.Kind.IsWord() && c.to.Spell(t.Kind) == "":
			return c.lacks(span)
		case t.Kind.IsWord() && !c.to.Spells(t.Kind, dialect.Fold(text)):
			right := spell.Like(text, c.to.Spell(t.Kind))
			c.edits = append(c.edits, spell.ReplaceSpaced(c.File.Text, span, right).Edits...)
		case t.Kind == token.String && !c.to.MultilineStrings && isPlainOverLines(text):
			c.edit(span, "''"+lexer.SingleQuoted(text)+"''")
		case t.Kind.IsSign() && c.joinsIntoComment(i):
			c.edit(source.At(span.Start), " ") // "5!!"
		}
	}
	return nil
}

// isPlainOverLines reports whether a string, as written, has a line break and no triple quotes.
func isPlainOverLines(text string) bool {
	return strings.ContainsAny(text, "\r\n") && !strings.HasPrefix(text, "'''")
}

// joinsIntoComment reports whether a token and the one before it spell the new dialect's line comment.
func (c *conversion) joinsIntoComment(i int) bool {
	if i == 0 {
		return false
	}
	before, t := c.Tokens[i-1], c.Tokens[i]
	return before.End == t.Start && c.File.Slice(before.Span())+c.File.Slice(t.Span()) == c.to.LineComment
}

func (c *conversion) comments() error {
	for _, t := range c.Comments {
		text := c.File.Slice(t.Span())
		body := strings.TrimPrefix(text, c.Dialect.LineComment)
		if t.Kind == token.BlockComment {
			body = text[len(c.Dialect.BlockOpen) : len(text)-len(c.Dialect.BlockClose)]
		}
		// The text must not run into the marks, as "#" would into "borrar", or "*" into ")".
		if _, isWord := c.to.Lookup(dialect.Fold(c.to.LineComment + firstWord(body))); isWord {
			body = " " + body
		}
		fits := c.to.BlockOpen != "" && strings.Index(body+c.to.BlockClose, c.to.BlockClose) == len(body)
		sameMarks := c.to.BlockOpen == c.Dialect.BlockOpen && c.to.BlockClose == c.Dialect.BlockClose
		switch {
		case t.Kind == token.BlockComment && sameMarks:
		case fits && (t.Kind == token.BlockComment || c.to.LineComment == ""):
			c.edit(t.Span(), c.to.BlockOpen+body+c.to.BlockClose)
		case c.to.LineComment == "":
			return c.lacks(t.Span())
		default:
			// Line comments can hold any text.
			eol := c.File.EOL()
			text = c.to.LineComment + strings.ReplaceAll(body, eol, eol+c.to.LineComment+" ")
			if rest := c.File.Text[t.End:source.LineEnd(c.File.Text, int(t.End))]; strings.TrimSpace(rest) != "" {
				text += eol
			}
			c.edit(t.Span(), text)
		}
	}
	return nil
}

func firstWord(text string) string {
	if i := strings.IndexFunc(text, func(r rune) bool { return !dialect.IsNameRune(r) }); i >= 0 {
		return text[:i]
	}
	return text
}
