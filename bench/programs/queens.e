@ Counts the ways of placing nine queens, by backtracking.
funcion cabe(columnas, fila, columna)
    para otra desde 1 hasta fila - 1 hacer
        si (columnas[otra] = columna _o abs(columnas[otra] - columna) = fila - otra) entonces
            devolver falso;
        fin_si;
    fin_para;
    devolver verdadero;
fin_funcion;

procedimiento colocar(ref columnas, fila, ref soluciones)
    si (fila > longitud(columnas)) entonces
        soluciones := soluciones + 1;
        devolver;
    fin_si;
    para columna desde 1 hasta longitud(columnas) hacer
        si (cabe(columnas, fila, columna)) entonces
            columnas[fila] := columna;
            colocar(columnas, fila + 1, soluciones);
        fin_si;
    fin_para;
fin_procedimiento;

soluciones := 0;
para vez desde 1 hasta 10 hacer
    columnas := lista(9, 0);
    colocar(columnas, 1, soluciones);
fin_para;
escribir(soluciones);
