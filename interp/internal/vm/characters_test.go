package vm

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rivo/uniseg"
)

// The strings share one address, as those of a growing buffer do, so the cache carries its marks from each to the next.
func TestCharactersAreGraphemeClusters(t *testing.T) {
	pieces := []string{"a", "b", " ", "ñ", "n", "\u0303", "\r", "\n", "🇪", "🇸", "👩", "\u200d", "💻", "한", "\u1100", "\u1161"}
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		text, ends := strings.Repeat("x", random.IntN(40)), []int{0}
		for range 60 {
			ends = append(ends, len(text))
			text += pieces[random.IntN(len(pieces))]
		}
		var cache characterCache
		for range 10 {
			s := text[:ends[random.IntN(len(ends))]]
			c, n := cache.of(s), 0
			for clusters := uniseg.NewGraphemes(s); clusters.Next(); n++ {
				if n >= c.count || c.slice(n, n+1) != clusters.Str() {
					t.Fatalf("seed %d: character %d of %q is not %q", seed, n, s, clusters.Str())
				}
			}
			if c.count != n {
				t.Fatalf("seed %d: %q has %d characters, want %d", seed, s, c.count, n)
			}
		}
	}
}
