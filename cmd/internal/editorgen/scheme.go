package main

import (
	"regexp"

	"example.com/ipe/internal/lang"
)

// In Scheme a name is whatever lies between two delimiters.
const (
	schemeDelimiters = `\s()\[\]{}",'` + "`;"
	schemeNamePart   = `[^` + schemeDelimiters + `]`
	schemeWordStart  = `(?<!` + schemeNamePart + `)`
	schemeWordEnd    = `(?!` + schemeNamePart + `)`
)

// schemeGrammar colours what can be told without knowing where the two lists are. The server paints the rest.
func schemeGrammar(l *lang.Language) object {
	s := &scanner{Language: l}
	nested := object{"include": "#block-comment"}
	s.region("comment.block", regexp.QuoteMeta(l.BlockOpen), regexp.QuoteMeta(l.BlockClose), nested)
	repository := object{"block-comment": s.rules[0]}
	s.rules = []object{nested}

	// Inside a string's scope, the editor takes #\( for no bracket.
	s.match("string.other.character", `#\\(?:\p{L}[\p{L}\d]*|[0-7]{3}|.)`)
	s.match("comment.block.datum", `#;`)
	s.match("comment.line", regexp.QuoteMeta(l.LineComment)+`.*`)
	s.region("string.quoted.double", `"`, `"`, object{"name": s.scope("constant.character.escape"), "match": `\\.`})
	s.match("keyword.other", `^#lang\b.*`)
	s.match("keyword.control", `(?<=[(\[])`+anyOf(l.Keywords)+schemeWordEnd)
	s.match("support.function", schemeWordStart+`sllgen:`+schemeNamePart+`+`)
	s.match("constant.language", schemeWordStart+anyOf(l.Literals)+schemeWordEnd)
	s.match("constant.numeric", schemeWordStart+`[+-]?(?:\d+(?:[./]\d*)?|\.\d+)(?:[eE][+-]?\d+)?`+schemeWordEnd)
	return object{"comment": notice, "scopeName": "source." + l.ID, "patterns": s.rules, "repository": repository}
}

// schemeWord keeps a name such as mi-nombre? whole.
const schemeWord = schemeNamePart + `+`

// schemeDefaults make a double click take a whole name, and leave to the server where a new line goes.
var schemeDefaults = object{
	"editor.wordSeparators":    "()[]{}\",'`;",
	"editor.autoIndent":        "keep",
	"editor.tabSize":           2,
	"editor.detectIndentation": false,
	"editor.insertSpaces":      true,
}
