package flow

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file finds the path on which a function gets to its end, and what was meant there.

func (c *checker) checkEnd(r *routine) {
	if !r.Function || !r.falls || r.hasty || !c.paths.fallsOff(r) {
		return
	}
	name, word := c.shown(r.Name), c.program.Dialect.Spell(token.Return)
	if own := c.ownName(r); own != nil && (r.returns == 0 || endsBySetting(&r.Body, own)) {
		c.usage[own.Variable] |= explained
		d := diag.ResultAssignedToName.At(own.Span, name, word)
		c.report(d.Offer(c.returnOwnName(r, own)))
		return
	}
	path := openPath{checker: c, routine: r, known: map[[2]string]outcomes{}}
	at, note, last := path.through(&r.Body, r.Name)
	var d *diag.Diagnostic
	switch {
	case r.returns == 0 && r.statements == len(r.calls) && len(r.calls) > 0:
		procedure := c.program.Dialect.Spell(token.Procedure)
		c.report(diag.FunctionIsProcedure.At(r.Name, name, word, procedure).Offer(c.toProcedure(r)))
		return
	case r.returns == 0:
		d = diag.NeverReturns.At(r.Name, name, word)
	case path.impossible:
		return
	default:
		d = diag.MayNotReturn.At(at, name, word, note).Relate(r.Close, diag.NoteEndsHere)
	}
	if s, isExpr := last.(*tree.ExprStmt); isExpr {
		if call, isCall := s.X.(*tree.Call); isCall && c.givesValue(call) {
			c.unreturned[call] = true
			d.OfferEither(diag.Insert(call.Start, word+" ", word))
		}
	}
	c.report(d)
}

// endsBySetting reports whether a block's last statement is the assignment at a mention.
func endsBySetting(b *tree.Block, name *tree.Name) bool {
	last, isExpr := b.Stmts[len(b.Stmts)-1].(*tree.ExprStmt)
	return isExpr && last.Start == name.Start
}

// ownName returns a function's first assignment to its own name, or nil.
func (c *checker) ownName(r *routine) *tree.Name {
	variable, exists := c.surveyed().byKey[scoped{r.Subprogram, r.Key}]
	if _, isParam := c.parameters[variable]; !exists || isParam {
		return nil
	}
	return c.firstWrite[variable]
}

// returnOwnName makes a RETURN of each assignment to a function's name, if they all come last and nothing else names
// it. Otherwise it adds one at the end, which is what Pascal does.
func (c *checker) returnOwnName(r *routine, own *tree.Name) diag.Fix {
	word, text := c.program.Dialect.Spell(token.Return), c.program.File.Text
	var edits []source.Edit
	lastStatements(&r.Body, func(s tree.Stmt) {
		if s, isExpr := s.(*tree.ExprStmt); isExpr {
			if e, ok := s.X.(*tree.Assign); ok && e.Name.Variable == own.Variable && e.Element == nil && e.Op == token.Assign {
				edits = append(edits, spell.ReplaceSpaced(text, e.Name.Through(e.OpSpan), word).Edits...)
			}
		}
	})
	if len(edits) == len(c.usesOf(own).mentions) {
		return diag.Fix{Title: diag.FixReplace.With(word), Edits: edits}
	}
	statement := word + " " + c.program.File.Slice(own.Span) + ";"
	first, line := r.Body.Stmts[0].Range().Start, c.program.File.LineSpan(c.program.File.Line(r.Close.Start))
	firstLine := c.program.File.LineSpan(c.program.File.Line(first))
	if !c.isBlank(line.Start, r.Close.Start) || !c.isBlank(firstLine.Start, first) {
		return diag.Insert(r.Close.Start, statement+" ", statement).SafeIf(false)
	}
	lineEnd := text[c.program.File.LineSpan(c.program.File.Line(r.Close.Start)-1).End:line.Start]
	return diag.Insert(line.Start, text[firstLine.Start:first]+statement+lineEnd, statement).SafeIf(false)
}

// lastStatements visits those after which a block has nothing left to do.
func lastStatements(block *tree.Block, visit func(tree.Stmt)) {
	if block == nil || len(block.Stmts) == 0 {
		return
	}
	switch s := block.Stmts[len(block.Stmts)-1].(type) {
	case *tree.If:
		lastStatements(&s.Then, visit)
		lastStatements(s.Else, visit)
	case *tree.Switch:
		for _, arm := range s.Arms {
			lastStatements(&arm.Body, visit)
		}
	case *tree.Group:
		lastStatements(&s.Body, visit)
	default:
		visit(s)
	}
}

