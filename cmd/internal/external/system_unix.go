//go:build unix

package external

import (
	"cmp"
	"errors"
	"os"
	"os/exec"
	"strconv"
	"syscall"

	"golang.org/x/sys/unix"
)

func commandFor(path string, args []string) (*exec.Cmd, error) {
	return exec.Command(path, args...), nil
}

// A group is a process and its descendants: a process group, and the session that it leads.
type group struct{ id int }

// startGroup starts a command in a session of its own, so that it cannot reach the user's terminal either.
func startGroup(cmd *exec.Cmd) (group, error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if err := cmd.Start(); err != nil {
		return group{}, err
	}
	return group{cmd.Process.Pid}, nil
}

func (g group) end() {
	_ = syscall.Kill(-g.id, syscall.SIGKILL) // it fails if none is left

	// A script's "timeout", or a shell with job control, makes other groups in the session. Linux can list them.
	processes, _ := os.ReadDir("/proc")
	for _, entry := range processes {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		if session, err := unix.Getsid(pid); err == nil && session == g.id {
			_ = syscall.Kill(-pid, syscall.SIGKILL) // its group at once, if it leads one, lest a new child be missed
			_ = syscall.Kill(pid, syscall.SIGKILL)
		}
	}
}

// outcome returns the status of a process as a shell would, and the name of the signal that ended it.
func outcome(state *os.ProcessState) (status int, crash string) {
	if state == nil {
		return -1, ""
	}
	wait, ok := state.Sys().(syscall.WaitStatus)
	if !ok || !wait.Signaled() {
		return state.ExitCode(), ""
	}
	return 128 + int(wait.Signal()), cmp.Or(unix.SignalName(wait.Signal()), wait.Signal().String())
}

func isBadFormat(err error) bool { return errors.Is(err, syscall.ENOEXEC) }
