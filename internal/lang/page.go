package lang

import (
	"strings"

	"example.com/ipe/internal/diag"
)

// A Page is a short explanation, such as a hover's. No text in it is ever taken for markup.
type Page []Paragraph

// A Paragraph is a part of a page.
type Paragraph struct {
	text  diag.Text
	kind  paragraphKind
	fence string // the language of code
}

type paragraphKind uint8

const (
	prose paragraphKind = iota
	quotation
	code
)

// Prose is a paragraph of the product's own, in which «x» and `x` are code.
func Prose(text diag.Text) Paragraph { return Paragraph{text: text} }

// Quotation is a paragraph that the user wrote.
func Quotation(text string) Paragraph { return Paragraph{text: Same(text), kind: quotation} }

// Code is a listing in the language that editors know by an identifier.
func Code(language string, text diag.Text) Paragraph { return Paragraph{text, code, language} }

// Same returns a text that needs no translation.
func Same(text string) diag.Text { return diag.T(text, text) }

// Plain returns the page as plain text.
func (p Page) Plain(l diag.Lang) string {
	parts := make([]string, len(p))
	for i, part := range p {
		parts[i] = part.text.In(l)
	}
	return strings.Join(parts, "\n\n")
}

// Markdown returns the page as CommonMark.
func (p Page) Markdown(l diag.Lang) string {
	parts := make([]string, len(p))
	for i, part := range p {
		switch text := part.text.In(l); part.kind {
		case prose:
			parts[i] = markProse(text)
		case quotation:
			// Escapes would not do: some clients show them, and others still make links of addresses.
			parts[i] = fenced("text", text)
		case code:
			parts[i] = fenced(part.fence, text)
		}
	}
	return strings.Join(parts, "\n\n")
}

func fenced(language, text string) string {
	longest, run := 2, 0
	for i := range len(text) {
		run++
		if text[i] != '`' {
			run = 0
		}
		longest = max(longest, run)
	}
	fence := strings.Repeat("`", longest+1)
	return fence + language + "\n" + text + "\n" + fence
}

// markProse turns quoted code into code spans, and escapes whatever else could be markup.
func markProse(text string) string {
	var out strings.Builder
	inCode := false
	for _, r := range text {
		switch {
		case r == '«' || r == '»' || r == '`':
			inCode, r = !inCode, '`'
		case !inCode && strings.ContainsRune(`\*_[]<>&#~|$`, r):
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}
