package console

import (
	"errors"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func randomText(random *rand.Rand, alphabet []rune, longest int) string {
	text := make([]rune, random.IntN(longest+1))
	for i := range text {
		text[i] = alphabet[random.IntN(len(alphabet))]
	}
	return string(text)
}

func TestParseNumberAgreesWithStrconv(t *testing.T) {
	random, alphabet := rand.New(rand.NewPCG(1, 2)), []rune(strings.Repeat("0123456789", 4)+"0099..,,-+e")
	for range 300_000 {
		word := strings.Repeat("-", random.IntN(2)) + randomText(random, alphabet, 19)
		want, err := strconv.ParseFloat(strings.Replace(word, ",", ".", 1), 64)
		got, ok := ParseNumber(word)
		if ok != (err == nil || errors.Is(err, strconv.ErrRange)) || ok && math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%q is %v, %v; want %v, %v", word, got, ok, want, err)
		}
	}
	for _, word := range []string{"0x10", "0x1p4", "1_000", "inf", "nan", "1 2", "٣"} {
		if got, ok := ParseNumber(word); ok {
			t.Errorf("%q is %v", word, got)
		}
	}
}

func TestShortcutsAgreeWithUnicode(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	alphabet := []rune("an1  \t\v\x00\x7f\u0085\u00a0ñ\u02ff\u0300\u0303\u2003\u212b")
	for range 50_000 {
		text := randomText(random, alphabet, 5)
		word := text[:strings.IndexFunc(text+" ", unicode.IsSpace)]
		if trimSpace(text) != strings.TrimLeftFunc(text, unicode.IsSpace) || firstWord(text) != word {
			t.Fatalf("%q: trimmed %q, first word %q", text, trimSpace(text), firstWord(text))
		}
		if composed(text) != norm.NFC.String(text) {
			t.Fatalf("%+q is composed as %+q", text, composed(text))
		}
	}
}
