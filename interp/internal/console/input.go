package console

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// ErrInterrupted means that a read was waiting when the context was cancelled. It can be tried again.
// Every other error of a read is a *diag.Diagnostic with no place yet.
var ErrInterrupted = errors.New("read interrupted")

// perLine is what the tape spends on a line beyond its text.
const perLine = 32

// Recorded returns the bytes of input that are kept in order to go back.
func (c *Console) Recorded() int { return c.tapeBytes }

// Forget drops the input that was read before a state.
func (c *Console) Forget(s State) {
	n := max(0, s.line-1-c.tapeStart)
	for _, line := range c.tape[:n] {
		c.tapeBytes -= len(line) + perLine
	}
	c.tape, c.tapeStart = slices.Delete(c.tape, 0, n), c.tapeStart+n
}

// Drained reports whether the next read must ask for a line.
func (c *Console) Drained() bool {
	return c.rest == 0 && c.line == c.tapeStart+len(c.tape) && c.failure == nil
}

// unread returns what is left of the current line, without its line end, and reads a line if nothing is.
func (c *Console) unread(want run.Want) (string, error) {
	if c.rest == 0 {
		if c.line == c.tapeStart+len(c.tape) {
			if err := c.fetchOnce(want); err != nil {
				return "", err
			}
		}
		c.rest = len(c.tape[c.line-c.tapeStart]) + 1
		c.line++
	}
	line := c.tape[c.line-1-c.tapeStart]
	return line[len(line)+1-c.rest:], nil
}

// fetchOnce is fetch, but with a history a failure is part of the input: running over it again asks nobody.
func (c *Console) fetchOnce(want run.Want) error {
	if c.failure != nil {
		return new(*c.failure)
	}
	err := c.fetch(want)
	if fault, failed := errors.AsType[*diag.Diagnostic](err); failed && c.env.History > 0 {
		c.failure = new(*fault)
	}
	return err
}

func (c *Console) fetch(want run.Want) error {
	if len(c.buf) > 0 && c.mayWait() {
		_ = c.Flush() // a broken output shows at the next write, or at the end
	}
	if c.env.Input == nil {
		return diag.InputEnded.New()
	}
	line, err := c.env.Input(c.Context, want)
	if err != nil {
		return c.explain(err)
	}
	line = composed(line)
	if c.env.History == 0 {
		c.tape, c.tapeStart, c.tapeBytes = c.tape[:0], c.line, 0
	}
	c.tape, c.tapeBytes, c.warned = append(c.tape, line), c.tapeBytes+len(line)+perLine, false
	return nil
}

func (c *Console) mayWait() bool { return c.env.InputReady == nil || !c.env.InputReady() }

// explain turns an error of the input into that of a read.
func (c *Console) explain(err error) error {
	switch {
	case errors.Is(err, io.EOF):
		return diag.InputEnded.New()
	case errors.Is(err, run.ErrLineTooLong):
		return diag.OutOfMemory.New(run.MaxData >> 20)
	case c.Context.Err() != nil || errors.Is(err, context.Canceled):
		return ErrInterrupted
	}
	return diag.InputFailed.New(err)
}

func (c *Console) captured(text string) string {
	if c.Capture != nil {
		c.Capture.Read = append(c.Capture.Read, text)
	}
	return text
}

// ReadLine takes the rest of the line, which may be empty.
func (c *Console) ReadLine() (string, error) {
	line, err := c.unread(run.WantText)
	if err != nil {
		return "", err
	}
	c.rest = 0
	return c.captured(line), nil
}

// skipSpace moves to the next character that is not white space, and returns the rest of its line.
func (c *Console) skipSpace(want run.Want) (string, error) {
	for {
		line, err := c.unread(want)
		if err != nil {
			return "", err
		}
		line = trimSpace(line)
		if line != "" {
			c.rest = len(line) + 1
			return line, nil
		}
		c.rest = 0
	}
}

// ReadChar skips white space and takes one character.
func (c *Console) ReadChar() (rune, error) {
	line, err := c.skipSpace(run.WantText)
	if err != nil {
		return 0, err
	}
	r, size := utf8.DecodeRuneInString(line)
	c.rest -= len(c.captured(line[:size]))
	return r, nil
}

// ReadWord skips white space and takes a word, and the rest of its line if that is blank.
// For a word that it does not like, accept returns what to tell a person, who then
// gets another try, and the error for when there is no person.
func (c *Console) ReadWord(want run.Want, accept func(word string) (diag.Text, *diag.Diagnostic)) error {
	for {
		line, err := c.skipSpace(want)
		if err != nil {
			return err
		}
		word := firstWord(line)
		advice, fault := accept(word)
		if fault == nil {
			c.rest -= len(c.captured(word))
			if trimSpace(line[len(word):]) == "" {
				c.rest = 0
			}
			return nil
		}
		if c.env.Retry == nil {
			return fault
		}
		// A line that is read again after going back has had its advice.
		c.rest = 0
		if !c.warned && c.line == c.tapeStart+len(c.tape) {
			_ = c.Flush()
			c.env.Retry(advice)
			c.warned = true
		}
	}
}

// ReadNumber takes a word that is a number, with a decimal point or comma.
func (c *Console) ReadNumber() (float64, error) { return c.ReadNumberAs("", "") }

// ReadNumberAs is ReadNumber for a language that has one statement to read a number and another to read a
// text. Whoever types a text is told of the second.
func (c *Console) ReadNumberAs(read, readText string) (x float64, err error) {
	err = c.ReadWord(run.WantNumber, func(word string) (diag.Text, *diag.Diagnostic) {
		var ok bool
		x, ok = ParseNumber(word)
		if ok {
			return diag.Text{}, nil
		}
		shown := diag.Excerpt(word)
		first, _ := utf8.DecodeRuneInString(word)
		isBadNumber := unicode.IsDigit(first) || len(word) > 1 && strings.ContainsRune("+-.,", first)
		if readText == "" || isBadNumber {
			return diag.RetryNumber.With(shown), diag.InputNotNumber.New(shown)
		}
		return diag.RetryText.With(shown, readText), diag.InputIsText.New(shown, read, readText)
	})
	return x, err
}

// DropLine discards what is left of the current line.
func (c *Console) DropLine() { c.rest = 0 }
