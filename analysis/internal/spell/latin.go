package spell

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lookAlikes turns the Cyrillic and Greek letters that are drawn like Latin ones into those.
var lookAlikes = func() *strings.Replacer {
	const (
		foreign = "аеорсухіјѕАВЕКМНОРСТХ" + "οΑΒΕΖΗΙΚΜΝΟΡΤΥΧ" + "ı"
		latin   = "aeopcyxijsABEKMHOPCTX" + "oABEZHIKMNOPTYX" + "i"
	)
	var pairs []string
	for i, r := range []rune(foreign) {
		pairs = append(pairs, string(r), latin[i:i+1])
	}
	return strings.NewReplacer(pairs...)
}()

// Latin returns a word with plain letters in place of those that only look like them, such as the ligature in
// "ﬁn", and the first of those. That is 0 if there is none, or if the word is of another alphabet.
func Latin(word string) (plain string, odd rune) {
	const lastLatin1 = 'ÿ' // up to here, "ñ" and "º" among them, a letter is what it seems
	if !strings.ContainsFunc(word, func(r rune) bool { return r > lastLatin1 }) {
		return word, 0
	}
	var out strings.Builder
	for _, r := range norm.NFC.String(word) {
		if r <= lastLatin1 {
			out.WriteRune(r)
			continue
		}
		letters := lookAlikes.Replace(norm.NFKC.String(string(r)))
		if utf8.RuneCountInString(letters) != len(letters) {
			return word, 0
		}
		out.WriteString(letters)
		odd = cmp.Or(odd, r)
	}
	return out.String(), odd
}
