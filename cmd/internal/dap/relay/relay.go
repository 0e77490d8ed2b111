package relay

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"io"
	"os"
	"os/signal"
	"sync"
	"time"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/run"
)

// lastWait is how long a relay whose link has broken tries to restore a terminal that takes no output.
const lastWait = time.Second

// sizePeriod is how often the terminal is measured, since on Windows no signal says that it has changed.
const sizePeriod = 100 * time.Millisecond

// statusCut is the exit status of a relay whose link breaks: that of a program that is interrupted.
const statusCut = 130

// cleanScreen wipes the long command that the editor has typed to start the relay.
const cleanScreen = "\x1b[H\x1b[2J"

type relay struct {
	console *terminal.Console
	streams Streams
	escaped bool // a control code has been written, so the style may not be the normal one
	hinted  bool
	wanted  *Line // the line that has been asked for, if one has

	mu      sync.Mutex // protects replies
	replies *gob.Encoder
}

// Run is the process in the terminal. It returns the program's exit status, or an error if there is no adapter.
func Run(address string, stdin io.Reader, stdout, stderr io.Writer) (status int, err error) {
	conn, err := dial(address)
	if err != nil {
		return 0, err
	}
	defer conn.Close()
	defer terminal.Prepare(stdout)()
	defer terminal.Prepare(stderr)()
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	r := &relay{console: terminal.Open(stdin, stdout, stderr), replies: gob.NewEncoder(conn)}
	defer r.console.GiveBack()
	r.console.NeverSuspend() // Ctrl-Z, pressed to undo, would leave the debugger waiting
	r.streams = Streams{
		Stdin: terminal.Is(stdin), Stdout: terminal.Is(stdout), Stderr: terminal.Is(stderr),
		Color: terminal.Colors(stderr), Size: terminal.SizeOf(stdout),
	}
	if r.streams.Stdout {
		_, _ = io.WriteString(r.console.Stdout, cleanScreen) // the program's own output will meet any fault
	}
	if _, err := io.WriteString(conn, os.Getenv(SecretVariable)); err != nil {
		return 0, err
	}
	r.send(r.streams)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	go r.reportSize(ctx, stdout)
	go func() {
		<-signals
		r.console.GiveBack()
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

func (r *relay) reportSize(ctx context.Context, screen io.Writer) {
	for known := r.streams.Size; ctx.Err() == nil; time.Sleep(sizePeriod) {
		if size := terminal.SizeOf(screen); size != known {
			known = size
			r.send(reply{Kind: resized, Size: size})
		}
	}
}

// obey has the console, and lends it to listen between one order and the next.
func (r *relay) obey(orders <-chan Order) (status int) {
	defer r.console.Close()
	for {
		stopListening := r.listen()
		o, linked := <-orders
		stopListening()
		if !linked {
			_ = r.apply(Order{Discard: true, Reset: true}) // there is nobody left to tell
			return statusCut
		}
		if r.apply(o) != nil {
			return statusCut
		}
		r.send(reply{Kind: obeyed})
		if o.Exit {
			return o.Status
		}
	}
}

func (r *relay) apply(o Order) error {
	if o.Discard {
		r.console.Discard()
		r.wanted, r.hinted = nil, false
	}
	if o.Unhint {
		r.console.Hint("")
		r.hinted = false
	}
	r.escaped = r.escaped || bytes.IndexByte(o.Stdout, '\x1b') >= 0
	if o.Reset && r.escaped && r.streams.Stdout {
		o.Stdout, r.escaped = append(o.Stdout, "\x1b[0m"...), false
	}
	if _, err := r.console.Stdout.Write(o.Stdout); err != nil {
		return err
	}
	if _, err := io.WriteString(r.console.Stderr, o.Stderr); err != nil {
		return err
	}
	if o.Hint != "" {
		r.console.Hint(o.Hint)
		r.hinted = true
	}
	if o.Read {
		r.wanted = &Line{Run: o.Run}
	}
	return nil
}

// listen takes keys in the background, if a line is wanted or soon will be.
func (r *relay) listen() (stop func()) {
	if r.wanted == nil && !r.hinted {
		return func() {}
	}
	ctx, cancel := context.WithCancel(context.Background())
	var listening sync.WaitGroup
	listening.Go(func() {
		if r.wanted != nil {
			r.readLine(ctx)
		} else {
			r.console.EditAhead(ctx)
		}
	})
	return func() {
		cancel()
		listening.Wait()
	}
}

func (r *relay) readLine(ctx context.Context) {
	text, err := r.console.ReadLine(ctx, run.WantText)
	if errors.Is(err, context.Canceled) {
		return
	}
	line := *r.wanted
	line.Text, r.wanted = text, nil
	if err != nil {
		line.Failure = err.Error()
	}
	r.send(reply{Kind: lineRead, Line: line})
}
