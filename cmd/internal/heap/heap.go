// Package heap prepares the process's memory for a burst of allocation that will all stay alive.
//
// Analysing a large file is such a burst. Left alone, more than half of its time goes
// to collections that find no garbage, and to the kernel handing over pages one at a time.
package heap

import (
	"runtime"
	"runtime/debug"

	"example.com/ipe/internal/pages"
)

// Sizes of a burst, in bytes.
const (
	least = 2 << 20   // below it, a burst is not worth preparing for
	huge  = 128 << 20 // from it on, memory is scarcer than time, and the heap may not double afterwards
	most  = 256 << 20 // no more than this is prepared
)

// Prepare asks for the next bytes of the heap in large pages.
func Prepare(bytes int) {
	// The block is never touched. Collecting it leaves its pages, so marked, for what comes next.
	pages.Make[byte](bytes)
	runtime.GC()
}

// Expect says that about a number of bytes will be allocated and kept. It puts off
// collecting until the heap is somewhat larger than that, and asks for the memory in large pages.
func Expect(bytes int) {
	bytes = min(bytes, most)
	if bytes < least {
		return
	}
	Prepare(bytes)

	const smallestHeap = 4 << 20 // at which the runtime collects with a setting of 100
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	old := debug.SetGCPercent(max(100, 150*bytes/max(smallestHeap, int(stats.HeapAlloc))))
	after := min(old, 100)
	if bytes >= huge {
		after = 25
	}
	runtime.AddCleanup(new([32]byte), func(percent int) { debug.SetGCPercent(percent) }, after)
}
