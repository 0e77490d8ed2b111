package lsptest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf16"
)

// Modern is the capabilities of an editor that can do everything, in UTF-16.
var Modern = json.RawMessage(`{
	"workspace": {
		"applyEdit": true, "workspaceEdit": {"documentChanges": true},
		"semanticTokens": {"refreshSupport": true}, "inlayHint": {"refreshSupport": true}
	},
	"textDocument": {
		"publishDiagnostics": {"relatedInformation": true, "tagSupport": {"valueSet": [1, 2]}},
		"completion": {"completionItem": {"snippetSupport": true, "documentationFormat": ["markdown", "plaintext"]}},
		"hover": {"contentFormat": ["markdown", "plaintext"]},
		"signatureHelp": {"signatureInformation": {"documentationFormat": ["markdown"], "parameterInformation": {"labelOffsetSupport": true}}},
		"rename": {"prepareSupport": true},
		"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
		"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}, "isPreferredSupport": true}
	},
	"experimental": {"ipeDialect": true}
}`)

// Initialize makes the handshake and returns the server's capabilities.
func (c *Client) Initialize(params Object) Object {
	c.t.Helper()
	var result struct{ Capabilities Object }
	c.Call("initialize", params, &result)
	c.Notify("initialized", Object{})
	return result.Capabilities
}

// The protocol's commonest types.
type (
	// A Position counts UTF-16 units.
	Position struct {
		Line      int `json:"line"`
		Character int `json:"character"`
	}

	// A Range is from one position up to another.
	Range struct {
		Start Position `json:"start"`
		End   Position `json:"end"`
	}

	// A Location is a range of a document.
	Location struct {
		URI   string
		Range Range
	}

	// A TextEdit replaces a range.
	TextEdit struct {
		Range   Range
		NewText string
	}

	// A WorkspaceEdit has its edits in one of two forms.
	WorkspaceEdit struct {
		Changes         map[string][]TextEdit
		DocumentChanges []struct {
			TextDocument struct {
				URI     string
				Version int
			}
			Edits []TextEdit
		}
	}

	// A Diagnostic is a published problem.
	Diagnostic struct {
		Range              Range
		Severity           int
		Code, Message      string
		Tags               []int
		RelatedInformation []struct {
			Location Location
			Message  string
		}
	}
)

// A Document is the client's copy of an open text.
type Document struct {
	URI, Text string
	Version   int
	client    *Client
}

// Open opens an IPE document.
func (c *Client) Open(uri, text string) *Document {
	c.t.Helper()
	c.Notify("textDocument/didOpen", Object{
		"textDocument": Object{"uri": uri, "languageId": "ipe", "version": 1, "text": text},
	})
	return &Document{uri, text, 1, c}
}

// Edit replaces the bytes from start up to end, and tells the server of only that.
func (d *Document) Edit(start, end int, text string) {
	d.client.t.Helper()
	change := Object{"range": Range{d.Position(start), d.Position(end)}, "text": text}
	d.Text, d.Version = d.Text[:start]+text+d.Text[end:], d.Version+1
	d.client.Notify("textDocument/didChange", Object{
		"textDocument":   Object{"uri": d.URI, "version": d.Version},
		"contentChanges": []any{change},
	})
}

// Diagnostics waits for those of the document's current version.
func (d *Document) Diagnostics() []Diagnostic {
	d.client.t.Helper()
	for {
		var published struct {
			URI         string
			Version     int
			Diagnostics []Diagnostic
		}
		d.client.Expect("textDocument/publishDiagnostics", &published)
		if published.URI == d.URI && published.Version == d.Version {
			if published.Diagnostics == nil {
				d.client.t.Fatal("the diagnostics are not a list")
			}
			return published.Diagnostics
		}
	}
}

// At returns the parameters of a request at an offset, followed by pairs of a name and a value.
func (d *Document) At(offset int, more ...any) Object {
	params := Object{"textDocument": Object{"uri": d.URI}, "position": d.Position(offset)}
	for i := 0; i < len(more); i += 2 {
		params[more[i].(string)] = more[i+1]
	}
	return params
}

// Position converts a byte offset. Lines end in LF or CRLF.
func (d *Document) Position(offset int) Position {
	before := d.Text[:offset]
	return Position{strings.Count(before, "\n"), len(utf16.Encode([]rune(before[strings.LastIndex(before, "\n")+1:])))}
}

// Offset converts a position, which must be in the text.
func (d *Document) Offset(p Position) int {
	d.client.t.Helper()
	var at Position
	for offset, r := range d.Text + "\n" {
		if at == p {
			return offset
		}
		at.Character += utf16.RuneLen(r)
		if r == '\n' {
			at = Position{Line: at.Line + 1}
		}
	}
	d.client.t.Fatalf("there is no position %v in %q", p, d.Text)
	return 0
}

// Slice returns the text of a range.
func (d *Document) Slice(r Range) string { return d.Text[d.Offset(r.Start):d.Offset(r.End)] }

// Edited returns what the text would be after some edits, which must not overlap.
func (d *Document) Edited(edits []TextEdit) string {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b TextEdit) int {
		return cmp.Compare(d.Offset(a.Range.Start), d.Offset(b.Range.Start))
	})
	text, done := "", 0
	for _, e := range edits {
		text += d.Text[done:d.Offset(e.Range.Start)] + e.NewText
		done = d.Offset(e.Range.End)
	}
	return text + d.Text[done:]
}

// EditsIn returns the edits that a WorkspaceEdit has for this version of the document.
func (d *Document) EditsIn(w WorkspaceEdit) []TextEdit {
	for _, change := range w.DocumentChanges {
		if change.TextDocument.URI == d.URI && change.TextDocument.Version == d.Version {
			return change.Edits
		}
	}
	return w.Changes[d.URI]
}
