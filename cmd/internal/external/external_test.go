package external

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// long fills any pipe.
var long = strings.Repeat("año\n", 50_000)

func TestOutputUpToTheLimitIsWhole(t *testing.T) {
	t.Parallel()
	check(t, mock(t, "echo"), "a.e", long, Limits{patience, len(long)}, Result{Stdout: long, Stderr: long})
}

func TestInputNeedNotBeRead(t *testing.T) {
	t.Parallel()
	check(t, mock(t, "exit 3"), "a.e", long, roomy, Result{Status: 3})
}

func TestOutputIsDecoded(t *testing.T) {
	t.Parallel()
	check(t, mock(t, "bytes fffe6100f1006f000d000a00"), "a.e", "", roomy, Result{Stdout: "año\n"})
	for data, want := range map[string]string{
		"":                     "",
		"\xef\xbb\xbfaño\r\n":  "año\n",
		"a\x00\xf1\x00o\x00":   "año",
		"a\xf1o\r\r\nb\rc\r\n": "año\nb\nc\n",
		"año\x00\r\na\xf1o":    "año\x00\naño",
	} {
		if got := decode([]byte(data)); got != want {
			t.Errorf("%q: got %q, want %q", data, got, want)
		}
	}
}

func TestACrashIsNamed(t *testing.T) {
	t.Parallel()
	check(t, mock(t, "crash"), "a.e", "", roomy, crashed)
}

func TestNoProcessIsLeft(t *testing.T) {
	t.Parallel()
	const limit = 2500
	flood := strings.Repeat("x", limit)
	for behaviour, want := range map[string]Result{
		"args":         {Stdout: "done"},
		"flood":        {Stdout: flood, Status: killed, Flooded: true},
		"flood-stderr": {Stderr: flood, Status: killed, Flooded: true},
	} {
		t.Run(behaviour, func(t *testing.T) {
			note := filepath.Join(t.TempDir(), "pid")
			check(t, mock(t, "parent "+behaviour), note, long, Limits{time.Hour, limit}, want)
			checkEnded(t, childIn(note))
		})
	}
}

func TestNoProcessIsLeftAfterATimeout(t *testing.T) {
	t.Parallel()
	note := filepath.Join(t.TempDir(), "pid")
	// On a slow machine, the time may run out before there is a child.
	for limit := 200 * time.Millisecond; childIn(note) == 0 && limit < patience; limit *= 2 {
		check(t, mock(t, "parent hang"), note, long, Limits{limit, 100}, Result{Status: killed, TimedOut: true})
	}
	checkEnded(t, childIn(note))
}

func TestNoProcessIsLeftAfterACancellation(t *testing.T) {
	t.Parallel()
	note := filepath.Join(t.TempDir(), "pid")
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		eventually(func() bool { return childIn(note) != 0 })
		cancel()
	}()
	got, err := mock(t, "parent hang").Run(ctx, note, long, Limits{time.Hour, 100})
	if !errors.Is(err, context.Canceled) || got != (Result{Status: killed}) {
		t.Errorf("got %+v, %v", got, err)
	}
	checkEnded(t, childIn(note))
}

func checkEnded(t *testing.T, pid int) {
	t.Helper()
	if pid == 0 {
		t.Fatal("the mock started no child")
	}
	if !eventually(func() bool { return !isRunning(pid) }) {
		t.Errorf("process %d is still running", pid)
	}
}
