// Package value defines IPE's values and what its operators and functions do to
// them. The checks fold constants with it and the machine runs with it, so the
// two cannot disagree.
package value

import (
	"math"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
)

// A Type is one type, or a set of them.
type Type uint8

// The types.
const (
	Number Type = 1 << iota
	String
	Logical
	List

	Scalar = Number | String | Logical
	Any    = Scalar | List
)

var typeNames = []struct {
	typ         Type
	noun, aNoun diag.Text
}{
	{Number, diag.T("número", "number"), diag.T("un número", "a number")},
	{String, diag.T("cadena", "string"), diag.T("una cadena", "a string")},
	{Logical, diag.T("lógico", "logical"), diag.T("un valor lógico", "a logical value")},
	{List, diag.T("lista", "list"), diag.T("una lista", "a list")},
}

// Name returns the type as a label: "número", or "número o cadena".
func (t Type) Name() diag.Text { return t.join(false) }

// Phrase returns the type as part of a sentence: "un número".
func (t Type) Phrase() diag.Text { return t.join(true) }

func (t Type) join(article bool) diag.Text {
	var es, en []string
	for _, n := range typeNames {
		text := n.noun
		if article {
			text = n.aNoun
		}
		if t&n.typ != 0 {
			es, en = append(es, text.ES), append(en, text.EN)
		}
	}
	return diag.T(strings.Join(es, " o "), strings.Join(en, " or "))
}

// A Value is a number, a string or a logical. The zero Value is no value.
//
// Only a machine holds the elements of a list. Here one is just what a message needs: its length and how it is written.
type Value struct {
	Type Type
	Num  float64 // a number; for a logical, 1 or 0; for a list, its length
	Str  string  // a string; for a list, its literal, which may be cut
}

// Num returns a number.
func Num(x float64) Value { return Value{Type: Number, Num: x} }

// Str returns a string.
func Str(s string) Value { return Value{Type: String, Str: s} }

// Truth returns the value as a condition. A string is always false.
func (v Value) Truth() bool { return v.Num != 0 }

// Rules are the ways in which dialects differ about values.
type Rules struct {
	Plus         bool    // there are subprograms, lists and the PlusFunctions, and "||" turns a value into text
	Digits       int     // significant digits when a number is written
	NumericLogic bool    // there is no logical type: conditions yield 1 and 0
	Tolerance    float64 // = and <> treat numbers closer than this as equal
	True, False  string  // how logicals are written
}

// TruthType returns the type that a comparison yields.
func (r *Rules) TruthType() Type {
	if r.NumericLogic {
		return Number
	}
	return Logical
}

// Bool returns what a comparison yields.
func (r *Rules) Bool(b bool) Value {
	if b {
		return Value{Type: r.TruthType(), Num: 1}
	}
	return Value{Type: r.TruthType()}
}

// Word returns the dialect's word for true or false.
func (r *Rules) Word(b bool) string {
	if b {
		return r.True
	}
	return r.False
}

// Append appends a value as WRITE prints it.
func (r *Rules) Append(buf []byte, v Value) []byte {
	switch v.Type {
	case Number:
		return AppendNumber(buf, v.Num, r.Digits)
	case Logical:
		return append(buf, r.Word(v.Truth())...)
	}
	return append(buf, v.Str...)
}

// Literal returns a value as a program would write it, with a number's full precision.
func (r *Rules) Literal(v Value) string {
	x := math.Abs(v.Num)
	hasNoPrecision := x == 0 || math.IsNaN(x) || math.IsInf(x, 0)
	switch {
	case v.Type == String:
		return Quote(v.Str)
	case v.Type == Logical || v.Type == List || hasNoPrecision:
		return string(r.Append(nil, v))
	case 1e-4 <= x && x < 1e21:
		return strconv.FormatFloat(v.Num, 'f', -1, 64)
	}
	return strconv.FormatFloat(v.Num, 'e', -1, 64)
}

// Brief returns a value as a literal that is short enough for a message.
func (r *Rules) Brief(v Value) string {
	v.Str = v.Str[:min(len(v.Str), 256)]
	return diag.Excerpt(r.Literal(v))
}

// Describe returns a value with its type, for a message: "una cadena ('a')".
func (r *Rules) Describe(v Value) diag.Text {
	return diag.T("{0} ({1})", "{0} ({1})").With(v.Type.Phrase(), r.Brief(v))
}

// AppendNumber appends x as C's %.*g prints it, but negative zero as 0.
func AppendNumber(buf []byte, x float64, digits int) []byte {
	switch n := int64(x); {
	case math.Abs(x) < math.Pow10(digits) && float64(n) == x:
		return strconv.AppendInt(buf, n, 10)
	case x != x:
		return append(buf, "nan"...)
	case math.IsInf(x, 1):
		return append(buf, "inf"...)
	case math.IsInf(x, -1):
		return append(buf, "-inf"...)
	}
	return strconv.AppendFloat(buf, x, 'g', digits, 64)
}

var (
	escaper   = strings.NewReplacer("\n", `\n`, "\t", `\t`, "'", `\'`, `\`, `\\`)
	unescaper = strings.NewReplacer(`\n`, "\n", `\t`, "\t", `\'`, "'", `\\`, `\`)
)

// Quote returns the literal for a string.
func Quote(s string) string { return "'" + escaper.Replace(s) + "'" }

// Unescape expands the four escapes. Any other backslash stays.
func Unescape(s string) string {
	if !strings.Contains(s, `\`) {
		return s
	}
	return unescaper.Replace(s)
}
