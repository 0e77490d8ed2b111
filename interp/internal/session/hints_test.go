package session_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestSettingWordsSaysThatATextGoesInQuotes(t *testing.T) {
	s := debugPlus(t, "procedimiento p(k) escribir(k); fin_procedimiento\nt := 'a'; n := 0;\np(t);")
	s.runTo(3, "")
	_, err := s.Set("t", "hola")
	equal(t, "a word", fmt.Sprint(err),
		"The program has no variable `hola`. If it is a text, it goes in quotes: 'hola'.")
	for _, text := range []string{"hola mundo", "si", "¿Qué tal?", "Hola, Ana"} {
		_, err = s.Set("t", text)
		refused(t, err, "it goes in quotes: '"+text+"'.")
	}
	for _, line := range [][2]string{{"t", "m + 1"}, {"t", "k"}, {"t", "n _mod n"}, {"t", "'hola"}, {"m", "n"}} {
		_, err = s.Set(line[0], line[1])
		if err == nil || strings.Contains(err.Error(), "If it is a text") {
			t.Errorf("setting %s to %s: %v", line[0], line[1], err)
		}
	}
	equal(t, "unchanged", s.value(0, "t"), "'a'")
}
