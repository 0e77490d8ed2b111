package diag

import (
	"strings"
	"unicode"
)

// Argument returns a text whole, as one word of a command that a message suggests.
// It is in double quotes if it needs any, or in single ones if PowerShell and sh would change it inside those.
func Argument(text string) string {
	text = strings.Map(Printable, text)
	isSpecial := func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune("._-+/:", c)
	}
	switch {
	case strings.ContainsAny(text, "$`\"!"):
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	case strings.ContainsFunc(text, isSpecial):
		return `"` + text + `"`
	}
	return text
}
