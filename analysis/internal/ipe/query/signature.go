package query

import (
	"iter"

	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

func (e *editor) Signature(offset int) *lang.Signature {
	if e.inComment(offset) {
		return nil
	}
	for head, argument := range e.callsAround(offset) {
		if signature := e.signatureOf(head); signature != nil {
			signature.Active = argument
			if e.takesSeveral(e.token(head).Kind) {
				signature.Params, signature.Active = append(signature.Params, lang.Same("…")), min(argument, 1)
			}
			return signature
		}
	}
	return nil
}

// takesSeveral reports whether a statement may have any number of items between its brackets.
func (e *editor) takesSeveral(k token.Kind) bool {
	return e.Dialect.Plus && (k == token.Read || k == token.ReadString || k == token.Write || k == token.WriteString)
}

// callsAround yields, for each round bracket that is open at an offset, the innermost first, the index of the
// token before it, and which of its arguments holds the offset.
func (e *editor) callsAround(offset int) iter.Seq2[int, int] {
	return func(yield func(head, argument int) bool) {
		depth, commas := 0, 0
		colons := 0 // not yet matched with their "?"
		for i := firstAfter(e.Tokens, offset) - 1; i >= 0; i-- {
			k := e.Tokens[i].Kind
			opens := k == token.LParen || k == token.LBracket
			switch {
			case k == token.Semicolon || k == token.Then || k.StartsClause():
				return
			case k == token.RParen || k == token.RBracket:
				depth++
			case opens && depth > 0:
				depth--
			case opens:
				if k == token.LParen && !yield(i-1, commas) {
					return
				}
				commas, colons = 0, 0
			case depth > 0:
			case k == token.Comma:
				commas++
			case k == token.Colon:
				colons++
			case k == token.Question && colons > 0:
				colons--
			case k == token.Question && commas > 0:
				commas-- // "c ? a , b"
			}
		}
	}
}

// signatureOf returns the signature of the subprogram, the built-in or the statement that the token at an index
// calls, or nil.
func (e *editor) signatureOf(i int) *lang.Signature {
	t, entry := e.token(i), e.called(i)
	var params []diag.Text
	for _, param := range e.written(e.formalsAt(i)) {
		params = append(params, lang.Same(param))
	}
	switch t.Kind {
	case token.Read, token.ReadString, token.Write, token.WriteString, token.Place, token.Style:
		entry = vocab.Word(t.Kind)
		params = entry.Params()
	}
	if s := e.named(i); s != nil && e.defined(i) == nil {
		return &lang.Signature{Name: e.text(t), Params: params, Page: e.docOf(s)}
	}
	if entry == nil {
		return nil
	}
	speller, _ := e.speller(source.Span{})
	return &lang.Signature{Name: e.text(t), Params: params, Page: lang.Page{lang.Prose(speller.Explain(entry))}}
}
