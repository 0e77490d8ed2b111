@ Bubble sort, with the list passed by reference.
procedimiento ordenar(ref v)
    para i desde 1 hasta longitud(v) - 1 hacer
        para j desde 1 hasta longitud(v) - i hacer
            si (v[j] > v[j + 1]) entonces
                copia := v[j];
                v[j] := v[j + 1];
                v[j + 1] := copia;
            fin_si;
        fin_para;
    fin_para;
fin_procedimiento;

v := [];
para i desde 1 hasta 3500 hacer
    agregar(v, i * 7919 _mod 10007);
fin_para;
ordenar(v);
escribir(v[1], ' ', v[2000], ' ', v[3500]);
