package lsp_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/testkit/lsptest"
)

// capabilities are those of the server that the markers are running on.
var capabilities object

// verbs are the requests that a marker can make. Each words its answer as lines.
var verbs = map[string]func(marker) []string{
	"diagnostics": marker.diagnostics,
	"complete":    marker.complete, // how many labels to show; 8 if not given
	"item":        marker.item,     // the label of one completion
	"hover":       marker.hover,
	"signature":   marker.signature,
	"definition":  func(m marker) []string { return m.locations("definition") },
	"references":  func(m marker) []string { return m.locations("references") }, // "uses" leaves out the definition
	"highlight":   marker.highlight,
	"prepare":     marker.prepare,
	"rename":      marker.rename, // the new name
	"symbols":     marker.symbols,
	"folds":       marker.folds,
	"selection":   marker.selection,
	"tokens":      marker.tokens,    // "line" asks for the marker's line only
	"hints":       marker.hints,     // likewise
	"format":      marker.format,    // likewise; or "tabs"
	"typed":       marker.typed,     // the marker is just after a ";" or a line break
	"values":      marker.values,    // the program has stopped at the marker
	"evaluable":   marker.evaluable, // the line, from 1, on which the program has stopped
	"calls":       marker.calls,
	"actions":     marker.actions, // the only kind wanted
	"pin":         marker.pin,     // the dialect
}

func lines[T any](items []T, word func(T) string) (out []string) {
	for _, item := range items {
		out = append(out, word(item))
	}
	return out
}

func (m marker) call(method string, result any, more ...any) {
	m.client.Call("textDocument/"+method, m.At(m.offset, more...), result)
}

// show words a range as its start, from 1, and its text.
func (m marker) show(r lsptest.Range) string {
	return fmt.Sprintf("%d:%d %q", r.Start.Line+1, r.Start.Character+1, strings.ReplaceAll(m.Slice(r), "\r", ""))
}

func (m marker) scope() lsptest.Range {
	if line := m.Position(m.offset).Line; m.arg == "line" {
		return lsptest.Range{Start: lsptest.Position{Line: line}, End: lsptest.Position{Line: line, Character: 999}}
	}
	return lsptest.Range{End: m.Position(len(m.Text))}
}

func (m marker) diagnostics() []string {
	return lines(m.Diagnostics(), func(d lsptest.Diagnostic) string {
		text := fmt.Sprintf("%s %s severity %d tags %v", m.show(d.Range), d.Code, d.Severity, d.Tags)
		for _, r := range d.RelatedInformation {
			text += "\n  see " + m.show(r.Location.Range)
		}
		return text
	})
}

type completion struct {
	Label, Detail, SortText string
	InsertTextFormat        int
	TextEdit                lsptest.TextEdit
	Documentation           any
}

func (m marker) completions() []completion {
	var list struct{ Items []completion }
	m.call("completion", &list)
	slices.SortFunc(list.Items, func(a, b completion) int { return cmp.Compare(a.SortText, b.SortText) })
	return list.Items
}

func (m marker) complete() []string {
	items := m.completions()
	if len(items) == 0 {
		return nil
	}
	most, _ := strconv.Atoi(cmp.Or(m.arg, "8"))
	labels := lines(items, func(c completion) string { return c.Label })
	if len(labels) > most {
		labels = append(labels[:most], "…")
	}
	return []string{fmt.Sprintf("%q: %s", m.Slice(items[0].TextEdit.Range), strings.Join(labels, ", "))}
}

func (m marker) item() []string {
	items := slices.DeleteFunc(m.completions(), func(c completion) bool { return c.Label != m.arg })
	return lines(items, func(c completion) string {
		return fmt.Sprintf("detail %q, format %d, documented %t\n%s", c.Detail, c.InsertTextFormat, c.Documentation != nil, c.TextEdit.NewText)
	})
}

func (m marker) hover() []string {
	var h *struct {
		Contents struct{ Kind, Value string }
		Range    lsptest.Range
	}
	m.call("hover", &h)
	if h == nil {
		return nil
	}
	return []string{m.show(h.Range) + " " + h.Contents.Kind, strings.ReplaceAll(h.Contents.Value, "\n\n", "\n")}
}