func (c *checker) toProcedure(r *routine) diag.Fix {
	d, file := c.program.Dialect, c.program.File
	return diag.Fix{Title: diag.FixReplace.With(d.Spell(token.Procedure)), Edits: []source.Edit{
		{Span: r.Open, Text: spell.Like(file.Slice(r.Open), d.Spell(token.Procedure))},
		{Span: r.Close, Text: spell.Like(file.Slice(r.Close), d.Spell(token.EndProcedure))},
	}}
}

// outcomes is a set of the ways in which two values may compare.
type outcomes uint8

const (
	below outcomes = 1 << iota
	alike
	above
	allOutcomes = below | alike | above
)

var outcomesOf = map[token.Kind]outcomes{
	token.Less: below, token.LessEqual: below | alike, token.Equal: alike,
	token.Greater: above, token.GreaterEqual: above | alike, token.NotEqual: below | above,
}

// An openPath goes down a function's blocks to a place from which it gets to its end.
type openPath struct {
	*checker
	routine    *routine
	known      map[[2]string]outcomes // by two operands, as written: the outcomes that would have returned
	impossible bool                   // the conditions on the way leave nothing, as "a > b" and "a <= b" do
}

// through returns the place, what to say of it, and the last statement there. The word is what opens the block.
func (p *openPath) through(block *tree.Block, word source.Span) (at source.Span, note diag.Text, last tree.Stmt) {
	if len(block.Stmts) == 0 {
		return word, diag.PathByHere, nil
	}
	for _, s := range block.Stmts {
		if s, isIf := s.(*tree.If); isIf && p.routine.closed[&s.Then] {
			p.exclude(s.Cond)
		}
	}
	last = block.Stmts[len(block.Stmts)-1]
	switch s := last.(type) {
	case *tree.Group:
		return p.through(&s.Body, s.Open)
	case *tree.If:
		if !p.routine.closed[&s.Then] {
			return p.through(&s.Then, s.Header)
		}
		if s.Else != nil {
			return p.through(s.Else, s.ElseWord)
		}
		return tree.Unparen(s.Cond).Range(), diag.PathIfFalse, s
	case *tree.Switch:
		i := slices.IndexFunc(s.Arms, func(arm *tree.Arm) bool { return !p.routine.closed[&arm.Body] })
		if i >= 0 {
			return p.through(&s.Arms[i].Body, s.Arms[i].Header)
		}
		return s.Header, diag.PathIfNoCase, s
	case tree.Compound:
		return s.Parts().Open, diag.PathAfterLoop, s
	}
	return last.Range(), diag.PathByHere, last
}

// exclude notes that a condition is false on the path.
func (p *openPath) exclude(cond tree.Expr) {
	cond, holds := tree.Unparen(cond), below|above
	if not, isUnary := cond.(*tree.Unary); isUnary && not.Op == token.Not {
		cond, holds = tree.Unparen(not.X), alike
	}
	operands := [2]string{p.program.File.Slice(cond.Range())}
	if e, isChain := cond.(*tree.Chain); isChain && len(e.Links) == 1 && e.Links[0].Op.IsComparison() {
		op, isNegated := e.Links[0].Op, holds == alike
		operands = [2]string{p.program.File.Slice(e.First.Range()), p.program.File.Slice(e.Links[0].X.Range())}
		if isNegated {
			op = opposite[op]
		}
		if operands[0] > operands[1] {
			operands, op = [2]string{operands[1], operands[0]}, mirrored[op]
		}
		holds = outcomesOf[op]
	}
	p.known[operands] |= holds
	p.impossible = p.impossible || p.known[operands] == allOutcomes
}

// checkHaste warns about a loop whose body, which has just been bound, returns on every path.
func (b *binder) checkHaste(loop *tree.Frame, returnsBefore int) {
	if b.ending != left || b.routine == nil {
		return
	}
	b.routine.hasty = true
	m := diag.ReturnsOnFirstTurn
	if b.routine.returns == returnsBefore+1 {
		m = diag.ReturnInsideLoop
	}
	b.report(m.At(loop.Open, b.program.Dialect.Spell(token.Return)))
}
