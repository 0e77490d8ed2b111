package chart

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// brackets are what Mermaid puts round the text of each shape.
var brackets = [...][2]string{
	terminal: {"([", "])"}, process: {"[", "]"}, decision: {"{", "}"}, counter: {"{{", "}}"},
	input: {`[\`, "/]"}, output: {"[/", "/]"}, call: {"[[", "]]"},
}

// Mermaid returns the chart's graph in Mermaid's language, which does its own layout.
func (c *Chart) Mermaid() []byte {
	w, names := bytes.NewBufferString("flowchart TD\n"), map[*node]int{}
	for _, n := range c.nodes {
		if n.shape == junction {
			continue
		}
		lines := make([]string, len(n.texts))
		for i, t := range n.texts {
			lines[i] = escapeMermaid(t.whole)
		}
		names[n] = len(names) + 1
		fmt.Fprintf(w, "    n%d%s\"%s\"%s\n",
			names[n], brackets[n.shape][0], strings.Join(lines, "<br>"), brackets[n.shape][1])
	}
	for _, e := range c.links() {
		label := ""
		if e.label.whole != "" {
			label = `|"` + escapeMermaid(e.label.whole) + `"|`
		}
		fmt.Fprintf(w, "    n%d -->%s n%d\n", names[e.from], label, names[e.to])
	}
	return w.Bytes()
}

// links returns the edges that leave a shape, each carried through any junctions to the shape that it reaches.
func (c *Chart) links() []edge {
	next := map[*node]*node{}
	for _, e := range c.edges {
		next[e.from] = e.to
	}
	var reach func(*node) *node
	reach = func(n *node) *node {
		if n.shape != junction {
			return n
		}
		next[n] = reach(next[n])
		return next[n]
	}
	var links []edge
	for _, e := range c.edges {
		if e.from.shape != junction {
			e.to = reach(e.to)
			links = append(links, e)
		}
	}
	return links
}

// ownMarks parts, with a word joiner, the pairs that stand for "&" and ";" inside Mermaid, which no escape protects.
var ownMarks = strings.NewReplacer("ﬂ°", "ﬂ\u2060°", "¶ß", "¶\u2060ß")

// escapeMermaid writes by its number each character that Mermaid,
// or the Markdown and the HTML that it reads in a label, might act on.
func escapeMermaid(s string) string {
	var out strings.Builder
	s = ownMarks.Replace(s)
	for i, r := range s {
		if isInert(s[:i], r, s[i+utf8.RuneLen(r):]) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "#%d;", r)
		}
	}
	return out.String()
}

// isInert allows the signs that are common in programs where they are harmless,
// so that the text can still be read and edited.
func isInert(before string, r rune, after string) bool {
	next, _ := utf8.DecodeRuneInString(after)
	switch r {
	case ' ':
		return !strings.HasSuffix(before, "direction") // a command, even between quotes
	case ':':
		return strings.HasPrefix(after, "= ") // others may name an icon or a style
	case '_':
		return unicode.IsLetter(next) // so that it cannot end an emphasis
	case '*':
		return next == ' ' && strings.HasSuffix(before, " ")
	case '.':
		return unicode.IsDigit(next) // others may make a list or a link
	case '+', '-':
		return before != ""
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("'(),=/?¿!¡", r)
}