func (m marker) signature() []string {
	var help *struct {
		Signatures []struct {
			Label      string
			Parameters []struct{ Label any }
		}
		ActiveParameter int
	}
	m.call("signatureHelp", &help)
	if help == nil {
		return nil
	}
	return []string{fmt.Sprint(help.Signatures, " at ", help.ActiveParameter)}
}

func (m marker) locations(method string) []string {
	var found []lsptest.Location
	m.call(method, &found, "context", object{"includeDeclaration": m.arg != "uses"})
	found = slices.DeleteFunc(found, func(l lsptest.Location) bool { return l.URI != m.URI })
	return lines(found, func(l lsptest.Location) string { return m.show(l.Range) })
}

func (m marker) highlight() []string {
	type highlight struct {
		Range lsptest.Range
		Kind  int
	}
	var found []highlight
	m.call("documentHighlight", &found)
	return lines(found, func(h highlight) string { return m.show(h.Range) + [...]string{1: "", " read", " write"}[h.Kind] })
}

func refused(err *lsptest.Error) []string {
	return []string{fmt.Sprint("error ", err.Code, ": ", err.Message)}
}

func (m marker) prepare() []string {
	var found struct{ Range lsptest.Range }
	if err := m.client.Try("textDocument/prepareRename", m.At(m.offset), &found); err != nil {
		return refused(err)
	}
	return []string{m.show(found.Range)}
}

func (m marker) rename() []string {
	var edit lsptest.WorkspaceEdit
	if err := m.client.Try("textDocument/rename", m.At(m.offset, "newName", m.arg), &edit); err != nil {
		return refused(err)
	}
	return []string{m.Edited(m.EditsIn(edit))}
}

type symbol struct {
	Name, Detail, ContainerName string
	Kind                        int
	Range, SelectionRange       lsptest.Range
	Location                    *lsptest.Location
	Children                    []symbol
}

func (m marker) symbols() []string {
	var found []symbol
	m.call("documentSymbol", &found)
	return lines(found, m.symbol)
}

func (m marker) symbol(s symbol) string {
	if s.Location != nil {
		name := strings.TrimPrefix(s.ContainerName+"."+s.Name, ".")
		return fmt.Sprintf("%s kind %d, flat, in %s", name, s.Kind, m.show(s.Location.Range))
	}
	text := fmt.Sprintf("%s kind %d (%s) %s in %s", s.Name, s.Kind, s.Detail, m.show(s.SelectionRange), m.show(s.Range))
	for _, child := range s.Children {
		text += "\n  " + m.symbol(child)
	}
	return text
}

// calls asks for the item at the marker, and then for its callers and for what it calls.
func (m marker) calls() (out []string) {
	var items []object
	m.call("prepareCallHierarchy", &items)
	for _, item := range items {
		out = append(out, fmt.Sprint(item["name"], item["detail"]))
		for _, direction := range []string{"incoming", "outgoing"} {
			var calls []struct {
				From, To   symbol
				FromRanges []lsptest.Range
			}
			m.client.Call("callHierarchy/"+direction+"Calls", object{"item": item}, &calls)
			for _, c := range calls {
				places := strings.Join(lines(c.FromRanges, m.show), ", ")
				out = append(out, fmt.Sprintf("  %s %s: %s", direction, c.From.Name+c.To.Name, places))
			}
		}
	}
	return out
}

func (m marker) evaluable() []string {
	params := m.At(m.offset)
	if line, err := strconv.Atoi(m.arg); err == nil {
		at := lsptest.Position{Line: line - 1}
		params = m.At(m.offset, "context", object{"stoppedLocation": lsptest.Range{Start: at, End: at}})
	}
	var found *struct{ Range lsptest.Range }
	m.client.Call("ipe/evaluatableExpression", params, &found)
	if found == nil {
		return nil
	}
	return []string{m.show(found.Range)}
}

func (m marker) folds() []string {
	type fold struct {
		StartLine, EndLine int
		Kind               string
	}
	var found []fold
	m.call("foldingRange", &found)
	return lines(found, func(f fold) string { return fmt.Sprintf("%d-%d %s", f.StartLine+1, f.EndLine+1, f.Kind) })
}

