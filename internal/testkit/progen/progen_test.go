package progen

import (
	"crypto/sha256"
	"fmt"
	"testing"
)

// Tests elsewhere were tuned to the programs of their seeds, and a failure is reported by its seed alone.
func TestSeedsKeepTheirPlainPrograms(t *testing.T) {
	sum := sha256.New()
	for seed := range uint64(200) {
		fmt.Fprint(sum, AnyDialect(seed))
	}
	if got, want := fmt.Sprintf("%x", sum.Sum(nil)[:8]), "919cd340168e2112"; got != want {
		t.Errorf("the digest of the programs is %s, want %s", got, want)
	}
}
