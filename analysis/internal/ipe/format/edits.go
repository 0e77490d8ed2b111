package format

import (
	"strings"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/internal/source"
)

// write makes the edits that give a piece its white space. Each is within one line, or removes one.
func (l *layout) write(i int) {
	p, gap := l.pieces[i], l.gap(i)
	text, at, missing := l.File.Text[:gap.End], gap.Start, p.breaks
	for end := source.LineEnd(text, at); end < gap.End; end = source.LineEnd(text, at) {
		next := source.NextLine(text, end)
		if missing > 0 {
			missing--
		} else {
			end = next
		}
		l.replace(source.Span{Start: at, End: end}, "")
		at = next
	}
	rest := source.Span{Start: at, End: gap.End}
	switch {
	case missing > 0:
		l.replace(rest, l.eol+l.margin(p))
	case !l.startsLine(i):
		l.replace(rest, strings.Repeat(" ", int(p.spaces)))
	case p.comment:
		l.moveComment(p.Span, rest, l.margin(p))
	default:
		l.replace(rest, l.margin(p))
	}
}

// moveComment indents a comment that starts a line. Its other lines move with it; if one of them cannot, none does.
func (l *layout) moveComment(comment, margin source.Span, indent string) {
	text, old, undo := l.File.Text[:comment.End], l.File.Slice(margin), len(l.edits)
	l.replace(margin, indent)
	for at := source.NextLine(text, comment.Start); at < comment.End; at = source.NextLine(text, at) {
		switch line := text[at:source.LineEnd(text, at)]; {
		case strings.TrimSpace(line) == "":
		case strings.HasPrefix(line, old):
			l.replace(source.Span{Start: at, End: at + len(old)}, indent)
		default:
			l.edits = l.edits[:undo]
			return
		}
	}
}

// margin returns the white space before a piece that starts a line.
func (l *layout) margin(p piece) string {
	return l.indent(p.level) + strings.Repeat(" ", int(p.spaces))
}

func (l *layout) indent(level int32) string {
	n := int(level) * len(l.unit)
	if n > len(l.indents) {
		l.indents = strings.Repeat(l.unit, 2*int(level))
	}
	return l.indents[:n]
}

func (l *layout) replace(span source.Span, text string) {
	l.edits = indent.Append(l.edits, l.File, span, text)
}
