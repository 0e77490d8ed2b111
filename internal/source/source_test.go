package source_test

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf16"

	"example.com/ipe/internal/source"
)

func TestPositions(t *testing.T) {
	long := strings.Repeat("é😀", 300)
	f := source.New("", "añ😀n\u0303x\r\nb\rc\n"+long+"z")
	for _, c := range []struct {
		before                   string // the character at the offset
		line, utf16, utf8, chars int
	}{
		{"x", 0, 6, 10, 4}, {"b", 1, 0, 0, 0}, {"c", 2, 0, 0, 0}, {"z", 3, 900, 1800, 600},
	} {
		offset := strings.Index(f.Text, c.before)
		for unit, column := range map[source.Unit]int{source.UTF16: c.utf16, source.UTF8: c.utf8, source.Chars: c.chars} {
			want := source.Position{Line: c.line, Column: column}
			if got := f.Position(offset, unit); got != want {
				t.Errorf("position of %q in unit %d = %v, want %v", c.before, unit, got, want)
			}
			if got := f.Offset(want, unit); got != offset {
				t.Errorf("offset of %v in unit %d = %d, want %d", want, unit, got, offset)
			}
		}
	}
}

func TestOffsetClamps(t *testing.T) {
	f := source.New("", "a😀\r\nb")
	for at, want := range map[source.Position]int{{0, 2}: 1, {0, 99}: 5, {9, 0}: 8, {-1, -1}: 0} {
		if got := f.Offset(at, source.UTF16); got != want {
			t.Errorf("offset of %v = %d, want %d", at, got, want)
		}
	}
}

func utf16Bytes(text string, bigEndian bool) string {
	var out []byte
	for _, u := range utf16.Encode([]rune(text)) {
		if bigEndian {
			u = u<<8 | u>>8
		}
		out = append(out, byte(u), byte(u>>8))
	}
	return string(out)
}

func TestDecodeAndEncode(t *testing.T) {
	const text = "escribir('año €');\r\n"
	for name, saved := range map[string]string{
		"UTF-8":            text,
		"UTF-8 with BOM":   "\xEF\xBB\xBF" + text,
		"UTF-16LE":         utf16Bytes("\uFEFF"+text, false),
		"UTF-16BE":         utf16Bytes("\uFEFF"+text, true),
		"UTF-16LE, no BOM": utf16Bytes(text, false),
		"UTF-16BE, no BOM": utf16Bytes(text, true),
		"Windows-1252":     "escribir('a\xF1o \x80');\r\n",
	} {
		got, encoding, err := source.Decode([]byte(saved))
		if got != text || err != nil {
			t.Errorf("%s: decoded %q, %v", name, got, err)
		}
		if again, err := encoding.Encode(got); string(again) != saved || err != nil {
			t.Errorf("%s: encoded %q, %v", name, again, err)
		}
	}
}

func TestWindows1252LosesNothing(t *testing.T) {
	saved := "\x81\x8D\xF1"
	text, encoding, _ := source.Decode([]byte(saved))
	if again, _ := encoding.Encode(text); string(again) != saved {
		t.Errorf("encoded %q, want %q", again, saved)
	}
	if _, err := encoding.Encode("→"); err == nil {
		t.Error("a character that the encoding lacks was accepted")
	}
}

func TestStrayByteSpoilsNothingElse(t *testing.T) {
	for _, mark := range []string{"", "\xEF\xBB\xBF"} {
		if text, _, _ := source.Decode([]byte(mark + "¿Qué a\xF1o?")); text != "¿Qué año?" {
			t.Errorf("decoded %q", text)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	for data, want := range map[string]error{
		"\x7FELF\x02\x01\x01\x00\x00":         source.ErrBinary,
		"PK\x03\x04\x14\x06\x08\x08\x21":      source.ErrBinary,
		strings.Repeat(" ", source.MaxSize+1): source.ErrTooLarge,
	} {
		if _, _, err := source.Decode([]byte(data)); !errors.Is(err, want) {
			t.Errorf("%.10q: got %v, want %v", data, err, want)
		}
	}
}
