package query

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// A term is one of SLLGEN's own words, at the place where it is one.
type term struct {
	place   place
	text    string
	example string
	help    diag.Text
	snippet string // of the list that it starts, if it starts one
	old     bool   // it is understood, and not offered
}

var terms = []term{
	{place: atPattern, text: "letter", example: "(nombre (letter (arbno letter)) symbol)", help: diag.T(
		"Una letra de cualquier alfabeto, con tilde o sin ella.", "One letter of any alphabet, accented or not.")},
	{place: atPattern, text: "digit", example: "(numero (digit (arbno digit)) number)", help: diag.T(
		"Una cifra.", "One digit.")},
	{place: atPattern, text: "whitespace", example: "(espacio (whitespace) skip)", help: diag.T(
		"Un espacio, un tabulador o un salto de línea.", "One space, tab or line break.")},
	{place: atPattern, text: "any", example: `(caracter ("'" any "'") string)`, help: diag.T(
		"Un carácter cualquiera, también un salto de línea.", "Any one character, even a line break.")},

	{place: atOperator, text: "arbno", snippet: "(arbno $1)", example: "(arbno digit)", help: diag.T(
		"Un patrón, cero o más veces. Para repetir varios seguidos, júntalos con «concat».",
		"One pattern, zero or more times. To repeat several in a row, join them with `concat`.")},
	{place: atOperator, text: "or", snippet: "(or $1)", example: `(or letter digit "_")`, help: diag.T(
		"Uno cualquiera de los patrones.", "Any one of the patterns.")},
	{place: atOperator, text: "concat", snippet: "(concat $1)", example: `(concat "." digit)`, help: diag.T(
		"Los patrones, uno tras otro.", "The patterns, one after another.")},
	{place: atOperator, text: "not", snippet: `(not #\\${1:newline})`, example: `(not #\newline)`, help: diag.T(
		"Cualquier carácter menos ese. Lleva un carácter, no una cadena.",
		"Any character but that one. It takes a character, not a string.")},

	{place: atOutcome, text: "skip", example: "(espacio (whitespace) skip)", help: diag.T(
		"El texto se descarta, así que la gramática no lo ve.", "The text is dropped, so the grammar never sees it.")},
	{place: atOutcome, text: "symbol", example: "(nombre (letter (arbno letter)) symbol)", help: diag.T(
		"El valor del token es su texto, como símbolo.", "The token's value is its text, as a symbol.")},
	{place: atOutcome, text: "number", example: "(numero (digit (arbno digit)) number)", help: diag.T(
		"El valor del token es el número que dice su texto.", "The token's value is the number that its text spells.")},
	{place: atOutcome, text: "string", example: `(texto (#\" (arbno (not #\")) #\") string)`, help: diag.T(
		"El valor del token es todo su texto, como cadena. Si tiene comillas, las conserva.",
		"The token's value is all its text, as a string. If it has quotes, it keeps them.")},
	oldOutcome("symbol"), oldOutcome("number"), oldOutcome("string"),

	{place: atRepetition, text: "arbno", snippet: "(arbno $1)", example: `(arbno nombre "=" expresion)`, help: diag.T(
		"Los elementos, cero o más veces. El nodo recibe una lista por cada clase o no terminal que haya dentro.",
		"The items, zero or more times. The node gets one list for each class or nonterminal among them.")},
	{
		place: atRepetition, text: "separated-list",
		snippet: `(separated-list $1 "${2:,}")`, example: `(separated-list expresion ",")`,
		help: diag.T(
			"Los elementos, cero o más veces, con el último literal entre una vez y la siguiente, pero no al final.",
			"The items, zero or more times, with the last literal between one time and the next, but not at the end."),
	},
}

func oldOutcome(modern string) term {
	help := diag.T("El nombre antiguo de «{0}».", "The old name of `{0}`.").With(modern)
	return term{place: atOutcome, text: "make-" + modern, help: help, old: true}
}

// wordAt returns the term that a symbol is at a place.
func wordAt(where place, text string) (term, bool) {
	if where != inCode {
		for _, t := range terms {
			if t.place == where && t.text == text {
				return t, true
			}
		}
	}
	return term{}, false
}

func (t term) page() lang.Page {
	if t.example == "" {
		return lang.Page{lang.Prose(t.help)}
	}
	return lang.Page{listing(t.example), lang.Prose(t.help)}
}

func listing(text string) lang.Paragraph { return lang.Code(lang.SLLGEN.ID, lang.Same(text)) }
