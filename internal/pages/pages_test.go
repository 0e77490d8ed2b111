package pages_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/pages"
)

func TestRefillLeavesEarlierStringsAlone(t *testing.T) {
	for _, capacity := range []int{8, pages.Large} {
		for _, text := range []string{"", "ñandú"} {
			var b strings.Builder
			b.WriteString(text)
			before := b.String()
			pages.Refill(&b, before, capacity)
			b.WriteString("!")
			if before != text || b.String() != text+"!" || b.Cap() < capacity {
				t.Errorf("%q in %d bytes: got %q in %d, and left %q", text, capacity, b.String(), b.Cap(), before)
			}
		}
	}
}
