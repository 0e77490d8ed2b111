package lsp

import (
	"slices"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

var mainProgram = diag.T("Programa principal", "Main program")

// A hierarchy is a document with its routines, of which the first is the main program.
type hierarchy struct {
	view
	routines []lang.Routine
}

func (h hierarchy) item(i int) protocol.CallHierarchyItem {
	r := h.routines[i]
	item := protocol.CallHierarchyItem{
		Name: h.file.Slice(r.Name), Kind: classes[r.Class].symbol, Detail: new(h.say(r.Detail)),
		URI: h.open.uri, Range: h.rangeOf(r.Span), SelectionRange: h.rangeOf(r.Name),
	}
	if r.Main {
		item.Name, item.Kind = h.say(mainProgram), protocol.SymbolKindFile
	}
	return item
}

// prepareCallHierarchy gives the subprogram that is called at the cursor, or else the routine that holds it.
func (v view) prepareCallHierarchy(p *params) (any, error) {
	h, offset := hierarchy{v, v.doc.Routines()}, v.offset(p.Position)
	for i, r := range slices.Backward(h.routines) {
		if call := slices.IndexFunc(r.Calls, func(c lang.CallSite) bool { return c.Touches(offset) }); call >= 0 {
			return []protocol.CallHierarchyItem{h.item(r.Calls[call].Callee)}, nil
		}
		if r.Main || r.Touches(offset) {
			return []protocol.CallHierarchyItem{h.item(i)}, nil
		}
	}
	return nil, nil
}

type itemParams struct {
	Item struct {
		Name           string              `json:"name"`
		Kind           protocol.SymbolKind `json:"kind"`
		URI            string              `json:"uri"`
		SelectionRange textRange           `json:"selectionRange"`
	} `json:"item"`
}

// onRoutine makes a handler of a request about an item. The text may have changed since the client got it, so
// its name counts for more than its place. For one that is gone, the answer is null.
func onRoutine(handle func(h hierarchy, routine int) any) handler {
	return decoded(func(s *server, p *itemParams) (any, error) {
		v, ok := s.viewOf(p.Item.URI)
		if !ok {
			return nil, nil
		}
		h, found := hierarchy{v, v.doc.Routines()}, -1
		for i, r := range h.routines {
			matches := v.file.Slice(r.Name) == p.Item.Name
			if r.Main {
				matches = p.Item.Kind == protocol.SymbolKindFile
			}
			if matches && (found < 0 || r.Name == v.span(&p.Item.SelectionRange)) {
				found = i
			}
		}
		if found < 0 {
			return nil, nil
		}
		return handle(h, found), nil
	})
}

func (h hierarchy) incomingCalls(callee int) any {
	var calls []protocol.CallHierarchyIncomingCall
	for i, caller := range h.routines {
		var places []protocol.Range
		for _, call := range caller.Calls {
			if call.Callee == callee {
				places = append(places, h.rangeOf(call.Span))
			}
		}
		if places != nil {
			calls = append(calls, protocol.CallHierarchyIncomingCall{From: h.item(i), FromRanges: places})
		}
	}
	return calls
}

func (h hierarchy) outgoingCalls(caller int) any {
	var calls []protocol.CallHierarchyOutgoingCall
	indexes := map[int]int{} // in calls, by callee
	for _, call := range h.routines[caller].Calls {
		i, seen := indexes[call.Callee]
		if !seen {
			i, indexes[call.Callee] = len(calls), len(calls)
			calls = append(calls, protocol.CallHierarchyOutgoingCall{To: h.item(call.Callee)})
		}
		calls[i].FromRanges = append(calls[i].FromRanges, h.rangeOf(call.Span))
	}
	return calls
}
