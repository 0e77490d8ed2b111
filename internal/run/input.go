package run

import (
	"bufio"
	"context"
	"errors"
	"io"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"example.com/ipe/internal/source"
)

// An Input returns the next line that a program reads, without its line end, or
// io.EOF. If the context is cancelled while it waits, it returns that error and loses nothing.
type Input func(ctx context.Context, want Want) (string, error)

// A Want is what the program is about to take from a line.
type Want uint8

// What a program may want.
const (
	WantNumber Want = iota
	WantText
)

// ErrLineTooLong is the error for a line of input that no program could hold.
var ErrLineTooLong = errors.New("line of input too long")

// Lines returns the lines of a stream, however it was saved. It reads only when a line is wanted.
func Lines(r io.Reader) Input { return NewLineReader(r, source.Decoder{}).Next }

// A LineReader is Lines for a shell that knows what else the stream may be if it is not Unicode,
// or that wants to set Env.InputReady.
type LineReader struct {
	from      io.Reader
	decoder   source.Decoder
	decoded   bool     // from has had its byte order mark handled
	head      [][]byte // the start of a line that is too long for the block
	headBytes int
	block     []byte      // where buf is
	buf       []byte      // read and not yet returned
	scanned   int         // how much of buf is known to hold no line end
	afterCR   bool        // the last line ended in CR, so an LF may follow
	err       error       // that ended the stream
	reading   chan filled // not nil while a goroutine reads into the room after buf
}

const (
	firstBlock = 1 << 10  // most inputs are a few lines
	blockSize  = 64 << 10 // the most that one read asks for, which is what a pipe holds
)

type filled struct {
	count int
	err   error
}

// NewLineReader returns a reader that has not read anything yet.
func NewLineReader(r io.Reader, d source.Decoder) *LineReader {
	return &LineReader{from: r, decoder: d}
}

// Ready reports whether a whole line has arrived, so that Next will not touch the stream.
func (r *LineReader) Ready() bool {
	if r.afterCR && len(r.buf) > 0 {
		r.afterCR = false
		if r.buf[0] == '\n' {
			r.buf = r.buf[1:]
		}
	}
	for i, b := range r.buf[r.scanned:] {
		if b == '\n' || b == '\r' {
			r.scanned += i
			return true
		}
	}
	r.scanned = len(r.buf)
	return false
}

// Next is an Input.
func (r *LineReader) Next(ctx context.Context, _ Want) (string, error) {
	for !r.Ready() {
		switch length := r.headBytes + len(r.buf); {
		case length > MaxData:
			return "", ErrLineTooLong
		case r.err != nil && length > 0:
			r.buf = append(r.buf, '\n')
		case r.err != nil:
			return "", r.err
		default:
			if err := r.fill(ctx); err != nil {
				return "", err
			}
		}
	}
	line := r.buf[:r.scanned]
	r.buf, r.afterCR, r.scanned = r.buf[len(line)+1:], r.buf[len(line)] == '\r', 0
	if r.head != nil {
		line = slices.Concat(append(r.head, line)...)
		r.head, r.headBytes = nil, 0
	}
	return r.decoder.DecodeLine(line), nil
}

// fill waits for more bytes. A read cannot be cancelled, so it runs on its own goroutine, and a later call picks it up.
func (r *LineReader) fill(ctx context.Context) error {
	if r.reading == nil {
		room, done := r.makeRoom(), make(chan filled, 1)
		r.reading = done
		go func() { done <- r.read(room) }()
	}
	select {
	case got := <-r.reading:
		r.buf, r.err, r.reading = r.buf[:len(r.buf)+got.count], got.err, nil
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// makeRoom moves buf to the start of the block, or to the head if it is long, and returns the rest of the block.
func (r *LineReader) makeRoom() []byte {
	if len(r.block) < blockSize {
		r.block = make([]byte, max(firstBlock, 4*len(r.block)))
	}
	if len(r.buf) >= len(r.block)/2 {
		r.head, r.headBytes = append(r.head, slices.Clone(r.buf)), r.headBytes+len(r.buf)
		r.buf, r.scanned = nil, 0
	}
	r.buf = append(r.block[:0], r.buf...)
	return r.block[len(r.buf):]
}

func (r *LineReader) read(room []byte) filled {
	if !r.decoded {
		// Looking for a mark needs three bytes, and a person may type fewer, so look at one first.
		peeker := bufio.NewReader(r.from)
		first, err := peeker.Peek(1)
		if err != nil {
			return filled{0, err}
		}
		r.from, r.decoded = peeker, true
		if first[0] == 0xEF || first[0] >= 0xFE {
			r.from = transform.NewReader(peeker, unicode.BOMOverride(transform.Nop))
		}
	}
	n, err := r.from.Read(room)
	return filled{n, err}
}
