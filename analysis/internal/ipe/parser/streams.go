package parser

import (
	"strings"

	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/token"
)

// This file lets the "cout << a" and "cin >> a" of C++ be read as lists. Their signs would otherwise open and close
// the comments of several dialects, and hide all that lies between.

var (
	streamStatement = lazyregexp.New(
		`(?m)(?:^|[\s;{)])(?:std::)?(?:cout[ \t]*<<|cin[ \t]*>>)[ \t]*(?:` + quotedText + `|[\pL\d(])` +
			`(?:` + quotedText + `|[^;'"\n])*`)
	endLine    = lazyregexp.New(`^(?:std::)?endl\b`)
	streamPart = lazyregexp.New(quotedText + `|<<|>>`)
)

const quotedText = `"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`

// withoutStreams returns a text of the same length, with a comma for each "<<" and ">>" of those statements.
func withoutStreams(text string) string {
	hasStreams := strings.Contains(text, "cout") || strings.Contains(text, "cin") && strings.Contains(text, ">>")
	if !hasStreams {
		return text
	}
	return streamStatement().ReplaceAllStringFunc(text, func(statement string) string {
		return streamPart().ReplaceAllStringFunc(statement, func(part string) string {
			if part == "<<" || part == ">>" {
				return ", "
			}
			return part
		})
	})
}

// atStream reports whether the next token is a comma that stands for a "<<" or a ">>".
func (p *parser) atStream() bool { return p.tok.Kind == token.Comma && p.text(p.tok) != "," }
