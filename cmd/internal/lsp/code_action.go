package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// The kinds of action.
const (
	quickFix   = protocol.CodeActionKindQuickFix
	fixAll     = protocol.CodeActionKindSourceFixAll + ".ipe"
	extract    = protocol.CodeActionKindRefactorExtract
	pinDialect = protocol.CodeActionKindSource + ".pinDialect"
)

const actionLiterals = "textDocument.codeAction.codeActionLiteralSupport"

var fixAllTitle = diag.T("Aplicar todas las correcciones seguras ({0})", "Apply all the safe fixes ({0})")

func (v view) codeAction(p *params) (any, error) {
	if v.open.isCopy {
		return nil, nil
	}
	only, _ := lookup(p.Context, "only").([]any)
	wants := func(kind protocol.CodeActionKind) bool {
		return len(only) == 0 || slices.ContainsFunc(only, func(asked any) bool {
			prefix, _ := asked.(string)
			return strings.HasPrefix(string(kind)+".", prefix+".")
		})
	}
	var actions []protocol.CodeAction
	if wants(quickFix) {
		actions = v.quickFixes(v.span(p.Range))
	}
	// Fixing all takes several analyses, too many for a request that is sent whenever the cursor moves.
	automatic := lookup(p.Context, "triggerKind") == float64(protocol.CodeActionTriggerKindAutomatic)
	if wants(fixAll) && (!automatic || len(only) > 0) {
		if edits, n := v.allFixes(); n > 0 {
			actions = append(actions, v.action(fixAll, diag.Fix{Title: fixAllTitle.With(n), Edits: edits}))
		}
	}
	if wants(extract) {
		span := v.span(p.Range)
		asked := len(only) > 0 || !automatic && !span.Empty()
		actions = append(actions, v.extractions(span, asked)...)
	}
	if d := v.doc.Dialect(); wants(pinDialect) && d.Origin >= lang.FromEditor {
		fix, err := v.doc.Pin(d.Name)
		sameTitle := func(a protocol.CodeAction) bool { return a.Title == v.say(fix.Title) }
		if err == nil && !slices.ContainsFunc(actions, sameTitle) {
			actions = append(actions, v.action(pinDialect, fix))
		}
	}
	if v.client.can(actionLiterals) {
		return actions, nil
	}
	return each(actions, func(a protocol.CodeAction) protocol.Command {
		if a.Edit == nil {
			return a.Command
		}
		return protocol.Command{Title: a.Title, Command: fixCommand, Arguments: []protocol.LSPAny{encode(a.Edit)}}
	}), nil
}

func (v view) action(kind protocol.CodeActionKind, fix diag.Fix) protocol.CodeAction {
	return protocol.CodeAction{Title: v.say(fix.Title), Kind: &kind, Edit: v.workspaceEdit(fix.Edits)}
}

// quickFixes returns the fixes of the diagnostics that a span touches or, failing that, of those on its lines.
func (v view) quickFixes(span source.Span) (actions []protocol.CodeAction) {
	lines := v.file.LineSpan(v.file.Line(span.Start)).Through(v.file.LineSpan(v.file.Line(span.End)))
	shown := diag.Shown(v.doc.Diagnostics())
	var foreign *diag.Diagnostic // the first that names another dialect
	for _, where := range []source.Span{span, lines} {
		for _, d := range shown {
			if d.End < where.Start || d.Start > where.End {
				continue
			}
			for _, fix := range d.Fixes {
				action := v.action(quickFix, fix)
				action.Diagnostics = []protocol.Diagnostic{v.diagnostic(d)}
				if fix.Safe && v.client.can("textDocument.codeAction.isPreferredSupport") {
					action.IsPreferred = new(true)
				}
				actions = append(actions, action)
			}
			if foreign == nil && d.OtherDialect() != "" {
				foreign = d
			}
		}
		if len(actions) > 0 || foreign != nil {
			break
		}
	}
	if foreign != nil {
		for _, action := range v.pinActions(foreign) {
			action.Diagnostics = []protocol.Diagnostic{v.diagnostic(foreign)}
			actions = append(actions, action)
		}
	}
	return actions
}

// allFixes returns edits that apply every safe fix, and that touch little else,
// so that the cursor and breakpoints stay.
func (v view) allFixes() (edits []source.Edit, fixes int) {
	mended, fixes := v.open.analysed.Fix()
	if edits, n := diag.SafeEdits(v.doc.Diagnostics()); n == fixes {
		return edits, fixes
	}
	// Some fixes showed only after others, so their places are not in this text:
	// replace from the first changed line to the last.
	old, fresh := v.file, source.New("", mended)
	same := func(i, j int) bool { return old.Slice(old.LineSpan(i)) == fresh.Slice(fresh.LineSpan(j)) }
	first, i, j := 0, old.LineCount()-1, fresh.LineCount()-1
	for first < min(i, j) && same(first, first) {
		first++
	}
	for min(i, j) > first && same(i, j) {
		i, j = i-1, j-1
	}
	changed := old.LineSpan(first).Through(old.LineSpan(i))
	replacement := fresh.Slice(fresh.LineSpan(first).Through(fresh.LineSpan(j)))
	return []source.Edit{{Span: changed, Text: replacement}}, fixes
}
