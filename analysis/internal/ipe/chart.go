package ipe

import (
	"cmp"
	"strings"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

func (d *document) Chart() ([]lang.Step, error) {
	if len(d.blocking) > 0 {
		return nil, lang.ErrBrokenChart
	}
	return d.steps(nil, &d.program.Body), nil
}

// steps appends the steps of a block, which may be nil.
func (d *document) steps(list []lang.Step, b *tree.Block) []lang.Step {
	if b == nil {
		return list
	}
	for _, s := range b.Stmts {
		if group, ok := s.(*tree.Group); ok {
			list = d.steps(list, &group.Body)
		} else {
			list = append(list, d.step(s))
		}
	}
	return list
}

func (d *document) step(s tree.Stmt) lang.Step {
	test := func(kind lang.StepKind, span source.Span, shown tree.Node, blocks ...*tree.Block) lang.Step {
		step := lang.Step{Span: span, Kind: kind, Text: d.oneLine(shown.Range())}
		for _, b := range blocks {
			step.Arms = append(step.Arms, lang.Arm{Steps: d.steps(nil, b)})
		}
		return step
	}
	kind := lang.Process
	switch s := s.(type) {
	case *tree.If:
		return test(lang.Branch, s.Open.Through(s.Cond.Range()), tree.Unparen(s.Cond), &s.Then, s.Else)
	case *tree.While:
		return test(lang.While, s.Open.Through(s.Cond.Range()), tree.Unparen(s.Cond), &s.Body)
	case *tree.For:
		last := cmp.Or(s.Step, s.To).Range()
		return test(lang.Count, s.Open.Through(last), s.Counter.Through(last), &s.Body)
	case *tree.Repeat:
		kind = lang.DoWhile
		if s.Until {
			kind = lang.RepeatUntil
		}
		return test(kind, s.Test(), tree.Unparen(s.Cond), &s.Body)
	case *tree.Switch:
		step := test(lang.Select, s.Header, tree.Unparen(s.Subject))
		for _, arm := range s.Arms {
			step.Arms = append(step.Arms, d.arm(arm))
		}
		return step
	case *tree.Subprogram:
		step := test(lang.Subprogram, s.Header, s.Header, &s.Body)
		step.Closer = s.Close
		return step
	case *tree.Return:
		kind = lang.Return
	case *tree.Read:
		kind = lang.Input
	case *tree.Write, *tree.Clear, *tree.Place, *tree.Style:
		kind = lang.Output
	default:
		if len(d.program.Subprograms) > 0 && callsSubprogram(s) {
			kind = lang.Call
		}
	}
	return test(kind, s.Range(), s)
}

func callsSubprogram(s tree.Stmt) (found bool) {
	tree.Inspect(s, func(n tree.Node) bool {
		call, isCall := n.(*tree.Call)
		found = found || isCall && call.Callee != nil
		return !found
	})
	return found
}

func (d *document) arm(a *tree.Arm) lang.Arm {
	arm := lang.Arm{Steps: d.steps(nil, &a.Body)}
	if a.Label != nil {
		arm.Label = d.oneLine(a.Label.Range())
	}
	return arm
}

// lineEnds writes the line ends of a string that spans lines as the escape that means the same.
var lineEnds = strings.NewReplacer("\r\n", `\n`, "\r", `\n`, "\n", `\n`)

// oneLine returns the tokens of a span but for ";", with one space wherever anything parts two.
func (d *document) oneLine(s source.Span) string {
	var out strings.Builder
	for end := s.Start; end < s.End; {
		t := d.program.TokenAt(end)
		if t.Kind == token.Semicolon || t.Kind == token.EOF {
			break
		}
		if int(t.Start) > end {
			out.WriteByte(' ')
		}
		out.WriteString(d.program.File.Slice(t.Span()))
		end = int(t.End)
	}
	return lineEnds.Replace(out.String())
}
