package ll1

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// This file has how messages name the parts of a grammar.

// shown returns how messages name a production: by that of the written one that it is, or is part of.
func (p *production) shown() string {
	if p.owner.Name.Text == "" {
		return diag.Excerpt(p.owner.Head.Text)
	}
	return diag.Excerpt(p.owner.Name.Text)
}

func (n *nonterminal) shown() string {
	if n.repetition != nil {
		return diag.Excerpt(written(n.repetition))
	}
	return diag.Excerpt(n.name)
}

// longestExample is how many characters of an example a message holds.
const longestExample = 300

// oneLine makes an example fit for a message. It may be longer than an excerpt.
func oneLine(text string) string {
	if runes := []rune(text); len(runes) > longestExample {
		text = "…" + string(runes[len(runes)-longestExample:])
	}
	return strings.Map(diag.Printable, strings.ReplaceAll(text, "\n", "↵"))
}

func quoted(texts []string) (list []diag.Text) {
	for _, text := range texts {
		list = append(list, diag.Quoted.With(text))
	}
	return list
}

// shownToken returns how messages name a token.
func (g *Grammar) shownToken(token int) diag.Text {
	if token == g.end {
		return diag.EndOfText
	}
	if g.tokens[token].literal {
		return lang.Same(diag.Excerpt(g.tokens[token].String()))
	}
	return diag.Quoted.With(diag.Excerpt(g.tokens[token].text))
}

func (g *Grammar) listTokens(tokens []int) diag.Text {
	return listOf(g.shownTokens(tokens), diag.ListOr)
}

func (g *Grammar) shownTokens(tokens []int) (list []diag.Text) {
	for _, t := range tokens {
		list = append(list, g.shownToken(t))
	}
	return list
}

// mostListed is how many things a message lists before it counts the rest.
const mostListed = 4

func listOf(list []diag.Text, last diag.Text) diag.Text { return listUpTo(mostListed, list, last) }

// listUpTo joins some texts with commas, and the last two with a text that takes both.
func listUpTo(most int, list []diag.Text, last diag.Text) diag.Text {
	if len(list) > most+1 {
		list = append(list[:most:most], diag.ListOthers.With(len(list)-most))
	}
	joined := list[0]
	for i, next := range list[1:] {
		if i == len(list)-2 {
			return last.With(joined, next)
		}
		joined = diag.T(joined.ES+", "+next.ES, joined.EN+", "+next.EN)
	}
	return joined
}
