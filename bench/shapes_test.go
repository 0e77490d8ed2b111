//go:build linux

package bench

import "strings"

// A shape is a kind of long program that is checked or edited, and the same in Lua.
type shape struct {
	what     string
	ipe, lua pattern
}

// A pattern makes a long program of a head, many parts and a tail. Each "§" becomes the number of its part.
type pattern struct{ head, part, tail string }

func (p pattern) text(lines int) string {
	return p.head + numbered(p.part, lines/strings.Count(p.part, "\n")) + p.tail
}

var shapes = []shape{loops, blocks, freshBlocks, oneLineBlocks, subprograms}

var loops = shape{"loops", pattern{part: `@ Parte §
leer(i); suma§ := 0;
mientras (i > 0) hacer
    si (i _mod 2 = 0 _y i > 3) entonces
        suma§ := suma§ + raiz(i) * 2;
    si_no
        escribir('impar');
    fin_si; i := i - 1;
fin_mientras;
escribir(suma§);
`}, pattern{part: `-- Parte §
i = io.read('n'); suma§ = 0;
while (i > 0) do
    if (i % 2 == 0 and i > 3) then
        suma§ = suma§ + math.sqrt(i) * 2;
    else
        io.write('impar');
    end; i = i - 1;
end;
io.write(suma§);
`}}

const (
	readsTwo    = "leer(a); leer(b);\n"
	luaReadsTwo = "a = io.read('n'); b = io.read('n');\n"

	writesTwo    = "escribir(a + b);\n"
	luaWritesTwo = "io.write(a + b);\n"
)

var blocks = shape{"short si", pattern{readsTwo, `si (a > §) entonces
    b := b + a;
si_no
    a := b - 1;
fin_si;
`, writesTwo}, pattern{luaReadsTwo, `if (a > §) then
    b = b + a;
else
    a = b - 1;
end;
`, luaWritesTwo}}

var freshBlocks = shape{"si, new names", pattern{readsTwo, `si (a > b) entonces
    x§ := a + 1;
si_no
    x§ := b * 2;
fin_si; escribir(x§);
`, writesTwo}, pattern{luaReadsTwo, `if (a > b) then
    x§ = a + 1;
else
    x§ = b * 2;
end; io.write(x§);
`, luaWritesTwo}}

var oneLineBlocks = shape{
	"one-line si",
	pattern{readsTwo, "si (a > b) entonces a := a - 1; si_no b := b + 2; fin_si;\n", writesTwo},
	pattern{luaReadsTwo, "if (a > b) then a = a - 1; else b = b + 2; end;\n", luaWritesTwo},
}

var subprograms = shape{"subprograms", pattern{part: `@ Parte §
funcion sumar§(v)
    suma := 0;
    para i desde 1 hasta longitud(v) hacer
        si (v[i] _mod 2 = 0) entonces
            suma := suma + v[i];
        si_no
            escribir('impar');
        fin_si;
    fin_para;
    devolver suma;
fin_funcion;

procedimiento ampliar§(ref v, x)
    agregar(v, x * 2);
fin_procedimiento;

leer(n); datos§ := [n, 2, 3];
ampliar§(datos§, n);
escribir(sumar§(datos§));
`}, pattern{part: `-- Parte §
function sumar§(v)
    local suma = 0;
    for i = 1, #v do
        if (v[i] % 2 == 0) then
            suma = suma + v[i];
        else
            io.write('impar');
        end;
    end;
    return suma;
end;

function ampliar§(v, x)
    table.insert(v, x * 2);
end;

n = io.read('n'); datos§ = {n, 2, 3};
ampliar§(datos§, n);
io.write(sumar§(datos§));
`}}
