package source

import (
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

// consolePages are the code pages that a console of Windows may have, other than Windows-1252 and UTF-8.
var consolePages = map[int]*charmap.Charmap{
	437: charmap.CodePage437, 850: charmap.CodePage850, 852: charmap.CodePage852, 858: charmap.CodePage858,
	860: charmap.CodePage860, 863: charmap.CodePage863, 865: charmap.CodePage865, 866: charmap.CodePage866,
}

// A Decoder reads one stream. On Windows, what is not Unicode may be in either of two code pages: "echo" writes in
// the console's, and "type" passes on the Windows-1252 of Notepad or Excel. The Decoder takes the one in which all
// that it has seen looks more like writing. The zero value knows no console.
type Decoder struct {
	// Scheme says that any character may follow "#\", even one that no other text has.
	Scheme bool
	// CodePage is the number of the console's code page. An unknown one is ignored.
	CodePage int
	// Piped says that another command writes the stream, so the console's page wins a tie.
	Piped bool

	lead int // of the console's page over Windows-1252
}

// choose returns the code page of the next piece of the stream.
func (d *Decoder) choose(data []byte) *charmap.Charmap {
	console := consolePages[d.CodePage]
	if console == nil {
		return charmap.Windows1252
	}
	d.lead += likelihood(fromPage(console, data)) - likelihood(fromPage(charmap.Windows1252, data))
	if d.lead > 0 || d.lead == 0 && d.Piped {
		return console
	}
	return charmap.Windows1252
}

// What a character adds to the likelihood of a reading.
const (
	misplaced = -2
	rare      = 0
	possible  = 1
	usual     = 2
	sure      = 3
)

// The characters beyond ASCII that are usual in Spain, by where they go.
const (
	usualLetters = "áéíóúüñçàèòÁÉÍÓÚÜÑÇÀÈÒ"
	beforeWords  = "¿¡«“‘"
	afterWords   = "»”…ºª²³"
	insideWords  = "’·–—´\u00a0"
	betweenWords = "€£•×"
)

// likelihood says how much a text looks like what a person would write.
func likelihood(text string) int {
	chars := []rune("  " + text + " ")
	exclaims := strings.Contains(text, "!")
	total := 0
	for i, c := range chars {
		switch {
		case c <= unicode.MaxASCII:
		case c == '¡' && !unicode.IsLetter(chars[i-1]):
			// Its byte is the console's "í", which may start a word too. The closing mark tells them apart.
			if exclaims {
				total += sure
			}
		case unicode.In(c, unicode.Lower, unicode.Upper):
			total += rateLetter(chars[i-2], chars[i-1], c, chars[i+1])
		default:
			total += rateSign(chars[i-1], c, chars[i+1])
		}
	}
	return total
}

// rateLetter expects words to be in small letters, in capitals, or to have just the first one capital.
func rateLetter(earlier, before, c, after rune) int {
	inWord := unicode.IsLetter(before) || unicode.IsLetter(after)
	byNumber := unicode.IsDigit(before) || unicode.IsDigit(after)
	strayCapital := unicode.IsLower(before) || unicode.IsUpper(before) && unicode.IsLower(after)
	straySmall := unicode.IsUpper(after) || unicode.IsUpper(earlier) && unicode.IsUpper(before)
	switch {
	case unicode.IsUpper(c) && strayCapital, unicode.IsLower(c) && straySmall:
		return misplaced
	case !inWord && (c == 'Ç' || byNumber): // "Ç" is the console's reading of "€"
		return rare
	case strings.ContainsRune(usualLetters, c):
		return usual
	case inWord:
		return possible
	}
	return rare
}

func rateSign(before, c, after rune) int {
	endsWord, startsWord := unicode.IsLetter(before), unicode.IsLetter(after)
	isDrawing := '─' <= c && c <= '■'
	switch {
	case c == '°' && !endsWord:
		return usual
	case strings.ContainsRune(insideWords, c):
		return possible
	case strings.ContainsRune(beforeWords, c) && !endsWord, strings.ContainsRune(afterWords, c) && !startsWord:
		return usual
	case endsWord || startsWord || isDrawing || unicode.IsControl(c):
		return misplaced
	case strings.ContainsRune(betweenWords, c):
		return usual
	}
	return rare
}
