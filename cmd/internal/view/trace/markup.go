package trace

import (
	"bytes"
	"fmt"
	"strings"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/lazyregexp"
)

// Markdown returns the table in GitHub's Markdown, with each value that has just changed in bold.
func (s *Sheet) Markdown() []byte {
	w, texts := &bytes.Buffer{}, make([]string, len(s.Columns))
	writeRow := func() { fmt.Fprintf(w, "| %s |\n", strings.Join(texts, " | ")) }
	for i, row := range s.allRows() {
		for j, column := range s.Columns {
			texts[j] = row.indentation(column) + cellAt(row.Cells, j).markdown()
		}
		writeRow()
		if i > 0 {
			continue
		}
		for j, column := range s.Columns {
			texts[j] = "---"
			if column.isCount() {
				texts[j] = "--:"
			}
		}
		writeRow()
	}
	if s.Note != "" {
		fmt.Fprintf(w, "\n%s\n", s.Note)
	}
	return w.Bytes()
}

// markdown returns a cell as a code span, unless it is only a number or a word. Escapes would
// not do: sites make links, emoji and mentions out of text whatever its escapes, but leave code alone.
func (c Cell) markdown() string {
	if c.List != nil {
		return joinPieces(c.List.Pieces, Cell.markdownPiece)
	}
	text := c.Text
	if !harmless().MatchString(text) {
		fence := "`"
		for _, run := range backticks().FindAllString(text, -1) {
			fence = max(fence, run+"`")
		}
		if strings.Trim(text, " `") != text && strings.TrimSpace(text) != "" {
			text = " " + text + " " // one space on each side is dropped
		}
		text = fence + pipes.Replace(text) + fence
	}
	if c.Changed {
		return "**" + text + "**"
	}
	return text
}

// markdownPiece returns a piece of a list, with spaces round it if it is bold: next to
// a code span, the stars would not count.
func (c Cell) markdownPiece() string {
	c.Text = strings.TrimSpace(c.Text)
	if c.Changed {
		return " " + c.markdown() + " "
	}
	return c.markdown()
}

var (
	harmless  = lazyregexp.New(`^(-?[0-9.]*|\pL[\pL0-9]*)$`)
	backticks = lazyregexp.New("`+")
	// A bar ends a cell unless a backslash comes before it.
	// Readers disagree when there are two, so a word joiner parts them.
	pipes = strings.NewReplacer(`\|`, "\\\u2060\\|", "|", `\|`)
)

const pageStart = `<!DOCTYPE html>
<html lang="%s">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>
body { margin: 1.5rem; font: 14px system-ui, sans-serif; color: #1f2933; background: #fff; }
h1 { font-size: 1.3em; }
table { border-collapse: collapse; }
th, td { padding: .2em .6em; border: 1px solid #cbd2d9; text-align: left; vertical-align: top; }
th { position: sticky; top: 0; background: #e4e7eb; }
td { max-width: 60ch; font-family: ui-monospace, Consolas, Menlo, monospace; white-space: pre-wrap; overflow-wrap: break-word; }
tr { break-inside: avoid; }
.step, .line { text-align: right; color: #616e7c; }
.changed { background: #fff1b8; font-weight: bold; }
.error td { color: #b3261e; font-weight: bold; }
</style>
</head>
<body>
<h1>%[2]s</h1>
`

const pageEnd = "</body>\n</html>\n"

// HTML returns the table as a standalone page, with each value that has just changed in bold on yellow.
func (s *Sheet) HTML() []byte {
	w := &bytes.Buffer{}
	fmt.Fprintf(w, pageStart, s.lang, view.EscapeMarkup(s.Title))
	s.writeHTML(w)
	w.WriteString(pageEnd)
	return w.Bytes()
}

func (s *Sheet) writeHTML(w *bytes.Buffer) {
	w.WriteString("<table>\n<thead>")
	s.writeHTMLGroups(w)
	w.WriteString("<tr>")
	for _, column := range s.Columns {
		fmt.Fprintf(w, `<th scope="col">%s</th>`, view.EscapeMarkup(column.name()))
	}
	w.WriteString("</tr></thead>\n<tbody>\n")
	for _, row := range s.Rows {
		s.writeHTMLRow(w, "<tr>", row)
	}
	if s.Error != nil {
		s.writeHTMLRow(w, `<tr class="error">`, *s.Error)
	}
	w.WriteString("</tbody>\n</table>\n")
	if s.Note != "" {
		fmt.Fprintf(w, "<p>%s</p>\n", view.EscapeMarkup(s.Note))
	}
}

// writeHTMLGroups writes the names of the subprograms over their variables.
func (s *Sheet) writeHTMLGroups(w *bytes.Buffer) {
	groups := s.groups()
	if groups == nil {
		return
	}
	w.WriteString("<tr>")
	for _, g := range groups {
		fmt.Fprintf(w, `<th colspan="%d" style="position: static">%s</th>`, g.to-g.from, view.EscapeMarkup(g.owner))
	}
	w.WriteString("</tr>")
}

func (c Cell) html() string {
	if c.List == nil {
		return view.EscapeMarkup(c.Text)
	}
	return joinPieces(c.List.Pieces, func(piece Cell) string {
		if piece.Changed {
			return `<span class="changed">` + piece.html() + "</span>"
		}
		return piece.html()
	})
}

func (s *Sheet) writeHTMLRow(w *bytes.Buffer, open string, row Row) {
	w.WriteString(open)
	for i, cell := range row.Cells {
		attribute := ""
		switch {
		case i == len(row.Cells)-1 && i < len(s.Columns)-1:
			attribute = fmt.Sprintf(` colspan="%d"`, len(s.Columns)-i)
		case cell.Changed && cell.List == nil:
			attribute = ` class="changed"`
		case s.Columns[i].Kind == Depth:
			attribute = ` class="line"` // it has the same look
		case s.Columns[i].isCount():
			attribute = fmt.Sprintf(` class="%s"`, s.Columns[i].Kind)
		}
		fmt.Fprintf(w, "<td%s>%s%s</td>", attribute, row.indentation(s.Columns[i]), cell.html())
	}
	w.WriteString("</tr>\n")
}
