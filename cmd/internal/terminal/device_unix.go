//go:build unix

package terminal

import (
	"errors"
	"os"
	"time"
	"unicode/utf8"

	"golang.org/x/sys/unix"

	"example.com/ipe/internal/source"
)

const (
	// ownTerminal names the terminal of the process, for when no stream writes to it.
	ownTerminal = "/dev/tty"
	// ctrlZEndsInput is false since here that key suspends the process.
	ctrlZEndsInput = false
	// interruptLag is nothing, since Ctrl-C causes no empty read here.
	interruptLag = 0
)

// A device is a terminal's keyboard. It reads a byte at a time, so what the program never asks for is the shell's.
type device struct {
	*mode
	in           *os.File
	bell, ringer *os.File // a pipe that ends a wait
	pending      []byte   // read, and not yet part of a character
}

func openDevice(in *os.File) (*device, error) {
	bell, ringer, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	d := &device{in: in, bell: bell, ringer: ringer}
	d.mode = watchMode(int(in.Fd()), d.wake)
	return d, nil
}

func (d *device) close() {
	d.giveBack()
	d.bell.Close()
	d.ringer.Close()
}

// wake ends the current call of await, or the next one. Any goroutine may call it.
func (d *device) wake() {
	_, _ = d.ringer.Write([]byte{0}) // it fails only after close, when nobody waits
}

// await returns when there is input, or sooner if it is woken.
func (d *device) await() {
	bell := int(d.bell.Fd())
	if readable(nil, d.fd, bell).IsSet(bell) {
		_, _ = d.bell.Read(make([]byte, 64)) // at worst the next wait ends early
	}
}

// ready reports whether there is input, or some comes within a time.
func (d *device) ready(within time.Duration) bool {
	if len(d.pending) > 0 || hasInput(d.fd, within) {
		return true
	}
	d.backlog.Store(false)
	return false
}

func hasInput(fd int, within time.Duration) bool {
	return readable(new(unix.NsecToTimeval(within.Nanoseconds())), fd).IsSet(fd)
}

// readable uses select, since on macOS poll does not work on a terminal. After an error all
// the files count as readable, so that the read reports it.
func readable(timeout *unix.Timeval, fds ...int) *unix.FdSet {
	for {
		set, limit := new(unix.FdSet), 0
		for _, fd := range fds {
			set.Set(fd)
			limit = max(limit, fd+1)
		}
		if _, err := unix.Select(limit, set, nil, nil, timeout); !errors.Is(err, unix.EINTR) {
			return set
		}
	}
}

// read returns the next character, once the device is ready. A byte that is not UTF-8 is read as a file's would be.
func (d *device) read() (rune, error) {
	for !utf8.FullRune(d.pending) && (len(d.pending) == 0 || hasInput(d.fd, restOfKey)) {
		var b [1]byte
		if _, err := d.in.Read(b[:]); err != nil {
			return 0, err
		}
		d.pending = append(d.pending, b[0])
	}
	_, size := utf8.DecodeRune(d.pending)
	r, _ := utf8.DecodeRuneInString(source.DecodeLine(d.pending[:size]))
	d.pending = d.pending[size:]
	if r == 0 && d.backlog.Load() {
		return ctrlD, nil // as Linux keeps one that was typed before the mode changed
	}
	return r, nil
}

// flush drops what has been typed and not read.
func (d *device) flush() {
	d.pending = nil
	_ = flushInput(d.fd) // a terminal that refuses has gone
}
