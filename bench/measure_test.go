//go:build linux

package bench

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"
)

const (
	ipe       = "../bin/ipe"
	lspServer = "../bin/ipe-lsp"
	adapter   = "../bin/ipe-dap"
)

// rounds is how many times each side of a comparison runs.
const rounds = 7

// A sample is one run of a process.
type sample struct {
	wall, cpu time.Duration
	output    []byte
	status    int
}

// execute runs a command with its output in a file, so that no reader competes with it.
func execute(b *testing.B, command ...string) sample { return executeOn(b, "", command...) }

// executeOn is execute with a file as its input, unless the path is empty.
func executeOn(b *testing.B, input string, command ...string) sample {
	in, err := os.Open(cmp.Or(input, os.DevNull))
	if err != nil {
		b.Fatal(err)
	}
	defer in.Close()
	out, err := os.Create(filepath.Join(b.TempDir(), "out"))
	if err != nil {
		b.Fatal(err)
	}
	defer os.Remove(out.Name())
	defer out.Close()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = in, out, out
	began := time.Now()
	if err := cmd.Run(); cmd.ProcessState == nil {
		b.Fatal(err)
	}
	s := sample{wall: time.Since(began), cpu: cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), status: cmd.ProcessState.ExitCode()}
	s.output, _ = os.ReadFile(out.Name())
	return s
}

// peakOf runs a command and returns its peak resident memory in MiB. A child of this
// process would be charged this one's memory too, so GNU time starts it.
func peakOf(b *testing.B, command ...string) float64 {
	path := filepath.Join(b.TempDir(), "peak")
	execute(b, append([]string{"/usr/bin/time", "-f", "peak: %M kB", "-o", path}, command...)...)
	return mebibytes(b, path, "peak")
}

// mebibytes reads a line such as "VmHWM: 1024 kB" from a file.
func mebibytes(b *testing.B, path, key string) float64 {
	data, err := os.ReadFile(path)
	m := regexp.MustCompile(key + `:\s*(\d+) kB`).FindSubmatch(data)
	if m == nil {
		b.Fatalf("no %s in %s: %v", key, path, err)
	}
	kib, _ := strconv.ParseFloat(string(m[1]), 64)
	return kib / 1024
}

// inTurn runs each side once in each round, and returns the median of each.
func inTurn(sides ...func() time.Duration) []time.Duration {
	times := make([][]time.Duration, len(sides))
	for range rounds {
		for i, side := range sides {
			times[i] = append(times[i], side())
		}
	}
	medians := make([]time.Duration, len(sides))
	for i := range sides {
		medians[i] = percentile(times[i], 50)
	}
	return medians
}

// agreeing returns sides that give the CPU time of each command, and want them all to succeed with the same output.
func agreeing(b *testing.B, commands ...[]string) []func() time.Duration {
	return agreeingOn(b, "", commands...)
}

func agreeingOn(b *testing.B, input string, commands ...[]string) []func() time.Duration {
	var want []byte
	var sides []func() time.Duration
	for _, command := range commands {
		sides = append(sides, func() time.Duration {
			s := executeOn(b, input, command...)
			if want == nil {
				want = s.output
			}
			if s.status != 0 || !bytes.Equal(s.output, want) {
				b.Fatalf("%v: status %d, output %.200q, want %.200q", command, s.status, s.output, want)
			}
			return s.cpu
		})
	}
	return sides
}

func percentile[T cmp.Ordered](values []T, p int) T {
	return slices.Sorted(slices.Values(values))[len(values)*p/100]
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func ratio(a, b time.Duration) float64 { return a.Seconds() / b.Seconds() }

func versus(a, b time.Duration) string {
	return fmt.Sprintf("%.1f ms / %.1f ms", milliseconds(a), milliseconds(b))
}

// row prints a figure beside its goal, which is an upper bound.
func row(work string, figure, goal float64, unit, detail string) {
	verdict := "ok"
	if figure > goal {
		verdict = "MISSED"
	}
	fmt.Printf("  %-48s %7.2f %-3s  goal %-4g %-6s  %s\n", work, figure, unit, goal, verdict, detail)
}

func write(b *testing.B, name, text string) string {
	path := filepath.Join(b.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		b.Fatal(err)
	}
	return path
}
