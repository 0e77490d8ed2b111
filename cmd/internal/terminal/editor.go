package terminal

import (
	"context"
	"io"
	"slices"

	"example.com/ipe/internal/run"
)

// An editor lets a person type one line at a time.
type editor struct {
	keys    keyboard
	field   field
	history history
	hint    string

	line    line
	lastKey key
	entered *entry // the line is complete, and has not been taken
}

type entry struct {
	text string
	err  error
}

// edit takes keys until the line is complete. If the context ends first, it returns its error and loses nothing.
func (e *editor) edit(ctx context.Context) error {
	defer context.AfterFunc(ctx, e.keys.wake)()
	e.keys.takeToRead()
	for e.entered == nil {
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case e.keys.resumed.Swap(false):
			e.keys.takeToRead()
			e.field.forget()
			e.field.shadow.column = 0
		case e.keys.hasKey():
			e.takeKey()
		default: // a paste is drawn once, and not after each of its keys
			e.show()
			e.keys.await()
		}
	}
	e.show()
	return nil
}

func (e *editor) show() { e.field.show(e.line, e.hint) }

func (e *editor) takeKey() {
	k, err := e.keys.next()
	empty, repeated := len(e.line.text) == 0, k == e.lastKey
	e.lastKey = k
	marksTheEnd := k == ctrlZ && ctrlZEndsInput && empty
	switch {
	case err != nil:
		e.entered = &entry{err: err}
	case len(e.line.text) > run.MaxData:
		e.line, e.entered = line{}, &entry{err: run.ErrLineTooLong}
	case k == ctrlD && empty:
		e.entered = &entry{err: io.EOF}
	case k == keyEnter, k == ctrlD && repeated: // as in a terminal that edits its own lines
		e.enter()
	case k == ctrlD, k == ctrlZ && !marksTheEnd:
	case k == keyUp:
		e.line = e.history.recall(e.line, 1)
	case k == keyDown:
		e.line = e.history.recall(e.line, -1)
	default:
		e.line.press(k)
	}
}

func (e *editor) enter() {
	e.field.enter(e.line)
	e.entered = &entry{text: string(e.line.text)}
	if slices.Contains(e.line.text, ctrlZ) {
		e.entered = &entry{err: io.EOF}
	}
	e.line, e.history.back = line{}, 0
}

// discard drops all that has been typed and not taken.
func (e *editor) discard() {
	e.keys.discard()
	e.field.hide()
	e.line, e.entered, e.hint, e.history.back = line{}, nil, "", 0
}
