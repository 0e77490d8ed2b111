package terminal

import (
	"os"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

const (
	// ownTerminal names the console of the process, for when no stream writes to it.
	ownTerminal = "CONOUT$"
	// ctrlZEndsInput says that Ctrl-Z and Enter is the end of the input.
	ctrlZEndsInput = true
	// interruptLag is how far the signal of Ctrl-C may be from the empty read that it causes.
	interruptLag = 500 * time.Millisecond
)

var readConsoleInput = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReadConsoleInputW")

// spellings are for keys that the console has not spelt: those pressed before it was in VT mode, and all in Wine.
var spellings = map[uint16]string{
	windows.VK_UP: "\x1b[A", windows.VK_DOWN: "\x1b[B", windows.VK_RIGHT: "\x1b[C", windows.VK_LEFT: "\x1b[D",
	windows.VK_HOME: "\x1b[H", windows.VK_END: "\x1b[F", windows.VK_DELETE: "\x1b[3~",
}

// An inputRecord is an INPUT_RECORD, with the fields of a key event.
type inputRecord struct {
	kind, _                uint16
	down                   int32
	repeats, virtualKey, _ uint16
	unit                   uint16 // of UTF-16, or 0 if the key types nothing
	_                      uint32
}

// A device is a console's keyboard, which in VT mode spells its keys as other terminals do. It takes an
// event only when one is waiting, so no read is left blocked to take the keys that are meant for the shell.
type device struct {
	console, bell   windows.Handle
	original        uint32
	resumed, pinned atomic.Bool // a process is never suspended here

	pending []rune
	high    rune  // the first half of a surrogate pair
	err     error // that ended the input

	mu   sync.Mutex // protects over, and the mode and the bell with it
	over bool
}

// openDevice fails on a console that is too old for VT mode.
func openDevice(in *os.File) (*device, error) {
	d := &device{console: windows.Handle(in.Fd())}
	if err := windows.GetConsoleMode(d.console, &d.original); err != nil {
		return nil, err
	}
	err := windows.SetConsoleMode(d.console, d.keysMode())
	d.release()
	if err != nil {
		return nil, err
	}
	d.bell, err = windows.CreateEvent(nil, 0, 0, nil)
	if err != nil {
		return nil, err
	}
	return d, nil
}

// keysMode keeps Ctrl-C a signal.
func (d *device) keysMode() uint32 {
	const lines = windows.ENABLE_LINE_INPUT | windows.ENABLE_ECHO_INPUT
	return d.original&^lines | windows.ENABLE_PROCESSED_INPUT | windows.ENABLE_VIRTUAL_TERMINAL_INPUT
}

func (d *device) setMode(mode uint32, last bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if !d.over {
		d.over = last
		_ = windows.SetConsoleMode(d.console, mode) // a console that refuses has gone, and the next read says so
	}
}

func (d *device) take()       { d.setMode(d.keysMode(), false) }
func (d *device) takeToRead() { d.take() }
func (d *device) release()    { d.setMode(d.original, false) }

// giveBack releases the console for good. Any goroutine may call it.
func (d *device) giveBack() { d.setMode(d.original, true) }

func (d *device) close() {
	d.giveBack()
	d.mu.Lock()
	defer d.mu.Unlock()
	_ = windows.CloseHandle(d.bell)
	d.bell = 0
}

// wake ends the current call of await, or the next one. Any goroutine may call it.
func (d *device) wake() {
	d.mu.Lock()
	defer d.mu.Unlock()
	_ = windows.SetEvent(d.bell) // it fails only after close, when nobody waits
}

// await returns when there may be input, or sooner if it is woken.
func (d *device) await() {
	_, d.err = windows.WaitForMultipleObjects([]windows.Handle{d.console, d.bell}, false, windows.INFINITE)
}

// ready reports whether there is input, or some comes within a time.
func (d *device) ready(within time.Duration) bool {
	deadline := time.Now().Add(within)
	for len(d.pending) == 0 && d.err == nil {
		var events uint32
		d.err = windows.GetNumberOfConsoleInputEvents(d.console, &events)
		left := time.Until(deadline).Milliseconds()
		switch {
		case d.err != nil:
		case events > 0:
			d.takeEvent()
		case left <= 0:
			return false
		default:
			_, d.err = windows.WaitForSingleObject(d.console, uint32(left))
		}
	}
	return true
}

func (d *device) takeEvent() {
	var event inputRecord
	var count uint32
	ok, _, err := readConsoleInput.Call(
		uintptr(d.console), uintptr(unsafe.Pointer(&event)), 1, uintptr(unsafe.Pointer(&count)))
	if ok == 0 {
		d.err = err
		return
	}
	// A character that is typed with Alt and its number comes when Alt is let go.
	types := event.down != 0 || event.virtualKey == windows.VK_MENU
	if count == 0 || event.kind != windows.KEY_EVENT || !types {
		return
	}
	if event.unit == 0 {
		d.add(spellings[event.virtualKey], event.repeats)
		return
	}
	r := rune(event.unit)
	switch {
	case utf16.IsSurrogate(r) && d.high == 0:
		d.high = r
		return
	case utf16.IsSurrogate(r):
		r = utf16.DecodeRune(d.high, r)
	}
	d.high = 0
	d.add(string(r), event.repeats)
}

func (d *device) add(text string, repeats uint16) {
	for range max(1, repeats) {
		d.pending = append(d.pending, []rune(text)...)
	}
}

// read returns the next character, once the device is ready.
func (d *device) read() (rune, error) {
	if len(d.pending) == 0 {
		return 0, d.err
	}
	r := d.pending[0]
	d.pending = d.pending[1:]
	return r, nil
}

// flush drops what has been typed and not read.
func (d *device) flush() {
	d.pending, d.high = nil, 0
	_ = windows.FlushConsoleInputBuffer(d.console) // a console that refuses has gone
}
