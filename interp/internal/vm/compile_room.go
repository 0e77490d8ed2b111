package vm

import "example.com/ipe/internal/token"

// likelySize returns about how many instructions and sites some tokens make. With that room from
// the start, a huge program's code is not held twice while it is copied to a larger place.
func likelySize(tokens []token.Token) (instructions, sites int) {
	started, emitted := false, false // of the current statement
	for _, t := range tokens {
		switch t.Kind {
		case token.Semicolon:
			sites += btoi(started)
			instructions += btoi(started && !emitted)
			started, emitted = false, false
		case token.Name, token.Number, token.String, token.Assign, token.LParen, token.RParen, token.RBracket:
			started = true
		case token.Then, token.EndIf, token.LBrace, token.RBrace:
		case token.If, token.While, token.For, token.EndFor, token.Switch:
			instructions, sites = instructions+1, sites+1
		default:
			instructions, started, emitted = instructions+1, true, true
		}
	}
	return instructions, sites
}
