package terminal

import (
	"strings"
	"time"
	"unicode"
)

// A key is a character, or one of the negative values below.
type key rune

const (
	keyNothing key = -iota - 1 // a function key, or any other that has no use
	keyLeft
	keyRight
	keyUp
	keyDown
	keyWordLeft
	keyWordRight
	keyHome
	keyEnd
	keyBackspace
	keyDelete
	keyEraseWord
	keyEraseBefore
	keyEraseAfter
	keyEnter
)

const (
	ctrlD  = 0x04
	ctrlZ  = 0x1a
	escape = 0x1b

	// restOfKey is how long the bytes of one key may be apart. Escape with nothing after it is that key alone.
	restOfKey = 100 * time.Millisecond
	// restOfSequence is the same, once it is sure that more must come.
	restOfSequence = time.Second
)

var controlKeys = map[rune]key{
	'\r': keyEnter, '\n': keyEnter, '\t': '\t', '\b': keyBackspace, 0x7f: keyBackspace, ctrlD: ctrlD, ctrlZ: ctrlZ,
	'A' - '@': keyHome, 'E' - '@': keyEnd, 'B' - '@': keyLeft, 'F' - '@': keyRight,
	'P' - '@': keyUp, 'N' - '@': keyDown,
	'W' - '@': keyEraseWord, 'U' - '@': keyEraseBefore, 'K' - '@': keyEraseAfter,
}

// sequenceKeys are by what follows "ESC [" or "ESC O".
var sequenceKeys = map[string]key{
	"A": keyUp, "B": keyDown, "C": keyRight, "D": keyLeft, "3~": keyDelete,
	"H": keyHome, "1~": keyHome, "7~": keyHome, "F": keyEnd, "4~": keyEnd, "8~": keyEnd,
	"1;5C": keyWordRight, "1;3C": keyWordRight, "1;5D": keyWordLeft, "1;3D": keyWordLeft,
}

// A keyboard turns a device's characters into keys.
type keyboard struct {
	*device
	unread []rune // what cut a sequence short
	last   rune   // the first character of the last key
}

func (k *keyboard) hasKey() bool { return len(k.unread) > 0 || k.ready(0) }

func (k *keyboard) discard() {
	k.unread = nil
	k.flush()
}

// next returns a key, once hasKey.
func (k *keyboard) next() (key, error) {
	r, err := k.char()
	if err != nil {
		return keyNothing, err
	}
	last := k.last
	k.last = r
	special, isSpecial := controlKeys[r]
	switch {
	case r == escape:
		return k.escaped(), nil
	case r == '[' && last == escape: // a slow link has split the key
		return k.sequence(), nil
	case r == '\n' && last == '\r':
		return keyNothing, nil
	case isSpecial:
		return special, nil
	case unicode.IsControl(r):
		return keyNothing, nil
	}
	return key(r), nil
}

func (k *keyboard) char() (rune, error) {
	if len(k.unread) == 0 {
		return k.read()
	}
	r := k.unread[0]
	k.unread = nil
	return r, nil
}

// following returns the next character if it comes in time and is printable ASCII, as all of a sequence is.
func (k *keyboard) following(within time.Duration) (r rune, ok bool) {
	if !k.ready(within) {
		return 0, false
	}
	r, err := k.read()
	if err != nil {
		return 0, false // the next read meets it again
	}
	if r < ' ' || r > '~' {
		k.unread = []rune{r}
		return 0, false
	}
	return r, true
}

// escaped reads what follows an Escape.
func (k *keyboard) escaped() key {
	r, ok := k.following(restOfKey)
	if !ok {
		return keyNothing
	}
	k.last = r
	switch {
	case r == '[' || r == 'O':
		return k.sequence()
	case strings.ContainsRune("]P_^", r): // a terminal's report, which a control character ends
		for ok {
			_, ok = k.following(restOfKey)
		}
	case unicode.IsLetter(r) || r == '\\': // Alt and a letter, or the end of a report
	default: // Escape was pressed just before an answer
		k.unread = []rune{r}
	}
	return keyNothing
}

// sequence reads the parameters and the final character of a key.
func (k *keyboard) sequence() key {
	var name []rune
	for {
		r, ok := k.following(restOfSequence)
		if !ok {
			return keyNothing
		}
		name = append(name, r)
		linuxFunctionKey := string(name) == "["
		rxvtShiftedKey := r == '$' && len(name) <= len("23$")
		if r >= '@' && !linuxFunctionKey || rxvtShiftedKey {
			break
		}
	}
	if known, ok := sequenceKeys[string(name)]; ok {
		return known
	}
	return keyNothing
}
