package external

import (
	"encoding/hex"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"
)

// TestMain makes the test binary an interpreter if its first argument is "mock". The second is its behaviour.
func TestMain(m *testing.M) {
	if len(os.Args) > 2 && os.Args[1] == "mock" {
		behave(os.Args[2], os.Args[3:])
		return
	}
	// A binary built with -race otherwise waits a second before it exits.
	os.Setenv("GORACE", "atexit_sleep_ms=0")
	os.Exit(m.Run())
}

func behave(behaviour string, args []string) {
	switch behaviour {
	case "args":
		fmt.Print(strings.Join(args, "\n"))
	case "echo":
		_, _ = io.Copy(io.MultiWriter(os.Stdout, os.Stderr), os.Stdin)
	case "bytes":
		data, _ := hex.DecodeString(args[0])
		os.Stdout.Write(data)
	case "exit":
		status, _ := strconv.Atoi(args[0])
		os.Exit(status)
	case "crash":
		crash()
	case "hang":
		time.Sleep(2 * patience)
	case "flood", "flood-stderr":
		stream := map[string]*os.File{"flood": os.Stdout, "flood-stderr": os.Stderr}[behaviour]
		for {
			fmt.Fprint(stream, strings.Repeat("x", 1000))
		}
	case "parent", "job", "daemon": // leaves a child that holds the pipes, notes its id, and does something else
		child := exec.Command(self(), "mock", "hang")
		child.Stdin, child.Stdout, child.Stderr = os.Stdin, os.Stdout, os.Stderr
		child.SysProcAttr = detached[behaviour]
		if err := child.Start(); err != nil {
			log.Fatal(err)
		}
		if err := os.WriteFile(args[1], []byte(strconv.Itoa(child.Process.Pid)), 0o600); err != nil {
			log.Fatal(err)
		}
		behave(args[0], []string{"done"})
	}
}

func self() string {
	path, err := os.Executable()
	if err != nil {
		log.Fatal(err)
	}
	return path
}

// patience bounds what should take no time.
const patience = time.Minute

var roomy = Limits{Time: patience, Output: 1 << 20}

func mock(t *testing.T, words string) *Command {
	t.Helper()
	return parse(t, `"`+self()+`" mock `+words)
}

func parse(t *testing.T, line string) *Command {
	t.Helper()
	c, err := Parse(line)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func check(t *testing.T, c *Command, program, input string, limits Limits, want Result) {
	t.Helper()
	got, err := c.Run(t.Context(), program, input, limits)
	if err != nil || got != want {
		t.Errorf("got %+.200v, %v; want %+.200v", got, err, want)
	}
}

func eventually(holds func() bool) bool {
	for start := time.Now(); time.Since(start) < patience; time.Sleep(10 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}

// childIn returns the id that a parent has noted in a file, or 0.
func childIn(path string) int {
	data, _ := os.ReadFile(path)
	pid, _ := strconv.Atoi(string(data))
	return pid
}

func write(t *testing.T, path, text string, mode os.FileMode) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), mode); err != nil {
		t.Fatal(err)
	}
}
