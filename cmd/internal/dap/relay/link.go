// Package relay lets a program that runs inside the debug adapter use the editor's terminal.
//
// The editor starts a second process in that terminal, which shows what it is sent
// and reads a line when it is asked for one. It is linked to the adapter by a Unix
// socket, which Windows 10 has too. Three things keep others out: the socket is in
// a folder that only its user can enter; a caller must first give a secret that
// the relay has in its environment; and the socket is removed once one has.
//
// Each end stops when the link breaks, so neither outlives the other.
package relay

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/gob"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	"example.com/ipe/internal/run"
)

// SecretVariable is the environment variable in which the relay gets the secret.
const SecretVariable = "IPE_RELAY_SECRET"

const (
	// mostWait is how long a terminal has to start the relay. A shell's start-up can be very slow.
	mostWait = 30 * time.Second
	// longestTempDir leaves room in the 104 bytes that the path of a socket may have.
	longestTempDir = 80
)

// An Order tells the relay to do what is set in it, in the order of the fields.
type Order struct {
	Stdout []byte
	Reset  bool // restore the style, if it may have changed
	Stderr string
	Read   bool // send a Line when there is one
	Exit   bool
	Status int
}

// Streams say which of the relay's streams are a terminal.
type Streams struct {
	Stdin, Stdout, Stderr bool
	Color                 bool // errors may be coloured
}

// A Line is the outcome of a read.
type Line struct {
	Text    string
	Failure string // the text of the error, if there was one
}

// Err returns the error as run.Lines gave it.
func (l Line) Err() error {
	for _, known := range []error{io.EOF, run.ErrLineTooLong} {
		if l.Failure == known.Error() {
			return known
		}
	}
	if l.Failure != "" {
		return errors.New(l.Failure)
	}
	return nil
}

// A reply is what the relay sends after its Streams.
type reply struct {
	Kind replyKind
	Line Line
}

type replyKind uint8

const (
	obeyed replyKind = iota
	lineRead
	interrupted
)

// News is something that has happened to a link. Each comes once at most.
type News uint8

// The news.
const (
	Connected   News = iota
	Absent           // no relay came in time
	Interrupted      // the user pressed Ctrl-C
	Gone             // the relay or its terminal has ended
)

// A Link is the adapter's end.
type Link struct {
	Address, Secret string
	News            chan News
	Lines           chan Line // one for each Order to read
	Streams         Streams   // set before Connected

	listener net.Listener
	settled  sync.Once     // a relay is admitted, or none will be
	conn     net.Conn      // set by settled
	orders   *gob.Encoder  // set by settled
	obeyed   chan struct{} // closed when the link breaks
	timer    *time.Timer
}

// Listen waits in the background for one relay.
func Listen() (*Link, error) {
	parent := os.TempDir()
	if len(parent) > longestTempDir && runtime.GOOS != "windows" {
		parent = "/tmp"
	}
	// On Windows, the folder takes the permissions of the user's own temporary folder.
	dir, err := os.MkdirTemp(parent, "ipe-")
	if err != nil {
		return nil, err
	}
	l := &Link{
		Address: filepath.Join(dir, "link"), Secret: rand.Text(),
		News: make(chan News, Gone+1), Lines: make(chan Line, 1), obeyed: make(chan struct{}, 1),
	}
	l.listener, err = net.Listen("unix", l.Address)
	if err != nil {
		return nil, errors.Join(err, os.Remove(dir))
	}
	l.timer = time.AfterFunc(mostWait, func() {
		if l.settle(nil) {
			l.News <- Absent
		}
	})
	go l.accept()
	return l, nil
}

func (l *Link) accept() {
	for {
		conn, err := l.listener.Accept()
		if err != nil {
			return
		}
		go l.admit(conn)
	}
}

// settle closes the door, behind a connection or for good. It reports whether it was still open.
func (l *Link) settle(conn net.Conn) (first bool) {
	l.settled.Do(func() {
		first, l.conn, l.orders = true, conn, gob.NewEncoder(conn)
		l.listener.Close()
		_ = os.RemoveAll(filepath.Dir(l.Address)) // at worst an empty folder stays
	})
	return first
}

func (l *Link) admit(conn net.Conn) {
	defer conn.Close()
	_ = conn.SetReadDeadline(time.Now().Add(mostWait)) // if it fails, so does the read
	given := make([]byte, len(l.Secret))
	if _, err := io.ReadFull(conn, given); err != nil || subtle.ConstantTimeCompare(given, []byte(l.Secret)) != 1 {
		return
	}
	replies := gob.NewDecoder(conn)
	var streams Streams
	if replies.Decode(&streams) != nil || conn.SetReadDeadline(time.Time{}) != nil || !l.settle(conn) {
		return
	}
	l.Streams = streams
	l.News <- Connected
	l.receive(replies)
	close(l.obeyed)
	l.News <- Gone
}

func (l *Link) receive(replies *gob.Decoder) {
	interrupt := sync.OnceFunc(func() { l.News <- Interrupted })
	for {
		var r reply
		if replies.Decode(&r) != nil {
			return
		}
		switch r.Kind {
		case obeyed:
			l.obeyed <- struct{}{}
		case lineRead:
			l.Lines <- r.Line
		case interrupted:
			interrupt()
		}
	}
}

// Send gives an order, after Connected, and waits until it is obeyed. So no output piles
// up in the socket, and the relay always sees at once that the link has broken.
func (l *Link) Send(o Order) error {
	if err := l.orders.Encode(o); err != nil {
		return err
	}
	if _, ok := <-l.obeyed; !ok {
		return io.ErrClosedPipe
	}
	return nil
}

// Close breaks the link, which ends the relay.
func (l *Link) Close() {
	l.timer.Stop()
	l.settle(nil)
	if l.conn != nil {
		l.conn.Close()
	}
}
