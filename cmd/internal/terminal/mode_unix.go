//go:build unix

package terminal

import (
	"os"
	"os/signal"
	"sync"
	"sync/atomic"

	"golang.org/x/sys/unix"
)

// A mode makes a terminal hand over each key, with no echo. It puts the terminal back as it
// was before a signal ends or suspends the process. Ctrl-C is left to the caller.
//
// It ignores the errors of a terminal, which the next read meets.
type mode struct {
	fd      int
	signals chan os.Signal
	resumed atomic.Bool // the process was suspended, so the shell has written on the screen
	backlog atomic.Bool // the next input was typed before the mode changed
	pinned  atomic.Bool // Ctrl-Z does not suspend

	mu       sync.Mutex // protects what follows
	wanted   bool
	over     bool
	original *unix.Termios // nil unless the mode is changed
}

func watchMode(fd int, onResume func()) *mode {
	m := &mode{fd: fd, signals: make(chan os.Signal, 8)}
	for _, s := range []os.Signal{unix.SIGTERM, unix.SIGHUP, unix.SIGQUIT, unix.SIGTSTP, unix.SIGCONT} {
		if !signal.Ignored(s) {
			signal.Notify(m.signals, s)
		}
	}
	go func() {
		for s := range m.signals {
			switch s {
			case unix.SIGTSTP:
				m.suspend()
			case unix.SIGCONT:
				m.change(func() {})
				m.resumed.Store(true)
				onResume()
			default:
				m.giveBack()
				_ = unix.Kill(os.Getpid(), s.(unix.Signal)) // now it has its usual effect
			}
		}
	}()
	return m
}

func (m *mode) suspend() {
	session, _ := unix.Getsid(0)
	group, _ := unix.Getpgid(0)
	noShell := session == group // so nothing could resume the process
	if noShell || m.pinned.Load() {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.restore()
	_ = unix.Kill(os.Getpid(), unix.SIGSTOP) // Go cannot give SIGTSTP its usual effect back
}

// take changes the mode, unless the process is in the background.
func (m *mode) take() { m.change(func() { m.wanted = true }) }

// takeToRead is take, but in the background the process stops, as with any read.
func (m *mode) takeToRead() {
	m.take()
	if m.inBackground() {
		_ = unix.Kill(os.Getpid(), unix.SIGTTIN)
	}
}

// release undoes take.
func (m *mode) release() { m.change(func() { m.wanted = false }) }

// giveBack releases the terminal for good. Any goroutine may call it.
func (m *mode) giveBack() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.restore()
	if !m.over {
		m.over = true
		signal.Stop(m.signals)
		close(m.signals)
	}
}

// change updates what is wanted, and brings the terminal to it.
func (m *mode) change(update func()) {
	m.mu.Lock()
	defer m.mu.Unlock()
	update()
	if m.wanted && !m.over {
		m.apply()
	} else {
		m.restore()
	}
}

func (m *mode) apply() {
	current, err := unix.IoctlGetTermios(m.fd, getMode)
	if err != nil || m.inBackground() {
		return
	}
	keys := *current
	keys.Lflag &^= unix.ICANON | unix.ECHO | unix.IEXTEN
	keys.Iflag &^= unix.IXON // Ctrl-S, pressed to save, would freeze the screen
	keys.Cc[unix.VMIN], keys.Cc[unix.VTIME] = 1, 0
	if keys == *current {
		return // if another process did it, that one will undo it
	}
	if m.original == nil {
		m.original = current
	}
	_ = unix.IoctlSetTermios(m.fd, setMode, &keys)
	m.backlog.Store(hasInput(m.fd, 0))
}

func (m *mode) restore() {
	if m.original != nil && !m.inBackground() {
		_ = unix.IoctlSetTermios(m.fd, setMode, m.original)
	}
	m.original = nil
}

func (m *mode) inBackground() bool {
	foreground, err := unix.IoctlGetInt(m.fd, unix.TIOCGPGRP)
	group, _ := unix.Getpgid(0)
	return err == nil && foreground != group
}
