@ Quicksort, with the list and the swapped elements passed by reference.
procedimiento intercambiar(ref a, ref b)
    copia := a;
    a := b;
    b := copia;
fin_procedimiento;

procedimiento ordenar(ref v, primero, ultimo)
    si (primero < ultimo) entonces
        pivote := v[ultimo];
        frontera := primero;
        para i desde primero hasta ultimo - 1 hacer
            si (v[i] < pivote) entonces
                intercambiar(v[i], v[frontera]);
                frontera := frontera + 1;
            fin_si;
        fin_para;
        intercambiar(v[frontera], v[ultimo]);
        ordenar(v, primero, frontera - 1);
        ordenar(v, frontera + 1, ultimo);
    fin_si;
fin_procedimiento;

v := [];
x := 1;
para i desde 1 hasta 200000 hacer
    x := x * 16807 _mod 2147483647;
    agregar(v, x _mod 1000000);
fin_para;
ordenar(v, 1, longitud(v));
escribir(v[1], ' ', v[100000], ' ', v[200000]);
