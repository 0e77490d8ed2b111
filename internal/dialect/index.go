package dialect

import (
	"slices"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// mayShare gives, for a word, the earlier one whose spelling it may have too.
var mayShare = map[token.Kind]token.Kind{token.To: token.Until, token.WriteString: token.Write}

// needs gives the words without which a word is of no use.
var needs = map[token.Kind][]token.Kind{
	token.If:     {token.Then, token.EndIf},
	token.While:  {token.Do, token.EndWhile},
	token.Do:     {token.While},
	token.Repeat: {token.Until},
	token.For:    {token.From, token.To, token.Do, token.EndFor},
	token.Switch: {token.Label, token.EndSwitch},

	token.Function:  {token.EndFunction, token.Return},
	token.Procedure: {token.EndProcedure},
}

// markOwner returns the key of the comment that a spelling opens, or "".
func (d *Dialect) markOwner(spelling string) string {
	switch spelling {
	case d.BlockOpen:
		return "block_comment"
	case d.LineComment:
		return "line_comment"
	}
	return ""
}

// fixedSigns are those of every dialect. A table may have its own use for a square bracket, which wins.
var fixedSigns = func() (signs []string) {
	for k := token.Semicolon; k < token.FirstWord; k++ {
		if !k.IsAddition() {
			signs = append(signs, k.String())
		}
	}
	return signs
}()

// addSpelling makes a spelling stand for a word, unless it has another meaning.
func (d *Dialect) addSpelling(s string, k token.Kind) error {
	earlier, taken := d.kinds[s]
	switch {
	case d.markOwner(s) != "":
		return diag.ConfigClash.With(s, d.markOwner(s), k)
	case slices.Contains(fixedSigns, s):
		return diag.ConfigClash.With(s, s, k)
	case taken && earlier != k && earlier != mayShare[k]:
		return diag.ConfigClash.With(s, earlier, k)
	case taken:
		return nil
	}
	d.kinds[s] = k
	if first, _ := utf8.DecodeRuneInString(s); !IsNameRune(first) {
		d.Symbolic = append(d.Symbolic, s)
	}
	return nil
}

// index builds what derives from the words, and checks that no spelling has two meanings.
// Every run of a program begins by indexing each built-in dialect, so it allocates little.
func (d *Dialect) index() error {
	if d.BlockOpen != "" && d.BlockOpen == d.LineComment {
		return diag.ConfigClash.With(d.BlockOpen, "line_comment", "block_comment")
	}
	for _, sign := range fixedSigns {
		if owner := d.markOwner(sign); owner != "" {
			return diag.ConfigClash.With(sign, owner, sign)
		}
	}
	count := 0
	for k := token.FirstWord; k < token.Count; k++ {
		count += len(d.words[k])
	}
	d.kinds, d.Symbolic = make(map[string]token.Kind, count), nil
	for k := token.FirstWord; k < token.Count; k++ {
		for _, s := range d.words[k] {
			if err := d.addSpelling(s, k); err != nil {
				return err
			}
		}
		for _, needed := range needs[k] {
			if d.Spell(k) != "" && d.Spell(needed) == "" {
				return diag.ConfigNeedsWord.With(k, needed)
			}
		}
	}
	if len(d.kinds) == 0 {
		return diag.ConfigNoWords
	}
	d.True, d.False = d.Spell(token.True), d.Spell(token.False)
	if d.True == "" || d.False == "" {
		d.True, d.False = token.True.String(), token.False.String()
	}
	return nil
}
