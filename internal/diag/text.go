package diag

import (
	"fmt"
	"strings"
	"unicode"
)

// A Lang is a language that messages are written in.
type Lang uint8

// The languages of messages. Spanish is the default.
const (
	Spanish Lang = iota
	English
)

// ParseLang reads "es" or "en", in any case and with any region, as in "en-US" or "es_ES.UTF-8".
func ParseLang(tag string) (Lang, bool) {
	if i := strings.IndexAny(tag, "-_."); i >= 0 {
		tag = tag[:i]
	}
	switch strings.ToLower(strings.TrimSpace(tag)) {
	case "es":
		return Spanish, true
	case "en":
		return English, true
	}
	return Spanish, false
}

func (l Lang) String() string { return [...]string{"es", "en"}[l] }

// A Text is something that users read, in both languages. {0} to {9} stand for the arguments of With.
type Text struct{ ES, EN string }

// T returns a text from its Spanish and its English.
func T(es, en string) Text { return Text{es, en} }

// In returns the text in one language.
func (t Text) In(l Lang) string {
	if l == English {
		return t.EN
	}
	return t.ES
}

// Error makes a text usable as an error. Show it to users through Localize.
func (t Text) Error() string { return t.EN }

// With fills the placeholders. An argument that is a Text is translated along with it.
func (t Text) With(args ...any) Text {
	return Text{fill(t.ES, Spanish, args), fill(t.EN, English, args)}
}

// Then returns the text followed by another sentence.
func (t Text) Then(next Text) Text { return Text{t.ES + " " + next.ES, t.EN + " " + next.EN} }

// A Plural is a text for one thing, and another for any other number of them.
type Plural struct{ One, Many Text }

// With returns the text for a number, which is its {0}, filled with any further arguments.
func (p Plural) With(n int, args ...any) Text {
	args = append([]any{n}, args...)
	if n == 1 {
		return p.One.With(args...)
	}
	return p.Many.With(args...)
}

// Localize returns an error's message in a language, if it has one there.
func Localize(err error, l Lang) string {
	if translated, ok := err.(interface{ In(Lang) string }); ok {
		return translated.In(l)
	}
	return err.Error()
}

func fill(template string, l Lang, args []any) string {
	var out strings.Builder
	for i := 0; i < len(template); i++ {
		isPlaceholder := template[i] == '{' && i+2 < len(template) && template[i+2] == '}'
		if !isPlaceholder || int(template[i+1]-'0') >= len(args) {
			out.WriteByte(template[i])
			continue
		}
		switch arg := args[template[i+1]-'0'].(type) {
		case string:
			out.WriteString(arg)
		case error:
			out.WriteString(Localize(arg, l))
		default:
			fmt.Fprint(&out, arg)
		}
		i += 2
	}
	return out.String()
}

// Excerpt makes a piece of the user's text fit for a message: one short line with no control characters.
func Excerpt(text string) string {
	const most = 48
	var out strings.Builder
	n := 0
	for _, r := range text {
		n++
		if n > most || r == '\n' || r == '\r' {
			return out.String() + "…"
		}
		out.WriteRune(Printable(r))
	}
	return out.String()
}

// Printable replaces a character that would move the cursor or command a terminal.
func Printable(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case r < ' ':
		return '␀' + r
	case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
		return unicode.ReplacementChar
	}
	return r
}
