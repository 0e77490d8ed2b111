package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Why Decode refuses a file.
var (
	ErrBinary   = errors.New("not a text file")
	ErrTooLarge = errors.New("source file too large")
)

type charset uint8

const (
	utf8Set charset = iota
	utf16LE
	utf16BE
	singleByte
)

var byteOrderMarks = [...]string{utf8Set: "\xEF\xBB\xBF", utf16LE: "\xFF\xFE", utf16BE: "\xFE\xFF"}

// An Encoding is the way a file was saved. The zero value is UTF-8 with no byte order mark.
type Encoding struct {
	set  charset
	bom  bool
	page *charmap.Charmap // if the set is singleByte
}

// Decode returns the text of a file saved as UTF-8 or UTF-16, with or without a
// byte order mark, or else as Windows-1252. A stray byte in UTF-8 reads as
// Windows-1252 too, so Encode would not give such a file back as it was.
func Decode(data []byte) (string, Encoding, error) { return new(Decoder).Decode(data) }

// Decode is the function Decode for all of a stream, which may also be in the console's code page.
func (d *Decoder) Decode(data []byte) (string, Encoding, error) {
	if len(data) > MaxSize {
		return "", Encoding{}, ErrTooLarge
	}
	enc := detect(data)
	if enc.bom {
		data = data[len(byteOrderMarks[enc.set]):]
	}
	var text string
	switch enc.set {
	case utf8Set:
		text = fromUTF8(data)
	case singleByte:
		enc.page = d.choose(data)
		text = fromPage(enc.page, data)
	default:
		decoded, err := unicode.UTF16(enc.endianness(), unicode.IgnoreBOM).NewDecoder().Bytes(data)
		if err != nil {
			return "", enc, ErrBinary
		}
		text = string(decoded)
	}
	if d.IsBinary(text) {
		return "", enc, ErrBinary
	}
	return text, enc, nil
}

// DecodeLine returns a line of input as text: UTF-8 if it is valid as such, or else Windows-1252.
func DecodeLine(line []byte) string { return new(Decoder).DecodeLine(line) }

// DecodeLine is the function DecodeLine for the next line of a stream, which may also be in the console's code page.
func (d *Decoder) DecodeLine(line []byte) string {
	if utf8.Valid(line) {
		return string(line)
	}
	return fromPage(d.choose(line), line)
}

// IsSingleByte reports whether the encoding is a code page, and not one of Unicode's.
func (e Encoding) IsSingleByte() bool { return e.set == singleByte }

// Encode saves text in the encoding. It fails on a character that the encoding lacks.
func (e Encoding) Encode(text string) ([]byte, error) {
	var out []byte
	if e.bom {
		out = []byte(byteOrderMarks[e.set])
	}
	switch e.set {
	case utf8Set:
		return append(out, text...), nil
	case singleByte:
		for _, r := range text {
			b, ok := e.page.EncodeRune(r)
			if !ok && (r > 0xFF || fromPage(e.page, []byte{byte(r)}) != string(r)) {
				return nil, fmt.Errorf("%v has no %q", e.page, r)
			} else if !ok {
				b = byte(r)
			}
			out = append(out, b)
		}
		return out, nil
	default:
		data, err := unicode.UTF16(e.endianness(), unicode.IgnoreBOM).NewEncoder().String(text)
		return append(out, data...), err
	}
}

// IsBinary reports whether text holds a NUL, or starts with more control characters than any text does.
func IsBinary(text string) bool { return new(Decoder).IsBinary(text) }

// IsBinary is the function IsBinary, except that Scheme may spell a NUL.
func (d *Decoder) IsBinary(text string) bool {
	if d.Scheme {
		text = strings.ReplaceAll(text, "#\\\x00", "")
	}
	head, controls := text[:min(len(text), 1024)], 0
	for i := range len(head) {
		if c := head[i]; c < ' ' && !strings.ContainsRune("\t\n\v\f\r\x1a\x1b", rune(c)) {
			controls++
		}
	}
	return controls > 2+len(head)/32 || strings.IndexByte(text, 0) >= 0
}

func (e Encoding) endianness() unicode.Endianness {
	if e.set == utf16BE {
		return unicode.BigEndian
	}
	return unicode.LittleEndian
}

func detect(data []byte) Encoding {
	for set, mark := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(mark)) {
			return Encoding{set: charset(set), bom: true}
		}
	}
	// In UTF-16, the high byte of nearly every character of a program is zero.
	head := data[:min(len(data), 1024)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch even := len(data)%2 == 0; {
	case even && zeros[1] > len(head)/3:
		return Encoding{set: utf16LE}
	case even && zeros[0] > len(head)/3:
		return Encoding{set: utf16BE}
	case utf8.Valid(data) || isMostlyUTF8(data):
		return Encoding{}
	}
	return Encoding{set: singleByte}
}

// isMostlyUTF8 reports whether data has at least as many characters of several bytes as stray bytes.
func isMostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		data = data[size:]
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
	}
	return balance >= 0
}

func fromUTF8(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for len(data) > 0 {
		_, size := utf8.DecodeRune(data)
		text.WriteString(DecodeLine(data[:size]))
		data = data[size:]
	}
	return text.String()
}

// fromPage keeps unassigned bytes, of which Windows-1252 has five, as control characters, so that Encode restores them.
func fromPage(page *charmap.Charmap, data []byte) string {
	var text strings.Builder
	text.Grow(len(data))
	for _, b := range data {
		r := page.DecodeByte(b)
		if r == utf8.RuneError {
			r = rune(b)
		}
		text.WriteRune(r)
	}
	return text.String()
}
