package run

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"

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
func Lines(r io.Reader) Input { return DecodedLines(r, source.Decoder{}) }

// DecodedLines is Lines for a shell that knows what else the stream may be if it is not Unicode.
func DecodedLines(r io.Reader, d source.Decoder) Input {
	return (&lineReader{from: r, decoder: d}).next
}

type lineReader struct {
	from    io.Reader
	decoder source.Decoder
	decoded bool        // from has had its byte order mark handled
	buf     []byte      // read and not yet returned
	scanned int         // how much of buf is known to hold no line end
	afterCR bool        // the last line ended in CR, so an LF may follow
	err     error       // that ended the stream
	reading chan filled // not nil while a goroutine reads
}

type filled struct {
	data []byte
	err  error
}

func (r *lineReader) next(ctx context.Context, _ Want) (string, error) {
	for {
		if r.afterCR && len(r.buf) > 0 {
			r.buf, r.afterCR = bytes.TrimPrefix(r.buf, []byte("\n")), false
		}
		if i := bytes.IndexAny(r.buf[r.scanned:], "\r\n"); i >= 0 {
			line := r.buf[:r.scanned+i]
			r.buf, r.afterCR, r.scanned = r.buf[len(line)+1:], r.buf[len(line)] == '\r', 0
			return r.decoder.DecodeLine(line), nil
		}
		r.scanned = len(r.buf)
		switch {
		case len(r.buf) > MaxData:
			return "", ErrLineTooLong
		case r.err != nil && len(r.buf) > 0:
			r.buf = append(r.buf, '\n')
		case r.err != nil:
			return "", r.err
		default:
			if err := r.fill(ctx); err != nil {
				return "", err
			}
		}
	}
}

// fill waits for more bytes. A read cannot be cancelled, so it runs on its own goroutine, and a later call picks it up.
func (r *lineReader) fill(ctx context.Context) error {
	if r.reading == nil {
		done := make(chan filled, 1)
		r.reading = done
		go func() { done <- r.read() }()
	}
	select {
	case got := <-r.reading:
		r.buf, r.err, r.reading = append(r.buf, got.data...), got.err, nil
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (r *lineReader) read() filled {
	data := make([]byte, 16<<10)
	if !r.decoded {
		// Looking for a mark needs three bytes, and a person may type fewer, so look at one first.
		peeker := bufio.NewReaderSize(r.from, len(data))
		first, err := peeker.Peek(1)
		if err != nil {
			return filled{nil, err}
		}
		r.from, r.decoded = peeker, true
		if first[0] == 0xEF || first[0] >= 0xFE {
			r.from = transform.NewReader(peeker, unicode.BOMOverride(transform.Nop))
		}
	}
	n, err := r.from.Read(data)
	return filled{data[:n], err}
}
