package interp_test

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file has the built-ins of the reference evaluator.

var withoutAccents = strings.NewReplacer("í", "i", "á", "a", "ó", "o", "ú", "u")

// builtin returns nil for a procedure.
func (r *reference) builtin(e *tree.Call) any {
	name := withoutAccents.Replace(e.Key)
	switch name {
	case "agregar", "append":
		target, item := r.place(e.Args[0]), r.eval(e.Args[1])
		r.store(target, slices.Concat(as[list](r.load(target)), list{item}))
		return nil
	case "quitar", "remove":
		target, index := r.place(e.Args[0]), r.eval(e.Args[1])
		items := as[list](r.load(target))
		i := offset(index, len(items))
		r.store(target, slices.Concat(items[:i], items[i+1:]))
		return nil
	}
	args := []any{0.0, 0.0, 0.0}
	for i, arg := range e.Args {
		args[i] = r.eval(arg)
	}
	return r.function(name, args[0], args[1], args[2])
}

func (r *reference) function(name string, a, b, c any) any {
	switch name {
	case "longitud", "length":
		return float64(len(elements(a)))
	case "lista", "list":
		require(whole(a) >= 0)
		return slices.Repeat(list{b}, whole(a))
	case "posicion", "position":
		return float64(r.find(a, b) + 1)
	case "subcadena", "substring":
		return substring(as[string](a), whole(b), whole(c))
	case "mayusculas", "upper":
		return strings.ToUpper(as[string](a))
	case "minusculas", "lower":
		return strings.ToLower(as[string](a))
	case "a_cadena", "to_string":
		return r.written(a)
	case "a_numero", "to_number":
		require(typedNumber.MatchString(as[string](a)))
		x, _ := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(a.(string)), ",", "."), 64)
		return x
	case "es_numero", "is_number":
		return r.logical(typedNumber.MatchString(as[string](a)))
	}
	return r.numeric(name, as[float64](a), as[float64](b))
}

var typedNumber = regexp.MustCompile(`^\s*[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?\s*$`)

func (r *reference) numeric(name string, x, y float64) float64 {
	switch name {
	case "redondear", "round":
		return math.Round(x) + 0 // never the negative zero
	case "minimo", "min":
		return math.Min(x, y)
	case "maximo", "max":
		return math.Max(x, y)
	case "aleatorio", "random_int":
		require(whole(x) <= whole(y))
		return x + math.Floor(r.random.Random()*(y-x+1))
	case "azar":
		return r.random.Random()
	}
	result, err := r.Dialect.Call(value.Functions[value.FindFunction(name)], name, x, y)
	require(err == nil)
	return result
}

// find returns the offset of an element in a list or of a text in a string, or -1.
func (r *reference) find(within, wanted any) int {
	items := elements(within)
	if is[list](within) {
		return slices.IndexFunc(items, func(item any) bool { return r.same(item, wanted) })
	}
	characters := elements(as[string](wanted))
	for i := 0; i+len(characters) <= len(items); i++ {
		if slices.Equal(items[i:i+len(characters)], characters) {
			return i
		}
	}
	return -1
}

func substring(s string, first, last int) string {
	characters := elements(s)
	require(1 <= first && first <= last+1 && last <= len(characters))
	var part strings.Builder
	for _, c := range characters[first-1 : last] {
		part.WriteString(c.(string))
	}
	return part.String()
}
