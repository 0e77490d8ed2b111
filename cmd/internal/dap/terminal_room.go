package dap

import (
	"context"
	"time"

	term "example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/diag"
)

const (
	// resizeWait is how long output is held for an editor to begin to enlarge its terminal.
	resizeWait = 3 * time.Second
	// resizeQuiet is how long a terminal keeps a new size before that counts as all there will be.
	resizeQuiet = time.Second
	resizePoll  = 20 * time.Millisecond
)

// A room sees to it that the terminal is large enough for one run, or that the user knows that it is not.
type room struct {
	term.Room
	wire      *wire
	messages  diag.Lang
	resizable bool // the editor acts on the events ipe/terminalSize and ipe/terminalTooSmall
	exhausted bool // it has given all the room that it can
	told      bool
}

// terminalSize is the body of the event ipe/terminalSize.
type terminalSize struct {
	Rows       int `json:"rows"`
	WantedRows int `json:"wantedRows"`
}

// prepare is called before output is shown. It holds the program while the editor makes room for it.
func (r *room) prepare(ctx context.Context, output []byte, size func() term.Size) {
	need := r.Need(output)
	if need == (term.Size{}) {
		return
	}
	// With no row to spare, Enter would scroll the screen.
	wanted := term.Size{Rows: need.Rows + 1}
	if r.resizable && !r.exhausted && !size().Holds(wanted) {
		r.wire.event("ipe/terminalSize", terminalSize{Rows: size().Rows, WantedRows: wanted.Rows})
		awaitSize(ctx, size, wanted)
		if ctx.Err() != nil {
			return
		}
		r.exhausted = !size().Holds(wanted)
	}
	r.Note(need, size())
	if advice, lacking := r.Shortage(); lacking && r.resizable && !r.told {
		r.told = true
		r.wire.event("ipe/terminalTooSmall", map[string]string{"message": advice.In(r.messages)})
	}
}

func awaitSize(ctx context.Context, size func() term.Size, wanted term.Size) {
	last, deadline := size(), time.Now().Add(resizeWait)
	for !last.Holds(wanted) && time.Now().Before(deadline) && ctx.Err() == nil {
		time.Sleep(resizePoll)
		if now := size(); now != last {
			last, deadline = now, time.Now().Add(resizeQuiet)
		}
	}
}

// lastWord returns what is left to say in the terminal once the program can no longer wipe it.
func (r *room) lastWord() string {
	advice, lacking := r.Shortage()
	if !lacking || r.told {
		return ""
	}
	return advice.In(r.messages) + "\n"
}
