@ ipe: dialect=es2017+
procedimiento cambiar(ref a, ref b) t := a; a := b; b := t; fin_procedimiento;
procedimiento poner(ref l) l[700] := 9; fin_procedimiento;
v := lista(1000, 0);
v[2] := 1; v[500] := 7; v[500] := 7; agregar(v, 3); cambiar(v[500], v[600]); poner(v); quitar(v, 900);
m := [[1,2],[3,4]]; m[2,1] := 0; agregar(m[1], 'x'); quitar(m[2], 1); cambiar(m[1], m[2]);
si (m[1,1] > v[2] _y longitud(v) > 3) entonces v[0] := 1; fin_si;
