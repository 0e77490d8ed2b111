package value

import (
	"math"
	"slices"
	"strings"

	"example.com/ipe/internal/crmath"
	"example.com/ipe/internal/diag"
)

// Constants are the values of the constants that a dialect may have.
var Constants = map[string]float64{
	"pi":    math.Pi,
	"e":     math.E,
	"gamma": 0.57721566490153286060,
	"deg":   180 / math.Pi,
	"phi":   math.Phi,
	"inf":   math.Inf(1),
}

// A Function is a built-in function or procedure.
type Function struct {
	Names  []string // the Spanish name first, the English one last
	Params []string
	Random bool // its result comes from the program's random numbers

	// Those of the plain dialects take numbers and give a number, and have none of these. Ask Wants and Result.
	Op       PlusOp
	Accented string // another way to write its Spanish name
	ByRef    bool   // its first parameter is a place, which it changes
	types    []Type // by parameter
	gives    Type   // zero for a procedure

	// Apply is the function of one number. Outside its domain or range, its result is not finite.
	Apply  func(x float64) float64
	apply2 func(x, y float64) float64
	domain func(x float64) bool
	wants  diag.Text
}

var (
	naturals    = diag.T("un entero que no sea negativo", "a whole number that is not negative")
	positives   = diag.T("un número mayor que cero", "a number above zero")
	nonNegative = diag.T("un número que no sea negativo", "a number that is not negative")
	finite      = diag.T("un número finito", "a finite number")
)

func isPositive(x float64) bool { return x > 0 }
func isFinite(x float64) bool   { return x-x == 0 }

var oneParam = []string{"x"}

// Functions are the built-in functions, which have all their names in every dialect.
var Functions = []*Function{
	{Names: []string{"seno", "sin"}, Params: oneParam, Apply: crmath.Sin, domain: isFinite, wants: finite},
	{Names: []string{"coseno", "cos"}, Params: oneParam, Apply: crmath.Cos, domain: isFinite, wants: finite},
	{Names: []string{"tan"}, Params: oneParam, Apply: crmath.Tan, domain: isFinite, wants: finite},
	{Names: []string{"atan"}, Params: oneParam, Apply: crmath.Atan},
	{Names: []string{"atan2"}, Params: []string{"y", "x"}, apply2: crmath.Atan2},
	{Names: []string{"log"}, Params: oneParam, Apply: crmath.Log, domain: isPositive, wants: positives},
	{Names: []string{"log10"}, Params: oneParam, Apply: crmath.Log10, domain: isPositive, wants: positives},
	{Names: []string{"exp"}, Params: oneParam, Apply: crmath.Exp},
	{
		Names: []string{"raiz", "sqrt"}, Params: oneParam, Apply: math.Sqrt,
		domain: func(x float64) bool { return x >= 0 }, wants: nonNegative,
	},
	{Names: []string{"entero", "parte_entera", "integer"}, Params: oneParam, Apply: whole},
	{Names: []string{"abs"}, Params: oneParam, Apply: math.Abs},
	{Names: []string{"to_degrees"}, Params: oneParam, Apply: crmath.Degrees},
	{Names: []string{"to_radians"}, Params: oneParam, Apply: crmath.Radians},
	{Names: []string{"factorial"}, Params: oneParam, Apply: factorialOrNaN, domain: isNatural, wants: naturals},
	{Names: []string{"azar", "random"}, Random: true},
}

func factorialOrNaN(x float64) float64 {
	if !isNatural(x) {
		return math.NaN()
	}
	return crmath.Factorial(x)
}

// FindFunction returns the index in Functions of the one with a folded name, or -1.
func FindFunction(key string) int {
	return slices.IndexFunc(Functions, func(f *Function) bool { return slices.Contains(f.Names, key) })
}

// Wants returns the types that a parameter takes.
func (f *Function) Wants(param int) Type {
	if f.Op == Numeric {
		return Number
	}
	return f.types[param]
}

// Result returns the type that the function gives, or zero if it is a procedure.
func (f *Function) Result() Type {
	if f.Op == Numeric {
		return Number
	}
	return f.gives
}

// Signature returns how the function is called under one of its names: "atan2(y, x)".
func (f *Function) Signature(name string) string {
	return name + "(" + strings.Join(f.Params, ", ") + ")"
}

// Call applies a function that is not Random; y matters only if it takes two numbers.
// The name is the one that the program used. Its error has no place yet.
func (r *Rules) Call(f *Function, name string, x, y float64) (float64, *diag.Diagnostic) {
	if f.apply2 != nil {
		return f.apply2(x, y), nil
	}
	if f.domain != nil && !f.domain(x) {
		return 0, diag.OutsideDomain.New(name, r.Brief(Num(x)), f.wants)
	}
	result := f.Apply(x)
	if math.IsInf(result, 0) && isFinite(x) {
		return 0, diag.OutOfRange.New(name, r.Brief(Num(x)))
	}
	return result, nil
}

// A Style is an argument of STYLE, with the number of its terminal code.
type Style struct {
	Spanish, English string
	Code             int
}

// Styles are the colours and effects that STYLE knows.
var Styles = []Style{
	{"negro", "black", 30}, {"rojo", "red", 31}, {"verde", "green", 32}, {"amarillo", "yellow", 33},
	{"azul", "blue", 34}, {"morado", "purple", 35}, {"cian", "cyan", 36}, {"blanco", "white", 37},
	{"normal", "reset", 0}, {"negrita", "intensity", 1}, {"tenue", "faint", 2}, {"cursiva", "italic", 3},
	{"subrayado", "underline", 4}, {"parpadeo", "blink", 5}, {"inverso", "inverse", 7},
}

// StyleCode returns the terminal code of a style's name, in any case. Its error has no place yet.
func StyleCode(name string) (int, *diag.Diagnostic) {
	for _, s := range Styles {
		if strings.EqualFold(name, s.Spanish) || strings.EqualFold(name, s.English) {
			return s.Code, nil
		}
	}
	return 0, diag.UnknownStyle.New(diag.Excerpt(name), StyleNames())
}

// StyleNames lists the styles for a message.
func StyleNames() diag.Text {
	var es, en []string
	for _, s := range Styles {
		es, en = append(es, s.Spanish), append(en, s.English)
	}
	return diag.T(strings.Join(es, ", "), strings.Join(en, ", "))
}
