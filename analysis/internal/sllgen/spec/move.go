package spec

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file moves an entry into its list. An entry's comments are those on the lines right above it, and the one at
// the end of its last line, even if closers come between.

// moveInto returns a fix that makes a form the last entry of a list, on a line of its own.
// It is not a safe one: the form may have been set aside on purpose.
func (r *reader) moveInto(list scheme.Datum, s stray) diag.Fix {
	text := r.file.Text
	last := source.At(list.Span().End - 1)
	if entries := elements(list); len(entries) > 0 {
		last = entries[len(entries)-1].Span()
	}
	indent := r.blanksUpTo(last.Start)
	newLine := r.file.EOL() + indent
	above, end := r.leadOf(s), r.tailAt(last.End)

	// What follows a form that comes right after the list is already where it should be.
	removals, beside := []source.Edit{{Span: source.Span{Start: above.after, End: s.Span().End}}}, ""
	if above.after != end.comments.End {
		removals, beside = r.cut(s, above)
		if !end.endsLine && !end.closers.Empty() { // the closers stay with the code that follows them
			end = tail{closers: source.At(last.End), comments: source.At(last.End)}
		}
		if !end.endsLine && beside != "" {
			beside += newLine
		}
	}

	moved := r.file.Slice(end.comments)
	if moved != "" || !last.Empty() {
		moved += newLine
	}
	for _, comment := range above.comments {
		moved += text[comment.Start:comment.End] + newLine
	}
	moved += r.reindented(s.Datum, indent) + r.file.Slice(end.closers) + beside
	edits := append(removals, source.Edit{Span: source.Span{Start: last.End, End: end.comments.End}, Text: moved})
	slices.SortFunc(edits, func(a, b source.Edit) int { return a.Start - b.Start })
	return diag.Fix{Title: diag.FixMoveIntoList, Edits: edits}
}

// cut returns the edits that take a form and its comments from their place, and the comment that was beside it.
func (r *reader) cut(s stray, above lead) (removals []source.Edit, beside string) {
	end := r.tailAt(s.Span().End)
	whole := source.Span{Start: above.after, End: s.Span().End}
	leavesSomething := !end.endsLine || !end.closers.Empty()
	if above.afterComment && leavesSomething {
		whole.Start = above.start // or the comment would swallow that
	}
	if end.endsLine {
		beside = r.file.Slice(end.comments)
	}
	if leavesSomething {
		removals = []source.Edit{{Span: whole}}
		if beside != "" {
			removals = append(removals, source.Edit{Span: end.comments})
		}
		return removals, beside
	}
	whole.End = end.comments.End
	if whole.Start == 0 {
		whole.End = len(r.file.Text) - len(strings.TrimLeft(r.file.Text[whole.End:], " \t\r\n"))
	}
	return []source.Edit{{Span: whole}}, beside
}

// A lead is what comes before a form.
type lead struct {
	comments     []source.Span // its own
	start        int           // of the first of those, or else of the form
	after        int           // where the last thing before that ends
	afterComment bool          // that thing is a comment
}

func (r *reader) leadOf(s stray) lead {
	l := lead{start: s.Span().Start, after: s.previous.Span().End}
	var between []scheme.Lexeme
	for x := range r.Scheme.LexemesFrom(l.after) {
		if x.Start >= l.start {
			break
		}
		between = append(between, x)
	}
	for _, x := range slices.Backward(between) {
		line := r.file.Line(x.Start)
		isRightAbove := r.file.Line(x.End)+1 >= r.file.Line(l.start)
		startsLine := strings.TrimSpace(r.file.Text[r.file.LineSpan(line).Start:x.Start]) == ""
		if x.Kind != scheme.Comment || !isRightAbove || !startsLine {
			l.after, l.afterComment = x.End, x.Kind == scheme.Comment
			break
		}
		l.comments, l.start = append(l.comments, x.Span), x.Start
	}
	slices.Reverse(l.comments)
	return l
}

// A tail is what follows a form on its line. Each part has the blanks before it.
type tail struct {
	closers, comments source.Span
	endsLine          bool // nothing else follows them
}

func (r *reader) tailAt(offset int) tail {
	t := tail{closers: source.At(offset), comments: source.At(offset), endsLine: true}
	for x := range r.Scheme.LexemesFrom(offset) {
		switch {
		case r.file.Line(x.Start) > r.file.Line(t.comments.End):
			return t
		case x.Kind == scheme.Close && t.comments.Empty():
			t.closers.End, t.comments = x.End, source.At(x.End)
		case x.Kind == scheme.Comment:
			t.comments.End = x.End
		default:
			t.endsLine = false
			return t
		}
	}
	return t
}

// reindented returns a form as it is written, with its later lines shifted as far as its first one is to be.
func (r *reader) reindented(d scheme.Datum, indent string) string {
	if r.hasLongString(d) {
		return d.Source() // the blanks are part of the string
	}
	width := len(r.blanksUpTo(d.Span().Start))
	lines := strings.SplitAfter(d.Source(), "\n")
	for i, line := range lines {
		if i > 0 && strings.TrimSpace(line) != "" {
			blanks := len(line) - len(strings.TrimLeft(line, " \t"))
			lines[i] = indent + line[min(blanks, width):]
		}
	}
	return strings.Join(lines, "")
}

// blanksUpTo returns the blanks that reach the column of an offset.
func (r *reader) blanksUpTo(offset int) string {
	blank := func(c rune) rune {
		if c == '\t' {
			return c
		}
		return ' '
	}
	const widest = 160
	lineStart := max(r.file.LineSpan(r.file.Line(offset)).Start, offset-widest)
	return strings.Map(blank, r.file.Text[lineStart:offset])
}