func (m marker) selection() (out []string) {
	type selection struct {
		Range  lsptest.Range
		Parent *selection
	}
	var found []*selection
	m.call("selectionRange", &found, "positions", []any{m.Position(m.offset)})
	for s := found[0]; s != nil; s = s.Parent {
		out = append(out, m.show(s.Range))
	}
	return out
}

func (m marker) tokens() (out []string) {
	var found struct{ Data []int }
	if m.arg == "line" {
		m.call("semanticTokens/range", &found, "range", m.scope())
	} else {
		m.call("semanticTokens/full", &found)
	}
	legend := capabilities["semanticTokensProvider"].(object)["legend"].(object)
	var at lsptest.Position
	for t := range slices.Chunk(found.Data, 5) {
		if t[0] > 0 || out == nil {
			at, out = lsptest.Position{Line: at.Line + t[0]}, append(out, fmt.Sprint(at.Line+t[0]+1, ":"))
		}
		at.Character += t[1]
		class := legend["tokenTypes"].([]any)[t[3]].(string)
		for bit, name := range legend["tokenModifiers"].([]any) {
			if t[4]>>bit&1 != 0 {
				class += "." + name.(string)
			}
		}
		out[len(out)-1] += fmt.Sprintf(" %s‹%s›", class, m.Slice(lsptest.Range{Start: at, End: lsptest.Position{Line: at.Line, Character: at.Character + t[2]}}))
	}
	return out
}

func (m marker) hints() []string {
	type hint struct {
		Position lsptest.Position
		Label    string
	}
	var found []hint
	m.call("inlayHint", &found, "range", m.scope())
	return lines(found, func(h hint) string {
		return fmt.Sprintf("%s ‹%s›", m.show(lsptest.Range{Start: lsptest.Position{Line: h.Position.Line}, End: h.Position}), h.Label)
	})
}

func (m marker) here() lsptest.Range {
	return lsptest.Range{Start: m.Position(m.offset), End: m.Position(m.offset)}
}

func (m marker) values() []string {
	type value struct {
		Range                    lsptest.Range
		VariableName, Expression string
	}
	var found []value
	m.call("inlineValue", &found, "range", m.scope(), "context", object{"frameId": 1, "stoppedLocation": m.here()})
	return lines(found, func(v value) string { return m.show(v.Range) + " " + cmp.Or(v.VariableName, "evaluates "+v.Expression) })
}

func (m marker) format() []string {
	var edits []lsptest.TextEdit
	if options := (object{"tabSize": 2, "insertSpaces": m.arg != "tabs"}); m.arg == "line" {
		m.call("rangeFormatting", &edits, "options", options, "range", m.scope())
	} else {
		m.call("formatting", &edits, "options", options)
	}
	return []string{m.Edited(edits)}
}

func (m marker) typed() []string {
	var edits []lsptest.TextEdit
	m.call("onTypeFormatting", &edits, "ch", m.Text[m.offset-1:m.offset], "options", object{"tabSize": 2, "insertSpaces": true})
	return []string{m.Edited(edits)}
}

// applied runs a command, and returns the text after the edit that the server then asks for.
func (m marker) applied(command string, arguments ...any) []string {
	if err := m.client.Try("workspace/executeCommand", object{"command": command, "arguments": arguments}, nil); err != nil {
		return refused(err)
	}
	var asked struct{ Edit lsptest.WorkspaceEdit }
	m.client.Expect("workspace/applyEdit", &asked)
	return []string{m.Edited(m.EditsIn(asked.Edit))}
}

func (m marker) actions() []string {
	type action struct {
		Title, Kind, Command string
		IsPreferred          bool
		Edit                 lsptest.WorkspaceEdit
		Arguments            []json.RawMessage
	}
	var found []action
	m.call("codeAction", &found, "range", m.here(), "context", object{"diagnostics": []any{}, "only": strings.Fields(m.arg)})
	return lines(found, func(a action) string {
		text := m.Edited(m.EditsIn(a.Edit))
		if a.Command != "" {
			text = m.applied(a.Command, a.Arguments[0])[0]
		}
		return fmt.Sprintf("> %s (%s, preferred %t)\n%s", a.Title, a.Kind+a.Command, a.IsPreferred, text)
	})
}

func (m marker) pin() []string { return m.applied("ipe.pinDialect", m.URI, m.arg) }
