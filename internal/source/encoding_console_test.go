package source_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"example.com/ipe/internal/source"
)

func saved(t *testing.T, page *charmap.Charmap, text string) []byte {
	t.Helper()
	data, err := page.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatalf("%q in %v: %v", text, page, err)
	}
	return data
}

func wantLines(t *testing.T, d source.Decoder, page *charmap.Charmap, text string) {
	t.Helper()
	for line := range strings.SplitSeq(text, "\n") {
		if got := d.DecodeLine(saved(t, page, line)); got != line {
			t.Errorf("%q in %v, piped %v, reads as %q", line, page, d.Piped, got)
		}
	}
}

func TestLettersTellTheCodePage(t *testing.T) {
	for _, text := range []string{
		"ñandú", "ÑANDÚ", "ñ", "Ñ", "á", "ó", "José", "María", "sí", "índice", "Perú", "PERÚ", "CAMIÓN", "Ángel",
		"Él", "pingüino", "¿Qué tal?", "¡Hola!", "¡hola!", "1º", "3ª planta", "25 °C", "«hola»", "Barça", "São Paulo",
		"García;Muñoz;7,5", "número", "año 2024", "Málaga", "£5",
		"Muñoz\nél\nÚrsula\nÓscar", // the first line settles the others
	} {
		for _, piped := range []bool{false, true} {
			wantLines(t, source.Decoder{CodePage: 850, Piped: piped}, charmap.CodePage850, text)
			wantLines(t, source.Decoder{CodePage: 850, Piped: piped}, charmap.Windows1252, text)
		}
	}
	for _, text := range []string{"5 €", "“hola”", "10\u00a0000", "l’aigua", "1990–1995"} {
		wantLines(t, source.Decoder{CodePage: 850, Piped: true}, charmap.Windows1252, text)
	}
	wantLines(t, source.Decoder{CodePage: 437}, charmap.CodePage437, "ñandú")
}

func TestTheKindOfStreamBreaksATie(t *testing.T) {
	for _, text := range []string{"Úrsula", "él", "Óscar", "àrea", "TÚ", "Té", "é", "ú", "í"} {
		wantLines(t, source.Decoder{CodePage: 850, Piped: true}, charmap.CodePage850, text)
		wantLines(t, source.Decoder{CodePage: 850}, charmap.Windows1252, text)
	}
}

func TestOnlyAKnownConsoleIsTried(t *testing.T) {
	for _, page := range []int{0, 1252, 65001} {
		wantLines(t, source.Decoder{CodePage: page, Piped: true}, charmap.Windows1252, "¤and£")
	}
}

func TestAProgramFromTheConsoleEncodesBack(t *testing.T) {
	const text = "escribir('ñandú');\r\n"
	for _, data := range [][]byte{saved(t, charmap.CodePage850, text), saved(t, charmap.Windows1252, text), []byte(text)} {
		d := source.Decoder{CodePage: 850, Piped: true}
		got, encoding, err := d.Decode(data)
		again, _ := encoding.Encode(got)
		if got != text || err != nil || string(again) != string(data) {
			t.Errorf("%q reads as %q, %v, and saves as %q", data, got, err, again)
		}
	}
}
