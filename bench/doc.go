// Package bench measures the built programs against the goals of docs/performance.md.
//
// It holds only benchmarks, which "make bench" runs once each on what is in bin/.
// Each prints its own rows. A missed goal is shown, and fails nothing; outputs that disagree do fail.
package bench
