package value

import (
	"slices"

	"example.com/ipe/internal/diag"
)

// A PlusOp says which of the PlusFunctions a built-in is.
type PlusOp uint8

// The built-ins of the plus dialects.
const (
	Numeric PlusOp = iota // none of them, but one of Functions
	Length
	MakeList
	Append
	Remove
	Position
	Substring
	Upper
	Lower
	ToString
	ToNumber
	IsNumber
	Round
	Min
	Max
	RandomInt
)

// PlusFunctions are the built-ins that the plus dialects add, in the order of their Op.
// Where there is no logical type, a Logical result is a number.
var PlusFunctions = []*Function{
	plus(Length, "longitud", "length", Number).takes("x", List|String),
	plus(MakeList, "lista", "list", List).takes("n", Number).takes("x", Any),
	plus(Append, "agregar", "append", 0).changes("v").takes("x", Any),
	plus(Remove, "quitar", "remove", 0).changes("v").takes("i", Number),
	plus(Position, "posicion", "position", Number).or("posición").takes("s", List|String).takes("x", Any),
	plus(Substring, "subcadena", "substring", String).takes("s", String).takes("a", Number).takes("b", Number),
	plus(Upper, "mayusculas", "upper", String).or("mayúsculas").takes("s", String),
	plus(Lower, "minusculas", "lower", String).or("minúsculas").takes("s", String),
	plus(ToString, "a_cadena", "to_string", String).takes("x", Any),
	plus(ToNumber, "a_numero", "to_number", Number).or("a_número").takes("s", String),
	plus(IsNumber, "es_numero", "is_number", Logical).or("es_número").takes("s", String),
	plus(Round, "redondear", "round", Number).takes("x", Number),
	plus(Min, "minimo", "min", Number).or("mínimo").takes("a", Number).takes("b", Number),
	plus(Max, "maximo", "max", Number).or("máximo").takes("a", Number).takes("b", Number),
	plus(RandomInt, "aleatorio", "random_int", Number).takes("a", Number).takes("b", Number),
}

func plus(op PlusOp, spanish, english string, gives Type) *Function {
	return &Function{Op: op, Names: []string{spanish, english}, gives: gives, Random: op == RandomInt}
}

func (f *Function) or(accented string) *Function {
	f.Accented = accented
	return f
}

func (f *Function) takes(param string, t Type) *Function {
	f.Params, f.types = append(f.Params, param), append(f.types, t)
	return f
}

func (f *Function) changes(param string) *Function {
	f.ByRef = true
	return f.takes(param, List)
}

// FindPlusFunction returns the one of PlusFunctions with a folded name, or nil.
func FindPlusFunction(key string) *Function {
	for _, f := range PlusFunctions {
		if slices.Contains(f.Names, key) || key == f.Accented && key != "" {
			return f
		}
	}
	return nil
}

// MaxCalls is how deep calls may nest.
const MaxCalls = 100_000

// Offset returns the offset, from zero, of an index into a list or a string of a length. The
// whole is as written. Its error has no place yet.
func (r *Rules) Offset(index float64, whole string, of Type, length int) (int, *diag.Diagnostic) {
	i := int(index)
	if float64(i) == index && 1 <= i && i <= length {
		return i - 1, nil
	}
	shown, size := r.Brief(Num(index)), Size(of, length)
	switch {
	case index == 0 && of == String:
		return 0, diag.CharacterZero.New(whole, size)
	case index == 0:
		return 0, diag.IndexZero.New(whole, size)
	case length == 0 && of == List:
		return 0, diag.IndexOfEmpty.New(whole, shown)
	case length == 0:
		return 0, diag.CharacterOfEmpty.New(whole, shown)
	case !isWhole(index):
		return 0, diag.IndexNotWhole.New(whole, size, shown)
	}
	return 0, diag.IndexOutside.New(whole, size, shown, length)
}

// Size words the length of a list or a string: "3 elementos".
func Size(of Type, length int) diag.Text {
	switch {
	case of == String && length == 1:
		return diag.T("1 carácter", "1 character")
	case of == String:
		return diag.T("{0} caracteres", "{0} characters").With(length)
	case length == 1:
		return diag.T("1 elemento", "1 element")
	}
	return diag.T("{0} elementos", "{0} elements").With(length)
}
