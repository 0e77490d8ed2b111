package lsp

import (
	"runtime"
	"runtime/debug"

	"example.com/ipe/cmd/internal/heap"
)

// This file times the collector. Each keystroke turns the last analysis into garbage, and little else is alive.

const (
	// roomyPercent is a setting of the collector that lets an empty heap grow to 28 MiB.
	// That holds the analysis of some 15,000 lines.
	roomyPercent = 700

	// usualHeap is what an empty heap grows to with the server's usual setting.
	usualHeap = 10 << 20

	shortText = 8 << 10   // in bytes; a shorter one's analysis touches few pages
	longText  = 64 << 10  // a shorter one's analysis is seldom interrupted
	hugeText  = 512 << 10 // from it on, memory is scarcer than time
)

// makeRoom comes before the analysis of a document. For a long one it collects now, when the last analysis is
// dead and there is almost nothing to mark, rather than half way through the next, which then reuses its pages.
func (s *server) makeRoom(d *document) {
	size, others := len(d.text.Text), 0
	for _, other := range s.documents {
		if other.analysed != nil {
			others += len(other.text.Text)
		}
	}
	if size >= shortText && !s.heapPrepared {
		// Otherwise the first keystrokes take thrice as long as the rest, while the heap grows a page at a time.
		heap.Prepare(usualHeap)
		s.heapPrepared = true
	}
	pays := size >= longText && others < size/2
	roomy := pays && size < hugeText
	switch {
	case roomy && s.usualPercent == nil:
		s.usualPercent = new(debug.SetGCPercent(roomyPercent))
	case !roomy && s.usualPercent != nil:
		debug.SetGCPercent(*s.usualPercent)
		s.usualPercent = nil
	}
	if pays {
		runtime.GC()
	}
}
