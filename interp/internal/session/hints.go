package session

import (
	"errors"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file recognizes what a beginner types in the debugger when meaning something else.

// looksLikeAssignment reports whether an expression of IPE is just "place = value".
func looksLikeAssignment(expression lang.Executable) bool {
	p, isIPE := expression.(*tree.Checked)
	if !isIPE {
		return false
	}
	e, isChain := p.Body.Stmts[0].(*tree.ExprStmt).X.(*tree.Chain)
	if !isChain || len(e.Links) != 1 || tree.Root(e.First) == nil {
		return false
	}
	return e.Links[0].Op == token.Equal && p.File.Slice(e.Links[0].OpSpan) == "="
}

// prose matches words, with the punctuation of a sentence and no operator.
var prose = lazyregexp.New(`^[¿¡]?\pL[\pL\pM\d_ ,.¿?¡!]*$`)

// withQuotesHint adds to the reason why a value cannot be compiled that a text goes in quotes, if it may be one.
func (s *session) withQuotesHint(err error, text string) error {
	text = strings.TrimSpace(text)
	isText := prose().MatchString(text) && s.doc.Fragment("'"+text+"'", lang.Expression).Error == nil
	isElsewhere := errors.Is(err, diag.DebugOtherScope.With(diag.Excerpt(text)))
	if !isText || isElsewhere {
		return err
	}
	return diag.T("{0}", "{0}").With(err).Then(diag.DebugTextInQuotes.With("'" + diag.Excerpt(text) + "'"))
}
