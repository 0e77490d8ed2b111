// Package relay lets a program that runs inside the debug adapter use the editor's terminal.
//
// The editor starts a second process in that terminal, which shows what it is sent
// and reads a line when it is asked for one. It is linked to the adapter by a Unix
// socket, or on Windows by a named pipe. Three things keep others out: only its user
// may dial the address; a caller must first give a secret that the relay has in its
// environment; and the address is closed once one has.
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
	"sync"
	"sync/atomic"
	"time"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/run"
)

// SecretVariable is the environment variable in which the relay gets the secret.
const SecretVariable = "IPE_RELAY_SECRET"

const (
	// usualWait is how long a terminal may take to start the relay before the user wonders.
	usualWait = 3 * time.Second
	// mostWait is how long it has in all. A slow PowerShell can need ten seconds.
	mostWait = 15 * time.Second
)

// An Order tells the relay to do what is set in it, in the order of the fields.
type Order struct {
	Discard bool // drop the read, the hint, and all that has been typed
	Unhint  bool // remove the hint
	Stdout  []byte
	Reset   bool // restore the style, if it may have changed
	Stderr  string
	Hint    string // show it, and let the user type the next line already
	Read    bool   // send a Line when there is one
	Run     int    // for that Line
	Exit    bool
	Status  int
}

// Streams say which of the relay's streams are a terminal.
type Streams struct {
	Stdin, Stdout, Stderr bool
	Color                 bool          // errors may be coloured
	Size                  terminal.Size // at the start
}

// A Line is the outcome of a read.
type Line struct {
	Text    string
	Failure string // the text of the error, if there was one
	Run     int    // as in the order, to tell a line that was on its way at a restart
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
	Size terminal.Size
}

type replyKind uint8

const (
	obeyed replyKind = iota
	lineRead
	interrupted
	resized
)

// News is something that has happened to a link. Each comes once at most.
type News uint8

// The news.
const (
	Connected   News = iota
	Slow             // no relay has come yet; it may follow Connected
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

	listener     net.Listener
	settled      sync.Once     // a relay is admitted, or none will be
	conn         net.Conn      // set by settled
	orders       *gob.Encoder  // set by settled
	obeyed       chan struct{} // closed when the link breaks
	slow, absent *time.Timer
	size         atomic.Pointer[terminal.Size]
}

// Listen waits in the background for one relay.
func Listen() (*Link, error) {
	listener, address, err := listen()
	if err != nil {
		return nil, err
	}
	l := &Link{
		Address: address, Secret: rand.Text(), listener: listener,
		News: make(chan News, Gone+1), Lines: make(chan Line, 1), obeyed: make(chan struct{}, 1),
	}
	l.slow = time.AfterFunc(usualWait, func() { l.News <- Slow })
	l.absent = time.AfterFunc(mostWait, func() {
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
	l.slow.Stop()
	l.Streams = streams
	l.size.Store(&streams.Size)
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
			select {
			case <-l.Lines: // only a line for a run that is over can be left there
			default:
			}
			l.Lines <- r.Line
		case resized:
			l.size.Store(&r.Size)
		case interrupted:
			interrupt()
		}
	}
}

// Size returns the size of the terminal, after Connected. It is zero if it is unknown.
func (l *Link) Size() terminal.Size { return *l.size.Load() }

// Send gives an order, after Connected, and waits until it is obeyed. So no output piles
// up in the link, and the relay always sees at once that the link has broken.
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
	l.slow.Stop()
	l.absent.Stop()
	l.settle(nil)
	if l.conn != nil {
		l.conn.Close()
	}
}
