package interp_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// This file has the lists and the text of the reference evaluator.

// A list is never changed: whatever would change one makes a copy.
type list []any

func whole(v any) int {
	x := as[float64](v)
	require(x == math.Trunc(x) && math.Abs(x) < 1e15)
	return int(x)
}

func offset(index any, length int) int {
	i := whole(index)
	require(1 <= i && i <= length)
	return i - 1
}

// elements returns those of a list, or the characters of a string.
func elements(v any) list {
	if items, isList := v.(list); isList {
		return items
	}
	// These are all the rules that the generator's alphabet needs.
	var characters list
	var last rune
	for _, c := range as[string](v) {
		isSkinTone := 0x1F3FB <= c && c <= 0x1F3FF
		if (unicode.IsMark(c) || isSkinTone) && !unicode.IsControl(last) {
			characters[len(characters)-1] = characters[len(characters)-1].(string) + string(c)
		} else {
			characters = append(characters, string(c))
		}
		last = c
	}
	return characters
}

func element(v, index any) any {
	items := elements(v)
	return items[offset(index, len(items))]
}

// replaced returns a copy of a value, with another at the end of a path of indexes.
func replaced(old any, path []any, v any) any {
	if len(path) == 0 {
		return v
	}
	items := slices.Clone(as[list](old))
	i := offset(path[0], len(items))
	items[i] = replaced(items[i], path[1:], v)
	return items
}

// same compares as the elements of two lists are compared.
func (r *reference) same(a, b any) bool {
	if reflect.TypeOf(a) != reflect.TypeOf(b) {
		return false
	}
	if items, isList := a.(list); isList {
		return slices.EqualFunc(items, b.(list), r.same)
	}
	return r.compare(token.Equal, a, b)
}

func (r *reference) join(a, b any) any {
	switch {
	case !r.Dialect.Plus:
		return as[string](a) + as[string](b)
	case is[string](a) || is[string](b):
		return r.written(a) + r.written(b)
	}
	return slices.Concat(as[list](a), as[list](b))
}

var escapes = strings.NewReplacer("\n", `\n`, "\t", `\t`, "'", `\'`, `\`, `\\`)

// written returns what a write shows.
func (r *reference) written(v any) string {
	switch v := v.(type) {
	case float64:
		return string(value.AppendNumber(nil, v, r.Dialect.Digits))
	case bool:
		return r.Dialect.Word(v)
	case string:
		return v
	}
	var items []string
	for _, item := range v.(list) {
		if text, isText := item.(string); isText {
			items = append(items, "'"+escapes.Replace(text)+"'")
		} else {
			items = append(items, r.written(item))
		}
	}
	return "[" + strings.Join(items, ", ") + "]"
}
