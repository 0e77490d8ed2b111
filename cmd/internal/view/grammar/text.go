package grammar

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/cmd/internal/view/trace"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

const (
	fileWidth     = 100 // where there is no terminal to ask
	narrowestList = 16  // a column of words is no narrower, even if the screen is
	separator     = " │ "
	gap           = 3 // the separator's width
)

// The codes of a terminal's styles.
const (
	bold = "1"
	red  = "1;31"
)

// A page is a drawing that is being written as text. Its writer keeps the first error.
type page struct {
	*Drawing
	out       *bufio.Writer
	width     int
	color     bool
	nameWidth int // of the column of nonterminals
}

// WriteText writes the tables in lines that fit a screen, unless one symbol alone does not.
func (d *Drawing) WriteText(w io.Writer, screen trace.Screen) error {
	p := &page{Drawing: d, out: bufio.NewWriter(w), width: cmp.Or(screen.Columns, fileWidth), color: screen.Color}
	p.nameWidth = max(widest(d.names), uniseg.StringWidth(nonterminalHeading.In(d.lang)))
	p.line(p.paint(bold, productionsTitle.In(d.lang)))
	p.writeProductions()
	if d.hasRepetitions() {
		p.section(repetitionsTitle)
		p.writeRepetitions()
	}
	p.section(setsTitle, setsNote.In(d.lang))
	p.writeSets()
	p.section(tableTitle, d.tableNotes()...)
	if d.fitsGrid() {
		p.writeGrid()
	} else {
		p.writeList()
	}
	return p.out.Flush()
}

func (p *page) line(text string) {
	fmt.Fprintln(p.out, strings.TrimRight(text, " "))
}

