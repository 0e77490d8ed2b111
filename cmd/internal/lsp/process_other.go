//go:build !windows

package lsp

import (
	"errors"
	"syscall"
)

// isAlive reports whether a process exists. Signal 0 is not sent, only checked.
func isAlive(pid int) bool { return !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) }
