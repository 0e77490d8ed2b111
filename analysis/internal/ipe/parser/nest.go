package parser

import (
	"slices"
	"sort"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// closers gives, for the first word of each block, the word that closes it.
var closers = [token.Count]token.Kind{
	token.If: token.EndIf, token.While: token.EndWhile, token.For: token.EndFor, token.Switch: token.EndSwitch,
	token.Repeat: token.Until, token.Do: token.While, token.LBrace: token.RBrace,
	token.Function: token.EndFunction, token.Procedure: token.EndProcedure,
}

// owners gives, for each word that continues or closes a block, the first word of that block.
var owners = [token.Count]token.Kind{
	token.Else: token.If, token.EndIf: token.If, token.EndWhile: token.While, token.EndFor: token.For,
	token.Label: token.Switch, token.Default: token.Switch, token.EndSwitch: token.Switch,
	token.Until: token.Repeat, token.While: token.Do, token.RBrace: token.LBrace,
	token.EndFunction: token.Function, token.EndProcedure: token.Procedure,
}

// Owner returns the first word of the block that a word continues or closes, or EOF.
func Owner(k token.Kind) token.Kind { return owners[k] }

func (c *clause) opens() bool { return closers[c.kind] != token.EOF && !c.lone }

func (c *clause) returns() bool {
	_, isReturn := c.node.(*tree.Return)
	return isReturn
}

func (c *clause) continues() bool {
	return c.kind == token.Else || c.kind == token.Label || c.kind == token.Default
}

// A level is a block that is being filled.
type level struct {
	opener *clause
	kind   token.Kind
	stmt   tree.Compound
	body   *tree.Block // where the statements go now
	base   int         // where they start in builder.stmts
}

// A builder nests clauses into a tree.
type builder struct {
	*parser
	levels        []level
	stmts         []tree.Stmt // a stack of the statements of all open blocks
	firstMentions []int       // by variable, its offset; made when it is needed
	rungsInDoubt  bool
	closedRungs   []*clause // those of the innermost ladder that the last clauses have closed
	end           int       // of the last clause

	within          *definition                 // the innermost open subprogram, or nil
	firsts          map[string]*tree.Subprogram // by name
	excused         map[string]bool             // the subprograms whose calls cannot be judged, for an error
	looseReturns    []*tree.Return              // those outside any subprogram
	lastStrayCloser int                         // where the last stray closer of a subprogram is, or -1
	spoilt          []source.Span               // what is to be added to Broken
}

// builder returns the parser's one builder.
func (p *parser) builder() *builder {
	if p.built == nil {
		p.built = &builder{
			parser: p, levels: []level{{body: &p.out.Body}}, lastStrayCloser: -1,
			firsts: map[string]*tree.Subprogram{}, excused: map[string]bool{},
		}
	}
	return p.built
}

// nest builds the tree from the clauses, with repairs if they do not nest as they are.
func (p *parser) nest() {
	stuck, depth := firstMisfit(p.clauses)
	if stuck >= 0 && p.guessing {
		p.mendBraces()
		stuck, depth = firstMisfit(p.clauses)
	}
	var repairs []repair
	switch {
	case stuck < 0 && depth <= tree.MaxNesting:
	case p.guessing:
		repairs = findRepairs(p.file, p.clauses)
	default:
		p.out.Misfit++
		stuckAtLast := stuck >= 0 && stuck == len(p.clauses)-1
		awaitsDo := stuckAtLast && p.clauses[stuck].lone && !p.clauses[stuck].ended
		p.out.Unfinished = (stuck == len(p.clauses) || awaitsDo) && depth <= tree.MaxNesting
		return
	}
	b := p.builder()
	b.stmts = slices.Grow(b.stmts, outermost(p.clauses)+64)
	b.rungsInDoubt = len(repairs) > 0 && p.hasLooseRung()
	for i := range len(p.clauses) + 1 {
		for len(repairs) > 0 && repairs[0].clause == i && repairs[0].action == closeBefore {
			b.closeMissing(i, repairs[0].blocks)
			repairs = repairs[1:]
		}
		if i == len(p.clauses) {
			break
		}
		var how repair
		if len(repairs) > 0 && repairs[0].clause == i {
			how, repairs = repairs[0], repairs[1:]
		}
		b.add(&p.clauses[i], how)
		if len(b.levels) > tree.MaxNesting+1 {
			p.report(diag.TooDeep.At(b.word(&p.clauses[i]), tree.MaxNesting))
			p.out.Body.Stmts = []tree.Stmt{&tree.BadStmt{Span: p.out.Body.Span}}
			p.out.Subprograms = nil
			return
		}
	}
	b.endBody(len(p.file.Text))
	b.endText()
}

func (b *builder) top() *level { return &b.levels[len(b.levels)-1] }

// topIsRung reports whether the innermost block is all that the ELSE of the one around it has so far.
func (b *builder) topIsRung() bool {
	if !b.top().opener.rung {
		return false
	}
	outer := b.levels[len(b.levels)-2]
	s, isIf := outer.stmt.(*tree.If)
	return isIf && s.Else != nil && b.top().base == outer.base+1
}

func (b *builder) word(c *clause) source.Span { return b.lex.Tokens[c.first].Span() }

func (b *builder) add(c *clause, how repair) {
	if !c.kind.IsCloser() {
		b.closedRungs = nil
	}
	switch action := how.action; {
	case action == closeGarbled:
		b.ungarble(c, closers[b.top().kind])
		b.push(c.node.(tree.Stmt))
		b.close(source.At(int(c.end)), nil, int(c.end), int(c.end))
	case action == openGarbled:
		b.ungarble(c, how.kind)
		b.openPhantom(c, how.kind)
		b.push(c.node.(tree.Stmt))
	case action == dropStray:
		if opensSubprogram(owners[c.kind]) {
			b.lastStrayCloser = int(c.start)
		}
		b.stray(c)
		b.push(&tree.BadStmt{Span: c.span(), Names: b.out.NamesIn(c.span())})
	case action == openLone:
		if !c.doubtful {
			d := b.missingWord(token.Do, b.lastWord(c), b.word(c))
			b.endWords[c.first] = endWord{token.EOF, d}
			b.report(d)
		}
		b.open(c, token.While, c.node.(tree.Compound))
	case action == openBefore:
		b.stray(c)
		b.openPhantom(c, owners[c.kind])
		b.middle(c)
	case c.kind == token.EOF:
		if s, isReturn := c.node.(*tree.Return); isReturn {
			b.noteReturn(c, s)
		}
		b.push(c.node.(tree.Stmt))
	case c.opens():
		b.open(c, c.kind, c.node.(tree.Compound))
	case c.continues():
		b.middle(c)
	default:
		b.closeWith(c)
	}
	b.end = int(c.end)
}

func (b *builder) lastWord(c *clause) source.Span {
	tokens := b.lex.Tokens[c.first:]
	return tokens[sort.Search(len(tokens), func(i int) bool { return tokens[i].End >= c.end })].Span()
}

// push adds a statement to the innermost block.
func (b *builder) push(s tree.Stmt) {
	if top := b.top(); top.body == nil {
		// A SWITCH has no label yet.
		if _, bad := s.(*tree.BadStmt); !bad && !b.lex.Tokens[top.opener.first].Has(token.Flawed) {
			b.reportOnce(diag.StatementBeforeLabel.At(s.Range(), b.dialect.Spell(token.Label)))
		}
		at := source.At(s.Range().Start)
		b.addArm(&tree.Arm{Span: at, Word: at, Header: at, Label: &tree.BadExpr{Span: at}})
	}
	b.stmts = append(b.stmts, s)
}

// reportOnce reports an error in the shape of a block, unless its clause already has one.
func (b *builder) reportOnce(d *diag.Diagnostic) {
	broken := b.out.Broken
	i := sort.Search(len(broken), func(i int) bool { return broken[i].End > d.Start })
	if i == len(broken) || broken[i].Start > d.Start {
		d.End = min(d.End, source.LineEnd(b.file.Text[:d.End], d.Start))
		b.report(d)
	}
}

func (b *builder) open(c *clause, kind token.Kind, s tree.Compound) {
	if sub, isSubprogram := s.(*tree.Subprogram); isSubprogram {
		b.push(b.beginSubprogram(c, sub))
	} else {
		b.push(s)
	}
	l := level{opener: c, kind: kind, stmt: s, base: len(b.stmts)}
	switch s := s.(type) {
	case *tree.If:
		l.body = &s.Then
	case *tree.While:
		l.body = &s.Body
	case *tree.Repeat:
		l.body = &s.Body
	case *tree.For:
		l.body = &s.Body
	case *tree.Group:
		l.body = &s.Body
	case *tree.Subprogram:
		l.body = &s.Body
	}
	if l.body != nil {
		l.body.Start = s.Parts().Header.End
	}
	b.levels = append(b.levels, l)
}

// openPhantom opens, just before a clause, a block whose header is missing.
func (b *builder) openPhantom(c *clause, kind token.Kind) {
	at := source.At(int(c.start))
	frame, missing := tree.Frame{Span: at, Open: at, Header: at}, &tree.BadExpr{Span: at}
	var s tree.Compound
	switch kind {
	case token.If:
		s = &tree.If{Frame: frame, Cond: missing, ThenWord: at}
	case token.While:
		s = &tree.While{Frame: frame, Cond: missing, DoWord: at}
	case token.For:
		s = &tree.For{Frame: frame, From: missing, To: missing, FromWord: at, ToWord: at, DoWord: at}
	case token.Switch:
		s = &tree.Switch{Frame: frame, Subject: missing}
	case token.Function, token.Procedure:
		s = &tree.Subprogram{Frame: frame, Function: kind == token.Function, Name: at}
	default:
		s = &tree.Repeat{Frame: frame, Until: kind == token.Repeat}
	}
	c.doubtful = true
	b.open(c, kind, s)
}

// endBody ends the statements of the innermost block at an offset.
func (b *builder) endBody(end int) {
	top := b.top()
	if top.body == nil {
		return
	}
	top.body.Stmts, top.body.End = b.stmts[top.base:], max(end, top.body.Start)
	if top.stmt != nil { // or else it is the program's, the last, which can keep the stack
		top.body.Stmts = b.nodes.lists.list(top.body.Stmts...)
	}
	b.stmts = b.stmts[:top.base]
	if s, ok := top.stmt.(*tree.Switch); ok && len(top.body.Stmts) > 0 {
		s.Arms[len(s.Arms)-1].End = top.body.Stmts[len(top.body.Stmts)-1].Range().End
		b.copyArm(s.Arms[len(s.Arms)-1])
	}
}

func (b *builder) middle(c *clause) {
	b.endBody(int(c.start))
	switch s := b.top().stmt.(type) {
	case *tree.If:
		delete(b.needless, b.top().opener.first)
		s.ElseWord, s.Else = b.word(c), b.nodes.blocks.new(tree.Block{Span: source.At(int(c.end))})
		b.top().body = s.Else
	case *tree.Switch:
		if n := len(s.Arms); n > 0 && s.Arms[n-1].Label == nil {
			last := s.Arms[n-1].Word
			b.reportOnce(diag.ArmAfterDefault.At(b.word(c), b.shown(last)).Relate(last, diag.NoteDefaultHere))
		}
		b.addArm(c.node.(*tree.Arm))
	}
}

func (b *builder) addArm(arm *tree.Arm) {
	s := b.top().stmt.(*tree.Switch)
	arm.Body.Start = arm.Header.End
	s.Arms, b.top().body = append(s.Arms, arm), &arm.Body
}

// closeWith closes the innermost block with a clause, which may be the closer of another kind of block.
func (b *builder) closeWith(c *clause) {
	top, word := *b.top(), b.word(c)
	cond, _ := c.node.(tree.Expr)
	if loop, lone := c.node.(*tree.While); lone {
		cond = loop.Cond
	}
	_, needsCond := top.stmt.(*tree.Repeat)
	if owners[c.kind] == top.kind {
		b.confirmHeader()
	} else {
		b.wrongCloser(c)
	}
	if b.topIsRung() {
		b.closedRungs = append(b.closedRungs, top.opener)
	} else {
		b.closedRungs = nil
	}
	b.close(word, cond, int(c.start), int(c.end))
	if cond != nil && !needsCond {
		b.push(&tree.BadStmt{Span: source.At(int(c.end)), Names: b.out.NamesIn(c.span())})
	}
}

func (b *builder) close(word source.Span, cond tree.Expr, bodyEnd, end int) {
	b.returnResult(word)
	b.endBody(bodyEnd)
	s := b.top().stmt
	s.Parts().Close, s.Parts().End = word, end
	if loop, ok := s.(*tree.Repeat); ok {
		loop.Cond = cond
		if cond == nil {
			loop.Cond = &tree.BadExpr{Span: source.At(end)}
		}
	}
	if opensSubprogram(b.top().kind) {
		b.endSubprogram()
	}
	b.levels = b.levels[:len(b.levels)-1]
}