func (p *page) paint(style, text string) string {
	if !p.color {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

func (p *page) section(title diag.Text, notes ...string) {
	p.line("")
	p.line(p.paint(bold, title.In(p.lang)))
	for _, note := range notes {
		for _, line := range wrap(strings.Fields(note), p.width) {
			p.line(line)
		}
	}
}

// hang writes some words after a label, and indents the lines that go on with them.
func (p *page) hang(label string, words []string) {
	const further = "    "
	indent := uniseg.StringWidth(label)
	for _, line := range wrap(words, max(p.width-indent-len(further), narrowestList)) {
		p.line(label + line)
		label = strings.Repeat(" ", indent) + further
	}
}

func (p *page) writeProductions() {
	digits := len(strconv.Itoa(len(p.tables.Productions)))
	for i, production := range p.tables.Productions {
		words := strings.Split(view.OneLine(production.Rule), " ")
		if production.Name != "" {
			words = append(words, " ["+view.OneLine(production.Name)+"]")
		}
		number := strconv.Itoa(i + 1)
		p.hang(strings.Repeat(" ", 2+digits-len(number))+number+". ", words)
	}
}

func (p *page) writeRepetitions() {
	for i, n := range p.tables.Nonterminals {
		if n.Repetition != "" {
			p.hang("  ", strings.Split(p.names[i]+": "+p.meaning(i), " "))
		}
	}
}

// writeSets gives FIRST the room that it needs, up to half of it or all that FOLLOW leaves.
func (p *page) writeSets() {
	headings := []string{nonterminalHeading.In(p.lang), firstHeading.In(p.lang), followHeading.In(p.lang)}
	firstWidth, followWidth := widest(headings[1:2]), widest(headings[2:])
	tokenWidths := make([]int, len(p.tokens))
	for i, token := range p.tokens {
		tokenWidths[i] = uniseg.StringWidth(token)
	}
	length := func(set []int) (total int) {
		for _, token := range set {
			total += tokenWidths[token] + len(" ")
		}
		return total - len(" ")
	}
	for _, n := range p.tables.Nonterminals {
		first := length(n.First)
		if n.Nullable {
			first += uniseg.StringWidth(" " + lang.Empty)
		}
		firstWidth, followWidth = max(firstWidth, first), max(followWidth, length(n.Follow))
	}
	room := max(p.width-p.nameWidth-2*gap, 2*narrowestList)
	firstWidth = min(firstWidth, max(room/2, room-followWidth))
	widths := []int{p.nameWidth, firstWidth, min(followWidth, room-firstWidth)}
	p.header(headings, widths)
	for i, n := range p.tables.Nonterminals {
		first, follow := p.sets(n)
		p.tallRow(widths, p.names[i:i+1], first, follow)
	}
}

func (p *page) writeList() {
	widths := []int{p.nameWidth, max(p.width-p.nameWidth-gap, narrowestList)}
	p.header([]string{nonterminalHeading.In(p.lang), cellsHeading.In(p.lang)}, widths)
	for i, n := range p.tables.Nonterminals {
		p.tallRow(widths, p.names[i:i+1], p.listed(n))
	}
}

// writeGrid writes the table in bands, each with as many tokens as fit.
func (p *page) writeGrid() {
	widths := make([]int, len(p.tokens))
	for i, token := range p.tokens {
		widths[i] = uniseg.StringWidth(token)
	}
	for _, n := range p.tables.Nonterminals {
		for _, c := range n.Cells {
			widths[c.Token] = max(widths[c.Token], uniseg.StringWidth(choices(c)))
		}
	}
	for from, to := 0, 0; from < len(widths); from = to {
		used := p.nameWidth + gap + widths[from]
		for to = from + 1; to < len(widths) && used+gap+widths[to] <= p.width; to++ {
			used += gap + widths[to]
		}
		if from > 0 {
			p.line("")
		}
		p.writeBand(from, to, append([]int{p.nameWidth}, widths[from:to]...))
	}
}

// writeBand writes the columns of some tokens. If there are other bands, it leaves out its empty rows.
func (p *page) writeBand(from, to int, widths []int) {
	p.header(append([]string{nonterminalHeading.In(p.lang)}, p.tokens[from:to]...), widths)
	byToken := func(c lang.Cell, token int) int { return c.Token - token }
	for i, n := range p.tables.Nonterminals {
		first, _ := slices.BinarySearchFunc(n.Cells, from, byToken)
		last, _ := slices.BinarySearchFunc(n.Cells, to, byToken)
		if first == last && to-from < len(p.tokens) {
			continue
		}
		texts := make([]string, len(widths))
		texts[0] = p.names[i]
		texts = padded(texts, widths)
		for _, c := range n.Cells[first:last] {
			column := 1 + c.Token - from
			texts[column] = pad(choices(c), widths[column])
			if isConflict(c) {
				texts[column] = p.paint(red, texts[column])
			}
		}
		p.line(strings.Join(texts, separator))
	}
}

func (p *page) header(headings []string, widths []int) {
	p.line(p.paint(bold, strings.TrimRight(strings.Join(padded(headings, widths), separator), " ")))
	rules := make([]string, len(widths))
	for i, width := range widths {
		rules[i] = strings.Repeat("─", width)
	}
	p.line(strings.Join(rules, "─┼─"))
}

// tallRow writes a row whose cells are lists of words, on as many lines as they need.
func (p *page) tallRow(widths []int, cells ...[]string) {
	height := 0
	for i, words := range cells {
		cells[i] = wrap(words, widths[i])
		height = max(height, len(cells[i]))
	}
	for line := range height {
		texts := make([]string, len(cells))
		for i, lines := range cells {
			if line < len(lines) {
				texts[i] = lines[line]
			}
		}
		p.line(strings.Join(padded(texts, widths), separator))
	}
}

// wrap fills lines of some width with words. One that is wider has a line to itself.
func wrap(words []string, width int) (lines []string) {
	start, used := 0, 0
	for i, word := range words {
		needed := uniseg.StringWidth(word)
		if i > start && used+needed > width {
			lines, start, used = append(lines, strings.Join(words[start:i], " ")), i, 0
		}
		used += needed + len(" ")
	}
	return append(lines, strings.Join(words[start:], " "))
}

func widest(texts []string) (width int) {
	for _, text := range texts {
		width = max(width, uniseg.StringWidth(text))
	}
	return width
}

func pad(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-uniseg.StringWidth(text)))
}

func padded(texts []string, widths []int) []string {
	cells := make([]string, len(texts))
	for i, text := range texts {
		cells[i] = pad(text, widths[i])
	}
	return cells
}
