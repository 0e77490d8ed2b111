package query

import (
	"slices"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

func (e *editor) Definition(offset int) (source.Span, bool) {
	i := e.indexAt(offset)
	if s := e.named(i); s != nil {
		return s.Name, true
	}
	if name := e.nameAt(offset); name != nil {
		if first := e.firstWrite(name.Variable); first != nil && !e.isBuiltin(name.Variable) {
			return first.Span, true
		}
	} else if owner := e.ownerOf(e.token(i)); owner != nil {
		return owner.Parts().Open, !owner.Parts().Open.Empty()
	}
	return source.Span{}, false
}

func (e *editor) References(offset int) []lang.Mention {
	var mentions []lang.Mention
	at, name := e.indexAt(offset), e.nameAt(offset)
	switch s, function := e.named(at), e.builtin(at); {
	case s != nil:
		for i, t := range e.Tokens {
			if e.named(i) == s {
				defines := t.Span() == s.Name
				mentions = append(mentions, lang.Mention{Span: t.Span(), Writes: defines, Defines: defines})
			}
		}
	case name != nil:
		first := e.firstWrite(name.Variable)
		for _, other := range e.Names {
			if other.Variable == name.Variable && e.named(firstAfter(e.Tokens, other.Start)) == nil {
				mentions = append(mentions, lang.Mention{
					Span: other.Span, Writes: assigns(other), Defines: other == first,
				})
			}
		}
	case function != nil:
		for i, t := range e.Tokens {
			if e.builtin(i) == function {
				mentions = append(mentions, lang.Mention{Span: t.Span()})
			}
		}
	}
	return mentions
}

func (e *editor) Partners(offset int) []source.Span {
	if owner := e.ownerOf(e.token(e.indexAt(offset))); owner != nil {
		return slices.DeleteFunc(e.wordsOf(owner), source.Span.Empty)
	}
	return nil
}
