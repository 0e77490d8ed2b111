package relay

import (
	"bytes"
	"context"
	"encoding/gob"
	"io"
	"net"
	"os"
	"os/signal"
	"sync"
	"time"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/run"
)

// lastWait is how long a relay whose link has broken tries to restore a terminal that takes no output.
const lastWait = time.Second

// statusCut is the exit status of a relay whose link breaks: that of a program that is interrupted.
const statusCut = 130

// cleanScreen wipes the long command that the editor has typed to start the relay.
const cleanScreen = "\x1b[H\x1b[2J"

type relay struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	escaped        bool // a control code has been written, so the style may not be the normal one

	mu      sync.Mutex // protects replies
	replies *gob.Encoder
}

// Run is the process in the terminal. It returns the program's exit status, or an error if there is no adapter.
func Run(address string, stdin io.Reader, stdout, stderr io.Writer) (status int, err error) {
	conn, err := net.Dial("unix", address)
	if err != nil {
		return 0, err
	}
	defer conn.Close()
	defer terminal.Prepare(stdout)()
	defer terminal.Prepare(stderr)()
	if terminal.Is(stdout) {
		_, _ = io.WriteString(stdout, cleanScreen) // the program's own output will meet any fault
	}
	r := &relay{stdin: stdin, stdout: stdout, stderr: stderr, replies: gob.NewEncoder(conn)}
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	if _, err := io.WriteString(conn, os.Getenv(SecretVariable)); err != nil {
		return 0, err
	}
	r.send(Streams{terminal.Is(stdin), terminal.Is(stdout), terminal.Is(stderr), terminal.Colors(stderr)})
	go func() {
		<-signals
		signal.Stop(signals) // a second Ctrl-C ends the process, even if its output is stuck
		r.send(reply{Kind: interrupted})
	}()

	orders, exit := make(chan Order, 1), make(chan int, 1)
	go func() {
		receive(conn, orders)
		time.AfterFunc(lastWait, func() { exit <- statusCut })
	}()
	go func() { exit <- r.obey(orders) }()
	return <-exit, nil
}

// receive passes on the orders until the link breaks.
func receive(conn io.Reader, orders chan<- Order) {
	defer close(orders)
	for in := gob.NewDecoder(conn); ; {
		var o Order
		if in.Decode(&o) != nil {
			return
		}
		orders <- o
	}
}

// send ignores errors, since a broken link also ends the orders.
func (r *relay) send(message any) {
	r.mu.Lock()
	defer r.mu.Unlock()
	_ = r.replies.Encode(message)
}

func (r *relay) obey(orders <-chan Order) (status int) {
	wanted := make(chan struct{}, 1)
	go r.readLines(wanted)
	for o := range orders {
		if r.show(o) != nil {
			return statusCut
		}
		if o.Read {
			wanted <- struct{}{}
		}
		r.send(reply{Kind: obeyed})
		if o.Exit {
			return o.Status
		}
	}
	_ = r.show(Order{Reset: true}) // there is nobody left to tell
	return statusCut
}

func (r *relay) show(o Order) error {
	r.escaped = r.escaped || bytes.IndexByte(o.Stdout, '\x1b') >= 0
	if o.Reset && r.escaped && terminal.Is(r.stdout) {
		o.Stdout, r.escaped = append(o.Stdout, "\x1b[0m"...), false
	}
	if _, err := r.stdout.Write(o.Stdout); err != nil {
		return err
	}
	_, err := io.WriteString(r.stderr, o.Stderr)
	return err
}

// readLines reads only when a line is wanted, so that what is typed ahead and never read is left for the shell.
func (r *relay) readLines(wanted <-chan struct{}) {
	next := run.Lines(r.stdin)
	for range wanted {
		text, err := next(context.Background(), run.WantText)
		line := Line{Text: text}
		if err != nil {
			// After Ctrl-D a terminal can be read again, as it will be if the program is restarted.
			line.Failure, next = err.Error(), run.Lines(r.stdin)
		}
		r.send(reply{lineRead, line})
	}
}
